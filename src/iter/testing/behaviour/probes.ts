import { ok } from "iterwise";
import { asList } from "../callbacks.ts";
import { attempt, type Failure, type Thrown } from "./attempt.ts";
import type { Subject } from "./subject.ts";

// Every method is given every kind of bad item and bad callback. What it says decides which
// lines its page gets, so no row has to list them.

/** Values that some methods cannot work on. */
const ODD_VALUES: unknown[][] = [
  [{}, {}],
  [NaN, NaN],
  [1, "a"],
  ["ab", "ab"],
  [2n, 2n],
];

const ODD_RESULTS: unknown[][] = [[ok(1)], [ok("ab")]];

const ODD_CALLBACKS: (() => (...args: any[]) => unknown)[] = [
  () => async (a, b) => [a, b],
  () => async () => true,
  () => (a) => a,
  () => (a, b, index) => [a, b, index.toFixed()],
  ...ODD_VALUES.map((values) => () => {
    let calls = 0;
    return () => values[calls++ % values.length];
  }),
];

/**
 * The causes, each known by what the library's message says. `{value}` stands for "An item" or
 * "The result of `f`", and `{f}` for the callback.
 */
export const CAUSES: [says: RegExp, when: string][] = [
  [/has no place in an order/, "{value} is `NaN` or an invalid Date"],
  [/cannot order/, "Two values to compare have different types, such as a number and a string"],
  [/each value compared/, "{value} has no natural order, as with an object or `undefined`"],
  [/must be ok\(…\)/, "{value} was not made by `ok` or `err`"],
  [/must be a pair/, "An item is not an array of two values"],
  [/must be an array\b/, "An item is not an array"],
  [/must be a Ref/, "The items do not come from `iterMut`"],
  [/must be iterable/, "{inner} is not iterable"],
  [/got the string/, "{inner} is a string"],
  [/^(sum|product): each item/, "The items are not all numbers, or all bigints"],
  [/each item must be a number/, "An item is not a number"],
  [/must be a number or undefined/, "{value} is neither a number nor `undefined`"],
  [/must be a boolean or a number/, "{value} is neither a boolean nor a number"],
  [/result of compare must be a number/, "{value} is not a number, as with `(a, b) => a > b`"],
  [/result of random/, "{value} is not a number from 0 up to, but not including, 1"],
  [/must be \{ value, done \}/, "{value} is not `{ value, done }`"],
  [/must be \{ kind/, '{value} is not `{ kind: "left", left }` or `{ kind: "right", right }`'],
  [/gives a promise/, "{f} is an async function"],
  [/must take two items/, "{f} takes one item, and not two"],
  [/nothing is passed there/, "{f} uses a parameter that it is not given, such as an index"],
  [/iterator that it has not read/, "{f} returns an iterator that it has not read"],
];

/** A failure, with the callback that was replaced to cause it. With none, it was the items. */
type Finding = [failure: Failure | undefined, callback?: string];

async function withOddItems({ name, row, parameters, setUp }: Subject): Promise<Finding[]> {
  if (!row || row.kind === "constructor") return [];
  const hasCallback = parameters.some(([, { kind }]) => kind === "callback");
  // A method that only hands its items to a callback is not the one to judge them.
  if (hasCallback && !row.item) return [];
  const lists = row.item === asList && !hasCallback ? ODD_VALUES.map((v) => v.map((x) => [x])) : [];

  const findings: Finding[] = [];
  for (const items of [...ODD_VALUES, ...lists, ...(row.item ? ODD_RESULTS : [])]) {
    const { it, args } = setUp({ items, inputs: { other: items.toReversed() as number[] } });
    findings.push([await attempt(() => it[name](...args))]);
  }
  return findings;
}

async function withOddCallbacks({ name, parameters, setUp }: Subject): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [index, [parameter, { kind }]] of parameters.entries()) {
    if (kind !== "callback") continue;
    for (const make of ODD_CALLBACKS) {
      const { it, args } = setUp();
      findings.push([await attempt(() => it[name](...args.with(index, make()))), parameter]);
    }
  }
  return findings;
}

/** The library's complaints about odd items and callbacks. An engine's own error is none. */
export async function complaints(subject: Subject): Promise<[Failure, string | undefined][]> {
  const findings = [...(await withOddItems(subject)), ...(await withOddCallbacks(subject))];
  return findings.flatMap(([failure, callback]) =>
    failure?.message.startsWith(`${subject.name}: `) ? [[failure, callback]] : [],
  );
}

export const causeOf = ({ message }: Failure) => CAUSES.find(([says]) => says.test(message));

export async function badItemsAndCallbacks(subject: Subject): Promise<Thrown[]> {
  const found = await complaints(subject);
  return CAUSES.flatMap((cause) => {
    const matching = found.filter(([failure]) => causeOf(failure) === cause);
    if (matching.length === 0) return [];
    const callbacks = [...new Set(matching.flatMap(([, callback]) => callback ?? []))];
    const f = callbacks.map((callback) => `\`${callback}\``).join(" or ");
    const when = cause[1]
      .replace("{f}", f)
      .replace("{value}", f ? `The result of ${f}` : "An item")
      .replace("{inner}", f ? `The result of ${f}` : "An inner sequence");
    return { ...matching[0]![0], when };
  });
}
