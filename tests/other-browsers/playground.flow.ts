import { beforeEach, expect, test } from "vitest";
import { listen } from "./support/loopback.ts";
import { openTab } from "./support/open-tab.ts";
import { Runner } from "./support/runner.ts";

const tab = openTab();
const playground = new Runner(tab, "code-playground");
const { output, printed } = playground;

beforeEach(async () => {
  await tab.goto("playground/");
  await playground.liftTimeLimit();
});

test("a draft survives a reload, and a share link opens it for someone else", async () => {
  const code = 'import { chars } from "iterwise";\nconsole.log(chars("a🦀b").rev().collect());';
  await playground.write(code);
  await tab.reload();
  await playground.expectCode().toBe(code);
  await playground.press("Share");
  await tab.expectTexts("[data-share]").toHaveLength(1);
  const link = await tab.driver.evaluate(
    () => document.querySelector<HTMLInputElement>("[data-share] input")!.value,
  );
  await tab.driver.evaluate(() => localStorage.clear());

  await tab.goto(link);
  await playground.expectCode().toBe(code);
  expect(await tab.attribute(output, "data-state")).toBe("idle");
  await playground.liftTimeLimit();
  expect(await playground.run()).toBe("finished");
  await tab.expectTexts(printed).toEqual(['["b", "🦀", "a"]']);
});

test("every kind of error shows its message and the reader's own line", async () => {
  for (const [line, message] of [
    ["const x = ;", "SyntaxError"],
    ["let a, a;", "SyntaxError"],
    ["missing;", "ReferenceError"],
    ["range(0, 3).stepBy(0);", "RangeError: stepBy"],
    ["range(0, 3).map(() => missing).collect();", "ReferenceError"],
    ['setTimeout(() => { throw new Error("in a timer"); });', "Error: in a timer"],
    ['queueMicrotask(() => { throw new Error("in a job"); });', "Error: in a job"],
    ['Promise.reject(new Error("unhandled"));', "Error: unhandled"],
    ["using number = 5;", "TypeError"],
  ] as const) {
    const code = `import { range } from "iterwise";\ntype Gone = 1;\n${line}\nrange(0, 1);`;
    expect(await playground.writeAndRun(code), line).toBe("threw");
    expect(await tab.texts(printed), line).toEqual([expect.stringContaining(message)]);
    expect(await tab.texts(`${output} [data-event] p`)).toEqual([`Line 3: ${line}`]);
  }
});

test("using disposes of the library's iterators, the language's and the reader's own", async () => {
  const ending = await playground.writeAndRun(`import { asyncIter, iter } from "iterwise";
    function* numbers(name: string) { try { yield 1; } finally { console.log(name); } }
    async function* later(name: string) { yield* numbers(name); }
    {
      using a = iter(numbers("Iter")), b = numbers("generator");
      await using c = asyncIter(later("AsyncIter")), d = later("async generator");
      a.next(), b.next(), await c.next(), await d.next();
    }
    for (using own of [{ [Symbol.dispose]: () => console.log("own") }]) console.log("body");
    await using last = { [Symbol.asyncDispose]: async () => console.log("last") };`);
  expect(ending).toBe("finished");
  expect(await tab.texts(printed)).toEqual([
    ...["async generator", "AsyncIter", "generator", "Iter"],
    ...["body", "own", "last"],
  ]);
});

test.each(["count", "collect"])(
  "an endless %s ends with a hint, and the next run works",
  async (consumer) => {
    // Brings back the time limit.
    await tab.reload();
    await playground.writeAndRun(`import { repeat } from "iterwise";\nrepeat(1).${consumer}();`);
    await tab.expectText(output).toContain(".take(n)");
    await playground.liftTimeLimit();
    expect(await playground.writeAndRun("console.log(2);")).toBe("finished");
    await tab.expectTexts(printed).toEqual(["2"]);
  },
);

test("endless output is capped", async () => {
  expect(await playground.writeAndRun("for (;;) console.log(1);")).toBe("overflowed");
  await tab.expectTexts(printed).toHaveLength(1000);
});

test("Stop ends a run", async () => {
  await playground.write('console.log("begun");\nfor (;;);');
  await playground.press("Run");
  await tab.expectTexts(printed).toEqual(["begun"]);
  await playground.press("Stop");
  await tab.expectAttribute(output, "data-state").toBe("stopped");
});

test("code reaches neither a server, nor the page, nor its storage", async ({ onTestFinished }) => {
  const server = await listen();
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.port}`;
  await playground.writeAndRun(`
    const refuses = async (use) => { try { await use(); return false; } catch { return true; } };
    console.log(origin, typeof document, typeof localStorage);
    console.log(await refuses(() => indexedDB.open("notes")));
    console.log(await refuses(() => fetch("${url}/fetch")));
    console.log(await refuses(() => eval('import("${url}/import")')));`);
  expect(await tab.texts(printed)).toEqual(["null undefined undefined", "true", "true", "true"]);

  // The control: the page's own request does arrive.
  await tab.driver.evaluate(
    async (address) => void (await fetch(address, { mode: "no-cors" })),
    `${url}/page`,
  );
  expect(server.requests).toEqual(["/page"]);
});
