import { Iter } from "iterwise";
import { abilitiesOf, ABILITY_SETS, withAbilities } from "../abilities.ts";
import type { Ability } from "../row.ts";
import type { Subject } from "./subject.ts";

/** What it takes for the iterator that a method returns to have an ability. */
export interface Condition {
  ability: Ability;
  /** The fewest abilities that its input must have. Empty for "always", and absent for "never". */
  given: Ability[] | undefined;
  /** Its other sequence must have them too. */
  ofBoth: boolean;
}

const same = (it: unknown) => it;
const ALL = ABILITY_SETS.at(-1)!;

/** The call's result, if it is an `Iter`, when its first and its other inputs have these abilities. */
function resultWith({ name, row, parameters, setUp }: Subject, first: Ability[], other: Ability[]) {
  const { it, args } = setUp();
  const sets = [first, other];
  const input = () => withAbilities([1].map(row?.item ?? Number), sets.shift() ?? other);
  const receiver = it instanceof Iter ? (row?.on ?? same)(input()) : it;
  const given = args.map((arg, i) => (parameters[i]![1].kind === "sequence" ? input() : arg));
  const [result] = [receiver[name](...given)].flat();
  return result instanceof Iter ? result : undefined;
}

/** Learns by trying which abilities a method hands on. Nothing, unless it returns an `Iter`. */
export function keptBy(subject: Subject): Condition[] {
  const { row } = subject;
  const needs = row?.needs ?? [];
  // Where the type of a callback decides the result, as for `pipe`, the sample proves nothing.
  const isUpToCallback = subject.parameters.some(([, { code }]) => code);
  if (isUpToCallback || !resultWith(subject, ALL, ALL)) return [];

  const outcomes = ABILITY_SETS.filter((set) => needs.every((need) => set.includes(need)))
    .sort((a, b) => a.length - b.length)
    .map((set) => ({ set, has: abilitiesOf(resultWith(subject, set, set)) }));
  return ALL.map((ability) => {
    const least = outcomes.find(({ has }) => has.includes(ability))?.set;
    const ofBoth = !!least && !abilitiesOf(resultWith(subject, least, [])).includes(ability);
    // What the method demands anyway is no condition, unless it is the ability itself.
    const given = least?.filter((each) => each === ability || !needs.includes(each));
    return { ability, given, ofBoth };
  });
}
