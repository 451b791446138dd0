import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BACK, CLONES, SIZED } from "../../src/iter/core/source.ts";
import { LEND } from "../../src/iter/core/symbols.ts";
import * as core from "../../src/iter/index.ts";
import * as node from "../../src/iter/node/index.ts";
import { callbacks } from "./callbacks.ts";
import {
  ADAPTERS,
  type Answer,
  ARGUMENTS,
  type Call,
  type Chain,
  CONSUMERS,
  type Event,
  methodOf,
} from "./methods.ts";
import { gappySpy, type Note, ownSpy, spy } from "./spies.ts";
import { decode, encode } from "./values.ts";

const library = { ...core, ...node };

/** Far more than Rust is allowed, so that a fault in the library fails instead of hanging. */
const MOST_EVENTS = 10_000;

const MAP_VIEWS = ["entries", "keys", "values", "valuesMut", "intoKeys", "intoValues"];

/** Splits a call's arguments into the callback that prepares the items, if any, and the rest. */
function argumentsOf([name, ...json]: Call, note: Note) {
  const kinds = ARGUMENTS[name];
  const all = kinds.map((kind, index) => {
    if (kind === "source") return open(json[index], note);
    return callbacks(json.at(-1), note)[kind.replace(">", "")] ?? decode(json[index]);
  });
  const preparing = kinds.findIndex((kind) => kind.startsWith(">"));
  return { prepare: all[preparing], args: all.filter((_, index) => index !== preparing) };
}

function open(call: Call, note: Note): any {
  const [name] = call;
  const { args } = argumentsOf(call, note);
  if (name === "spy") return spy(args[0], note);
  if (name === "gappySpy") return gappySpy(args[0], note);
  if (name === "ownSpy") return library.iter(ownSpy(args[0], note));
  // By default, a file is refused if it has CRs and no LF, or looks like UTF-16.
  if (name === "readLines")
    return library.readLines(args[0], { splitOnCR: false, encoding: "utf-8" });
  if (name === "fromFn") {
    const inner = spy(args[0], note);
    return library.fromFn(() => inner.next().value);
  }
  const it = MAP_VIEWS.includes(name)
    ? library[name](new Map(args[0].entries()))
    : library[methodOf(name)](...args);
  return name.endsWith("Mut") ? it.map((ref) => ref.value) : it;
}

/** Later stages compare items, and only arrays are equal by what they hold. */
const resultAsArray = (result) => (result.ok ? ["ok", result.value] : ["err", result.error]);

/** A row for each of several calls that are made in the same way. */
const each = (names: string[], special: (name: string) => Special) =>
  Object.fromEntries(names.map((name) => [name, special(name)]));

/** A last step for the iterator before the call at `stage` is made on it. */
type Last = (it: any, stage: number) => any;

type Special = (it: any, args: any[], show: (result: unknown) => void) => any;

/** Calls that need more than `it[name](...args)`. Adapters among them may `show` a result too. */
const SPECIAL: Record<string, Special> = {
  next: (it) => it.next().value,
  sizeHint: (it) => ["hint", ...it.sizeHint()],
  nextBack: (it) => it.nextBack().value,
  clone: (it, [count]) => it.clone().take(count).collect(),
  ...each(
    ["zipLongest", "mergeJoinBy"],
    (name) => (it, args) => it[name](...args).map(Object.values),
  ),
  ...each(
    ["mapOk", "filterOk", "filterMapOk", "flattenOk"],
    (name) => (it, args) => it[name](...args).map(resultAsArray),
  ),
  ...each(["sorted/descending", "dedup/descending", "unique/descending"], (name) => (it) => {
    const turned = it.map((item) => library.descending(item));
    return turned[methodOf(name)]().map(({ value }) => value);
  }),
  // Their twins need a slice, or a length and a clone, so both sides collect first.
  ...each(
    ["splitOn", "circularWindows/tuples"],
    (name) => (it, args) => library.iter(it.collect())[methodOf(name)](...args),
  ),
  processResults: (it, [reads], show) =>
    it.processResults((values) => {
      for (const read of reads)
        show(perform(read === "collect" ? values.byRef() : values, read, [], show));
      return reads.length;
    }),
  partitionInPlace(it, [test]) {
    const items = it.collect();
    return [library.iterMut(items).partitionInPlace(test), items];
  },
  tee(it, [count], show) {
    const [ahead, behind] = it.tee();
    show(ahead.take(count).collect());
    return behind;
  },
  peekingTakeWhile(it, [test], show) {
    show(it.peekingTakeWhile(test).collect());
    return it;
  },
  ...each(["peek", "nextIf", "nextIfEq", "putBack"], (name) => (it, args, show) => {
    const peekable = it.peekable();
    show(peekable[name](...args));
    return peekable;
  }),
  // Rust's `peek_nth` fuses its source. A Peekable does not, in either language.
  peekNth(it, [first, second], show) {
    const peekable = it.fuse().peekable();
    show([peekable.peekNth(first), peekable.next().value, peekable.peekNth(second)]);
    return peekable;
  },
  "putBack/peekNth"(it, [items, n], show) {
    const peekable = it.fuse().peekable();
    for (const item of items) peekable.putBack(item);
    show(peekable.peekNth(n));
    return peekable;
  },
};

const perform = (it: any, name: string, args: any[], show: (result: unknown) => void): any => {
  if (name in SPECIAL) return SPECIAL[name](it, args, show);
  const [maker, method] = name.split(".");
  if (!method) return it[methodOf(name)](...args);
  const own = maker.endsWith("By") ? 1 : 0;
  return it[maker](...args.slice(0, own))[method](...args.slice(own));
};

function run(chain: Chain, last: Last): Answer {
  const [abilities, results, trace]: Answer = [[], [], []];
  const show = (result: unknown) => void results.push(encode(result));
  const noteFor =
    (stage: number): Note =>
    (what, detail) => {
      if (trace.push(encode([stage, what, detail]) as Event) > MOST_EVENTS) {
        throw new Error("it does not end");
      }
    };

  try {
    let it = open(chain[0], noteFor(0));
    for (let stage = 1; stage < chain.length; stage++) {
      const [name] = chain[stage];
      abilities.push(it[LEND](name).abilities() & (BACK | SIZED | CLONES));
      const { prepare, args } = argumentsOf(chain[stage], noteFor(stage));
      let receiver = name in CONSUMERS && stage < chain.length - 1 ? it.byRef() : it;
      if (prepare) receiver = receiver.map(prepare);
      const result = perform(last(receiver, stage), name, args, show);
      if (name in ADAPTERS) it = result;
      else show(result);
    }
  } catch (error) {
    show(/^RangeError: zipEq/.test(String(error)) ? "uneven" : String(error));
  }
  return [abilities, results, trace];
}

/** What the library makes of a chain, in the form that Rust's answers have. */
export function runChain(chain: Chain, last: Last = (it) => it): Answer {
  const [[name, text], ...rest] = chain;
  if (!name.startsWith("read")) return run(chain, last);
  const folder = mkdtempSync(join(tmpdir(), "iterwise-chain-"));
  try {
    writeFileSync(join(folder, "input"), text);
    return run([[name, join(folder, "input")], ...rest], last);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
