import { withAbilities } from "../abilities.ts";
import type { Ability } from "../row.ts";
import { badArguments } from "./arguments.ts";
import { attemptCall, explain, type Thrown } from "./attempt.ts";
import { ownErrors } from "./own-errors.ts";
import { badItemsAndCallbacks } from "./probes.ts";
import { isIterator, type Subject } from "./subject.ts";

const LACKING: Record<Ability, string> = {
  "double-ended": "The iterator cannot be read from its end",
  "exact-size": "The iterator does not know its length",
  cloneable: "The iterator cannot be cloned",
};

function missingAbilities({ name, row, setUp }: Subject): Thrown[] {
  const needs = row?.needs ?? [];
  return needs.map((missing) => {
    const others = needs.filter((need) => need !== missing);
    const call = () => withAbilities([1, 2], others)[name](...setUp().args);
    return explain(name, LACKING[missing], attemptCall(call));
  });
}

/** Some take any number of arguments, and a few that take none do not look. */
function extraArgument({ name, setUp }: Subject): Thrown[] {
  const { it, args } = setUp();
  const found = attemptCall(() => it[name](...args, true));
  if (!found || !/but also got|for a starting value/.test(found.message)) return [];
  return [
    {
      ...found,
      when: `It gets ${args.length > 0 ? "an extra" : "an"} argument that it cannot use`,
    },
  ];
}

async function secondUse({ name, setUp }: Subject): Promise<Thrown[]> {
  const { it, args } = setUp();
  if (!isIterator(it)) return [];
  await it.collect();
  const found = attemptCall(() => it[name](...args));
  return found
    ? [{ ...found, when: "Another method or a loop has already used the iterator" }]
    : [];
}

/** Misuses a method in every way that the tables know. What is special to it comes first. */
export async function thrownBy(subject: Subject): Promise<Thrown[]> {
  return [
    ...(await ownErrors(subject.name)),
    ...missingAbilities(subject),
    ...badArguments(subject),
    ...(await badItemsAndCallbacks(subject)),
    ...extraArgument(subject),
    ...(await secondUse(subject)),
  ];
}
