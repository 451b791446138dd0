import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeEach, describe, expect, test, vi } from "vitest";
import type { Iter } from "../index.ts";
import { readBytes, readDir, readLines } from "./index.ts";
import { scratchFile, scratchFolder } from "./testing/scratch.ts";

vi.mock("node:fs", { spy: true });

beforeEach(() => void vi.clearAllMocks());

const callsTo = (f: unknown) => vi.mocked(f as () => unknown).mock.calls.length;

function fail(): never {
  throw new Error("from the callback");
}

describe.each([readLines, readBytes].map((read) => [read.name, read] as const))(
  "%s",
  (name, read) => {
    test.each<[string, (it: Iter<unknown>) => unknown]>([
      ["finishing", (it) => it.count()],
      ["stopping early", (it) => it.find(() => true)],
      ["a throwing callback", (it) => expect(() => it.forEach(fail)).toThrow("callback")],
      ["destructuring", ([first]) => first],
      ["stepping to the end", (it) => it.advanceBy(99)],
      [
        "using",
        (it) => {
          using scoped = it;
          scoped.next();
        },
      ],
    ])("opens on the first pull, and closes once after %s", (_, use) => {
      const path = scratchFile("a\nb\n");
      vi.clearAllMocks();
      const it = read(path);
      expect(callsTo(fs.openSync)).toBe(0);
      use(it);
      expect([callsTo(fs.openSync), callsTo(fs.closeSync)]).toEqual([1, 1]);
      it.return();
      expect(callsTo(fs.closeSync)).toBe(1);
    });

    test("a chain that outlives its using block fails, and a finished one stays done", () => {
      const path = scratchFile("a\nb\n");
      function escape() {
        using scoped = read(path) as Iter<unknown>;
        return scoped.map(String);
      }
      expect(() => escape().collect()).toThrow("source was closed");
      const finished = read(path);
      finished.advanceBy(99);
      expect(finished.next().done).toBe(true);
    });

    test("never opens a file that is not read", () => {
      expect(read("no-such-file").take(0).collect()).toEqual([]);
    });

    test("names a missing file or a directory", () => {
      const folder = scratchFolder();
      const missing = join(folder, "gone.txt");
      expect(() => read(missing).next()).toThrow(
        expect.objectContaining({
          code: "ENOENT",
          message: `${name}: cannot read "${missing}": no such file or directory.`,
        }),
      );
      expect(() => read(folder).next()).toThrow(`cannot read "${folder}": it is a directory.`);
    });
  },
);

test.each([readLines, readBytes, readDir])("%o refuses a bad path at the call", (read) => {
  for (const path of [undefined, 0, new URL("data:,a"), "a\0"]) {
    expect(() => read(path as any)).toThrow(`${read.name}: path must be`);
  }
});

describe("readLines", () => {
  const expected = Array.from({ length: 30_000 }, (_, n) => `${n} é🦀`);
  const text = expected.join("\r\n");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("reads %s across many chunks", (_, contents) => {
    expect(readLines(pathToFileURL(scratchFile(contents))).collect()).toEqual(expected);
  });

  test("reads one chunk to give the first line", () => {
    expect(readLines(scratchFile(text)).nth(0)).toBe("0 é🦀");
    expect(callsTo(fs.readSync)).toBe(1);
  });

  test("names the path, the line and an encoding that works, and closes", () => {
    const path = scratchFile(Buffer.from(`${"ok\n".repeat(50_000)}\x80 5`, "latin1"));
    vi.clearAllMocks();
    expect(() => readLines(path).advanceBy(60_000)).toThrow(
      `readLines: line 50001 of "${path}" is not valid utf-8. ` +
        'Pass its real encoding, such as { encoding: "windows-1252" }.',
    );
    expect(callsTo(fs.closeSync)).toBe(1);
    expect(readLines(path, { encoding: "windows-1252" }).last()).toBe("€ 5");
  });

  test("stops reading a line at the limit, which can be moved", () => {
    const path = scratchFile("x".repeat(10_000_001));
    expect(() => readLines(path, { maxLineLength: 100 }).count()).toThrow("over 100 characters");
    expect(callsTo(fs.readSync)).toBe(1);
    expect(() => readLines(path).count()).toThrow("over 10000000 characters");
    expect(readLines(path, { maxLineLength: 10_000_001 }).count()).toBe(1);
  });
});

test.each([0, 65_536, 200_000])("readBytes gives all of %d bytes", (length) => {
  const contents = Uint8Array.from({ length }, (_, n) => n % 251);
  expect(readBytes(scratchFile(contents)).eq(contents)).toBe(true);
});

describe("readDir", () => {
  test("lists one level, with each entry's kind", () => {
    const folder = scratchFolder();
    const entries = readDir(folder);
    fs.mkdirSync(join(folder, "outer/inner"), { recursive: true });
    fs.writeFileSync(join(folder, ".hidden"), "");
    const kinds = entries.map((entry) => [entry.name, entry.isDirectory()] as const);
    expect(kinds.collect(Object)).toEqual({ outer: true, ".hidden": false });
  });

  test("closes the directory on stopping early", () => {
    readDir(import.meta.dirname).nth(0);
    const directory = vi.mocked(fs.opendirSync).mock.results[0]!.value;
    expect(() => directory.readSync()).toThrow("closed");
  });

  test("names what is not a directory", () => {
    const path = scratchFile("");
    expect(() => readDir(path).count()).toThrow(`readDir: cannot read "${path}": not a directory.`);
  });
});
