import assert from "node:assert/strict";
import fc from "fast-check";
import { iter } from "iterwise";
import { abilitiesOf, ABILITY_SETS, withAbilities } from "./abilities.ts";
import type { Inputs } from "./parameters.ts";
import type { Ability, Row } from "./row.ts";
import { spy } from "./spy.ts";
import { rowsOf, TABLE } from "./table/index.ts";

/** Fixed, so that a failure repeats. `FUZZ_SEED=2 FUZZ_RUNS=5000` searches further. */
export const SETTINGS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 100),
};

/** An iterator, and the items that the array model says it has left. */
export interface Subject {
  it: any;
  items: any[];
}

const digits = (maxLength: number) => fc.array(fc.nat(5), { maxLength, size: "max" });

export const inputs = fc.record<Inputs>({
  items: digits(9),
  other: digits(5),
  n: fc.nat(4),
  text: fc.string({ unit: fc.constantFrom(..."aaa,,🦀é \u00a0\r\n"), maxLength: 8 }),
  pattern: fc.constantFrom(",", "a", "aa", "a,a", "🦀", ""),
});

const SOURCES = ["array", "bare", ...ABILITY_SETS] as const;
type SourceKind = (typeof SOURCES)[number];

/** Arrays come up most, since they keep every ability and every shortcut in play. */
const source = fc.oneof(fc.constant<SourceKind>("array"), fc.constantFrom(...SOURCES));

function open(items: unknown[], kind: SourceKind) {
  if (kind === "array") return iter(items);
  return kind === "bare" ? iter(spy(items)) : withAbilities(items, kind);
}

/** A call of one of these methods, with random arguments. */
export const callOf = (...names: string[]) =>
  fc.record({ name: fc.constantFrom(...names), inputs, source });

type Call = { name: string; inputs: Inputs; source: SourceKind };

export const adapterCalls = (maxLength: number) =>
  fc.array(callOf(...rowsOf("adapter", "loan").map(([name]) => name)), { maxLength });

export const start = ({ inputs: { items }, source: kind }: Call): Subject => ({
  it: open(items, kind),
  items,
});

const mapped = ({ it, items }: Subject, f: (item: any) => unknown): Subject => ({
  it: it.map(f),
  items: items.map((item) => f(item)),
});

/** Any item as a digit, so that one adapter's output suits the next. */
const digest = (item: unknown) =>
  [...JSON.stringify(item)].reduce((hash, char) => (3 * hash + char.charCodeAt(0)) % 7, 0);

/** Makes a subject fit for a row, changing as little as it can. */
function fit(subject: Subject, row: Row): Subject {
  const limit = row.explodes ? 4 : 12;
  let { it, items } = subject;
  if (items.length > limit) [it, items] = [it.take(limit), items.slice(0, limit)];
  const wanted: Ability[] = [...(row.needs ?? []), ...(row.prefers ?? [])];
  if (wanted.some((ability) => !abilitiesOf(it).includes(ability))) it = it.tail(limit);
  let fitted = { it, items };
  if (items.some((item) => typeof item !== "number")) fitted = mapped(fitted, digest);
  return row.item ? mapped(fitted, row.item) : fitted;
}

/** Calls a method and its model with the same arguments. */
export function apply(receiver: any, call: Call, ...items: [number[]] | []) {
  const row = TABLE[call.name]!;
  const given = { ...call.inputs, items: items[0] ?? call.inputs.items };
  const parameters = Object.values(row.parameters);
  const expected = row.model(...items, ...parameters.map(({ pick }) => pick(given)));
  const result = (row.on?.(receiver) ?? receiver)[call.name](
    ...parameters.map(({ kind, pick }) =>
      kind === "sequence" ? open(pick(given), call.source) : pick(given),
    ),
  );
  return { actual: row.settle ? row.settle(result) : result, expected };
}

/** `last` is a last step for the iterator before the method is called on it. */
export function applyTo(subject: Subject, call: Call, last = (it: any) => it) {
  const { it, items } = fit(subject, TABLE[call.name]!);
  return apply(last(it), call, items);
}

export function adapt(subject: Subject, call: Call): Subject {
  const { actual, expected } = applyTo(subject, call);
  const it = TABLE[call.name]!.frontOnly ? actual.skipWhile(() => false) : actual;
  return { it, items: expected };
}

export function assertTrueSize({ it, items }: Subject, abilities: Ability[]) {
  const [low, high] = it.sizeHint();
  const message = `sizeHint [${low}, ${high}] with ${items.length} left`;
  assert.ok(low <= items.length && items.length <= (high ?? Infinity), message);
  if (!abilities.includes("exact-size")) return;
  assert.deepEqual([low, high, it.len()], Array(3).fill(items.length));
}
