import * as library from "iterwise";
import { asList } from "./callbacks.ts";
import { type Parameter, SAMPLE } from "./parameters.ts";
import { spy, type SpyEvent } from "./spy.ts";
import { TABLE } from "./table/index.ts";

export type RigEvent = SpyEvent | "callback";

/** Sets up a method's sample call with a spy for every source, inner ones included. */
export function rig(name: string, notify: (event: RigEvent) => void = () => undefined) {
  const row = TABLE[name]!;
  const inputs = { ...SAMPLE, ...row.sample };
  const abilities = [...(row.needs ?? []), ...(row.prefers ?? [])];
  const spies: ReturnType<typeof spy>[] = [];
  const calls: { self: unknown; args: unknown[] }[] = [];

  function watch(items: unknown[], able = abilities) {
    spies.push(spy(items, able, notify));
    return spies.at(-1)!;
  }

  /** An inner list counts as a source only once something opens it. */
  const spying = (f: (...args: any[]) => unknown) =>
    f === asList ? (n: number) => ({ [Symbol.iterator]: () => watch(asList(n)) }) : f;

  function argument({ kind, pick }: Parameter) {
    if (kind === "plain") return pick(inputs);
    if (kind === "sequence") return watch(pick(inputs));
    return function (this: unknown, ...args: unknown[]) {
      calls.push({ self: this, args });
      notify("callback");
      return spying(pick(inputs))(...args);
    };
  }

  function receiver() {
    if (row.kind === "constructor") return library;
    const items = inputs.items.map((n) => spying(row.item ?? Number)(n));
    // A source with something to close can never be cloned, so there is nothing to spy on.
    const it = library.iter(abilities.includes("cloneable") ? items : watch(items));
    return row.on?.(it) ?? it;
  }

  const it: any = receiver();
  const args = Object.values(row.parameters).map(argument);
  return {
    it,
    args,
    spies,
    calls,
    pulls: () => spies.reduce((total, source) => total + source.pulls, 0),
    closes: () => spies.map((source) => source.closes),
    call(on = it) {
      const result = on[name](...args);
      return row.settle ? row.settle(result) : result;
    },
  };
}

/** Runs what a lazy method returned. Anything else is a result already. */
export const finish = (result: any) => (result instanceof library.Iter ? result.collect() : result);
