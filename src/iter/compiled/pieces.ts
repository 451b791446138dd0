import type { SinkKind } from "../core/sink.ts";

// All the text that is ever generated. Each piece does what its class's `pull` does, and keeps its
// place in that object's own fields, so the chain can be read on after a loop has stopped early.

/** The code of one link. `s` and `f` are the names of its state and its callback. */
export type Piece = (names: { s: string; f: string; rest: string }) => string;

/** One part of a chain, from its source to its consumer. */
export interface Link {
  piece: Piece;
  state?: object;
  callback?: ((...args: never[]) => unknown) | undefined;
}

/**
 * How many items a loop reads before it pauses, to be called again. V8 optimises a function that is
 * called often as a whole. One long call is optimised while it runs, to code that is half as fast.
 */
export const SLICE = 1024;

// In scope are `item`, `isEnd`, `passes` and the sink's fields. `break chain` ends the whole loop, and
// a source that reaches its last line has only paused. `rest` is the code of all later links. No piece
// may repeat `rest`, or the text would double.

const SLICED = `for (let left = ${SLICE}; left > 0; left--)`;

export const SOURCES = {
  array: ({ s, rest }) => `
    const { items } = ${s};
    ${SLICED} {
      const at = ${s}.front;
      if (at >= items.length || at === ${s}.back) break chain;
      ${s}.front = at + 1;
      item = items[at];
      ${rest}
    }`,
  range: ({ s, rest }) => `
    ${SLICED} {
      if (${s}.front >= ${s}.back) break chain;
      item = ${s}.at(${s}.front++);
      ${rest}
    }`,
  keyed: ({ s, rest }) => `
    const { iterator } = ${s};
    ${SLICED} {
      const step = iterator.next();
      if (step.done) break chain;
      ${s}.passed++;
      item = step.value;
      ${rest}
    }`,
  any: ({ s, rest }) => `
    ${SLICED} {
      if (isEnd((item = ${s}.pull()))) break chain;
      ${rest}
    }`,
  ended: () => "break chain;",
} satisfies Record<string, Piece>;

export const ADAPTERS = {
  filter: ({ f, rest }) => `{
    const answer = ${f}(item);
    if (answer === true || (answer !== false && passes("filter", answer, item))) { ${rest} }
  }`,
  map: ({ f, rest }) => `item = ${f}(item); ${rest}`,
  enumerate: ({ s, rest }) => `item = [${s}.index++, item]; ${rest}`,
  take: ({ s, rest }) => `
    ${s}.remaining--;
    ${rest}
    if (${s}.remaining === 0) break chain;`,
  takeWhile: ({ s, f, rest }) => `
    if (!passes(${s}.inclusive ? "takeWhileInclusive" : "takeWhile", ${f}(item), item)) {
      ${s}.ended = true;
      if (!${s}.inclusive) break chain;
    }
    ${rest}
    if (${s}.ended) break chain;`,
  skipWhile: ({ s, f, rest }) => `
    ${s}.skipping &&= passes("skipWhile", ${f}(item), item);
    if (!${s}.skipping) { ${rest} }`,
  scan: ({ s, f, rest }) => `
    item = ${f}(${s}.state, item);
    if (item === undefined || item === null) break chain;
    ${rest}`,
  zip: ({ s, rest }) => `{
    const right = ${s}.right.pull();
    if (isEnd(right)) break chain;
    item = [item, right];
    ${rest}
  }`,
  flatten: ({ s, rest }) => `{
    const inner = Array.isArray(item) ? item : undefined;
    if (inner) { ${s}.items = item; ${s}.index = 0; } else ${s}.enter(item);
    for (let at = 0; ; at = ${s}.index) {
      if (inner) {
        if (at >= inner.length) break;
        ${s}.index = at + 1;
        item = inner[at];
      } else if (isEnd((item = ${s}.pullInner()))) break;
      ${rest}
    }
  }`,
} satisfies Record<string, Piece>;

const STOP = "{ stopped = true; result = item; break chain; }";

export const SINKS = {
  count: () => "count++;",
  add: () => `if (typeof item !== "number") ${STOP} total += item; count++;`,
  push: () => "result[count++] = item;",
  call: ({ f }) => `${f}(item);`,
  fold: ({ f }) => `result = ${f}(result, item);`,
  find: ({ s, f }) => `if (passes(${s}.method, ${f}(item), item)) ${STOP} count++;`,
  while: ({ s, f }) => `if (!passes(${s}.method, ${f}(item), item)) ${STOP}`,
} satisfies Record<SinkKind, Piece>;
