import { err, ok } from "../../src/iter/index.ts";
import { type Note, spy } from "./spies.ts";
import { tagged, weight } from "./values.ts";

/** The same functions as `callbacks.rs`. Each notes its call, unless it is `quiet`. */
export function callbacks(variant: number, note: Note): Record<string, (...args: any[]) => any> {
  const see = (...args: unknown[]) => {
    note("call", args);
    return args.map(weight);
  };
  const passes = (n) =>
    variant < 3 ? (n + variant) % 3 !== 0 : variant === 3 ? n % 2 === 0 : n < variant;
  const mixed = (n) => (n * (variant + 1) + 1) % 7;
  const quietKey = (item) => (weight(item) + variant) % 3;

  const f = {
    test: (item) => passes(see(item)[0]),
    map: (item) => mixed(see(item)[0]),
    maybe: (item) => (f.test(item) ? mixed(weight(item)) : undefined),
    attempt: (item) => (f.test(item) ? ok(mixed(weight(item))) : err(item)),
    tryTest: (item) => (f.test(item) ? ok(mixed(weight(item)) % 2 === 0) : err(item)),
    either: (item) =>
      f.test(item) ? { kind: "left", left: mixed(weight(item)) } : { kind: "right", right: item },
    key: (item) => quietKey(see(item)[0]),
    quietKey,
    pair: (item) => [f.key(item), item],
    make() {
      see();
      return variant;
    },
    expand(item) {
      const [n] = see(item);
      const length = (n + variant + 1) % 4;
      const items = Array.from({ length }, (_, index) => tagged((n % 2) + index, (n % 9) + 1));
      return spy(items, note);
    },

    compare(a, b) {
      see(a, b);
      return f.quietCompare(a, b);
    },
    quietCompare: (a, b) => quietKey(a) - quietKey(b),
    partialCompare(a, b) {
      const order = f.compare(a, b);
      return passes(weight(a)) ? order : undefined;
    },
    same: (a, b) => f.compare(a, b) === 0,
    inOrder: (a, b) => f.compare(a, b) <= 0,
    before: (a, b) => f.compare(a, b) < 0,

    combine(a, b) {
      const [x, y] = see(a, b);
      return (x * 3 + y) % 101;
    },
    combineWhile: (a, b) => ({ value: f.combine(a, b), done: !passes(weight(b)) }),
    tryCombine: (a, b) => (passes(weight(b)) ? ok : err)(f.combine(a, b)),
    maybeCombine: (a, b) => f.tryCombine(a, b).value,
    accumulate(state, item) {
      state.value = f.combine(state.value, item);
      return passes(weight(item)) ? state.value : undefined;
    },
  };
  return f;
}

export const CALLBACK_KINDS = Object.keys(callbacks(0, () => undefined));
