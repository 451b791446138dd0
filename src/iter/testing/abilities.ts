import { iter } from "iterwise";
import type { Ability } from "./row.ts";

const PROBES: Record<Ability, (it: any) => unknown> = {
  "double-ended": (it) => it.byRef().rev(),
  "exact-size": (it) => it.len(),
  cloneable: (it) => it.clone(),
};

const ABILITIES = Object.keys(PROBES) as Ability[];

/** All eight combinations. */
export const ABILITY_SETS = ABILITIES.reduce<Ability[][]>(
  (sets, ability) => sets.flatMap((set) => [set, [...set, ability]]),
  [[]],
);

/** Learns what an iterator can do at run time by trying it. No item is used up. */
export function abilitiesOf(it: unknown): Ability[] {
  return ABILITIES.filter((ability) => {
    try {
      PROBES[ability](it);
      return true;
    } catch (error) {
      if (/this iterator (does not know|cannot be)/.test(String(error))) return false;
      throw error;
    }
  });
}

/** An iterator over `items` with exactly these abilities. */
export function withAbilities(items: unknown[], abilities: Ability[]): any {
  let it: any = abilities.includes("double-ended")
    ? iter(items)
    : iter(new Set(items.keys())).map((index) => items[index]);
  if (!abilities.includes("exact-size")) it = it.filter(() => true);
  return abilities.includes("cloneable") ? it : it.byRef();
}
