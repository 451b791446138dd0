import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { Server } from "node:net";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import * as library from "iterwise";
import * as node from "iterwise/node";
import { LineDecoder } from "../../decoding/line-decoder.ts";
import type { LineOptions } from "../../decoding/options.ts";
import { attempt, explain, type Thrown } from "./attempt.ts";

/** A cause in words, and a call that has it. `folder` is empty, and there for the call's files. */
type Case = [when: string, call: (folder: string) => unknown];

const { asyncIter, asyncLines, asyncMerge, fromFn, iter, ok } = library as any;
const NOT_UTF8 = Uint8Array.of(0x61, 0xff, 0x0a);
const bytes = (text: string) => new TextEncoder().encode(text);

function fileOf(folder: string, contents: Uint8Array): string {
  writeFileSync(join(folder, "data.txt"), contents);
  return join(folder, "data.txt");
}

/** What `stdinLines` does with its input, since this process's own may not be read. */
function asStandardInput(contents: Uint8Array, options: LineOptions) {
  const decoder = new LineDecoder("stdinLines", "standard input", options);
  decoder.write(contents);
  return fromFn(() => decoder.next() ?? (decoder.end(), decoder.next()));
}

const decoding = (
  read: (contents: Uint8Array, options: LineOptions, folder: string) => unknown,
): Case[] => [
  ["The bytes are not valid in the encoding", (folder) => read(NOT_UTF8, {}, folder)],
  [
    "A line is longer than `maxLineLength`",
    (folder) => read(bytes(`${"a".repeat(81)}\n`), { maxLineLength: 80 }, folder),
  ],
  [
    "Lines end in CR alone, and `splitOnCR` is not set",
    (folder) => read(bytes("a\rb\rc"), {}, folder),
  ],
];

const unreadable = (what: string, open: (path: string) => unknown): Case => [
  `The ${what} is missing or cannot be read. The error has Node's \`code\`, such as \`"ENOENT"\``,
  (folder) => open(join(folder, "missing")),
];

const withNul = (open: (path: string) => unknown): Case => [
  "`path` contains a NUL character",
  () => open("a\0"),
];

const concurrent = (name: string): Case[] => [
  [
    "A call of `f` throws or rejects. You get that same error, whatever its kind",
    () => asyncIter([1])[name](2, () => Promise.reject(new Error("Your own error"))),
  ],
  [
    "`f` uses its second parameter as an index, or unpacks `{ signal }` from it",
    () => asyncIter([1])[name](2, (item, index) => item + index),
  ],
];

const collecting = (name: string, wrap: (item: unknown) => unknown): Case[] => {
  const into = (target: unknown, item: unknown) => () => iter([wrap(item)])[name](target);
  return [
    ["`target` is `Map` or `Object`, and a value is not a `[key, value]` pair", into(Map, 1)],
    ["`target` is `String`, and a value is not a string", into(String, 1)],
    ["`target` is a typed array, and a value has the wrong type", into(Uint8Array, "7")],
    ["`target` is a typed array, and a number does not fit in it", into(Uint8Array, 300)],
  ];
};

const tooWide = (range: typeof library.range): Case => [
  "There is a `step`, and `end` is `2 ** 53` or more away from `start`",
  () => range(-(2 ** 52), 2 ** 52, 2),
];

const locked = (open: (stream: ReadableStream) => unknown): Case => [
  "A web stream is locked by another reader",
  () => {
    const stream = new ReadableStream();
    stream.getReader();
    return open(stream);
  },
];

const comparatorForTest = (name: string, ...first: unknown[]): Case => [
  "`same` is a comparator that returns a number, and not true or false",
  () => iter([1, 2])[name](...first, (a, b) => a - b),
];

/** The errors that belong to one method, which no bad argument or probe brings out. */
export const OWN_ERRORS: Record<string, Case[]> = {
  zipEq: [["One sequence ends before the other", () => iter([1, 2]).zipEq([1])]],
  multiunzip: [["The rows differ in length", () => iter([[1, 2], [3]]).multiunzip()]],
  collect: collecting("collect", (item) => item),
  tryCollect: collecting("tryCollect", ok),
  collectInto: [
    [
      "`collection` is a Map, and an item is not a `[key, value]` pair",
      () => iter([1]).collectInto(new Map()),
    ],
  ],
  contains: [
    ["`value` is a test function, and no item is a function", () => iter([1]).contains((n) => n)],
  ],
  dedupBy: [comparatorForTest("dedupBy")],
  dedupByWithCount: [comparatorForTest("dedupByWithCount")],
  eqBy: [comparatorForTest("eqBy", [1, 2])],

  descending: [["`key` is a function, and not a value", () => library.descending(String as any)]],
  range: [tooWide(library.range)],
  rangeInclusive: [tooWide(library.rangeInclusive)],
  rangeFrom: [
    [
      "It counts past the largest safe integer",
      () => library.rangeFrom(Number.MAX_SAFE_INTEGER - 1),
    ],
  ],
  multizip: [["There is no source", () => library.multizip()]],
  drain: [
    [
      "`start` is after `end`, or `end` is past the end of the array",
      () => library.drain([1, 2], 0, 3),
    ],
    [
      "`start` or `end` is given for a Set or a Map",
      () => (library as any).drain(new Set([1]), 0, 1),
    ],
  ],

  asyncIter: [locked(asyncIter)],
  asyncLines: [
    locked(asyncLines),
    ["A chunk is neither bytes nor a string", () => asyncLines([1])],
    ...decoding((contents, options) => asyncLines([contents], options)),
  ],
  asyncMerge: [
    ["The streams are passed as one array, with no `...`", () => asyncMerge([asyncIter([1])])],
  ],
  mapConcurrent: concurrent("mapConcurrent"),
  mapUnordered: concurrent("mapUnordered"),
  forEachConcurrent: concurrent("forEachConcurrent"),
  timeout: [
    [
      "No item arrives within `ms` milliseconds",
      () => asyncIter([new Promise(() => undefined)]).timeout(5),
    ],
  ],
  withSignal: [
    [
      "The signal aborts. You get its `reason`, so `AbortSignal.timeout` gives a `TimeoutError`",
      () => asyncIter([1]).withSignal(AbortSignal.abort()),
    ],
  ],

  ancestors: [withNul(node.ancestors)],
  components: [withNul(node.components)],
  readDir: [unreadable("directory", node.readDir), withNul(node.readDir)],
  readBytes: [unreadable("file", node.readBytes), withNul(node.readBytes)],
  readLines: [
    unreadable("file", node.readLines),
    ...decoding((contents, options, folder) => node.readLines(fileOf(folder, contents), options)),
    withNul(node.readLines),
  ],
  stdinLines: [
    ...decoding(asStandardInput),
    [
      "An option differs from the one in an earlier call",
      () => void [80, 100].map((maxLineLength) => node.stdinLines({ maxLineLength })),
    ],
  ],
  incoming: [
    [
      "The server emits `error`, as when its port is in use. You get that same error",
      () => {
        const server = new Server();
        const connections = node.incoming(server);
        server.emit("error", new Error("The server's own error"));
        return connections;
      },
    ],
  ],
};

export async function ownErrors(name: string): Promise<Thrown[]> {
  const cases = OWN_ERRORS[name];
  if (!cases) return [];
  const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
  try {
    const thrown: Thrown[] = [];
    for (const [when, call] of cases) {
      const found = explain(name, when, await attempt(() => call(folder)));
      thrown.push({ ...found, message: found.message.replace(folder + sep, "") });
    }
    return thrown;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
