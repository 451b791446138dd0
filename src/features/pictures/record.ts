import * as library from "../../iter/index.ts";
import type { RunEvent } from "../../snippets/evaluate.ts";
import type { Picture } from "./model.ts";
import { pictureFrom } from "./picture.ts";
import { investigate } from "./recording/experiments.ts";
import { runWatched, type Subject } from "./recording/run.ts";
import { Script } from "./recording/script.ts";
import { listed } from "./words.ts";

/** The picture of a page's snippet, with what that printed while it was being recorded. */
export type PagePicture = Picture & { printed: RunEvent[] };

const MOST_EVENTS = 200;
const MODULUS = 2 ** 31 - 1;
const SEED = 123_456_789;

/** Every run of a snippet must do the same, so for the length of `f` chance repeats itself. */
function seeded<T>(f: () => T): T {
  const { random } = Math;
  let state = SEED;
  Math.random = () => (state = (state * 48_271) % MODULUS) / MODULUS;
  try {
    return f();
  } finally {
    Math.random = random;
  }
}

function requireLibrary(specifier: string): unknown {
  if (specifier === "iterwise") return library;
  throw new Error(`a pictured snippet can import only "iterwise", not "${specifier}".`);
}

async function record(code: string, among: string[], mostStages: number): Promise<PagePicture> {
  const script = new Script(code);
  const subject: Subject = {
    script,
    execute: (report) => seeded(() => script.run({ require: requireLibrary, report })),
    methods: script.calls.map(({ name }) => name).filter((name) => among.includes(name)),
    mostStages,
    limits: { events: MOST_EVENTS, items: Infinity },
    author: "page",
  };
  const plain = await runWatched(subject);
  if (plain.ending === "cut") {
    throw new Error(`more than ${MOST_EVENTS} things happen, which is too many to draw.`);
  }
  const thrown = plain.printed.find(({ kind }) => kind === "throw");
  if (thrown) throw new Error(`the snippet throws ${thrown.text}`);
  if (plain.stages.length === 0) {
    const wanted = mostStages === 1 ? listed(among) : "an adapter or a consumer";
    throw new Error(`the snippet does not call ${wanted} on an Iter before its first await.`);
  }
  if (plain.length === 0) throw new Error("nothing pulls from the snippet's chain.");
  const picture = pictureFrom(await investigate(subject, plain), plain.ending);
  return { ...picture, printed: plain.printed };
}

/** Runs a snippet and records its first call of `method`. */
export function recordMethod(code: string, method: string): Promise<PagePicture> {
  return record(code, [method], 1);
}

/** Runs a snippet and records its first chain of any of `methods`, one stage for each call. */
export function recordChain(code: string, methods: string[]): Promise<PagePicture> {
  return record(code, methods, Infinity);
}
