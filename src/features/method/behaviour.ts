import { type Behaviour, observe } from "../../iter/testing/behaviour/index.ts";

export type { Ability, Behaviour, Condition, Thrown } from "../../iter/testing/behaviour/index.ts";

const observed = new Map<string, Promise<Behaviour>>();

/** What a method did when it was called from its row of the test tables. Each is tried once. */
export function behaviourOf({ name }: { name: string }): Promise<Behaviour> {
  const behaviour = observed.get(name) ?? observe(name);
  observed.set(name, behaviour);
  return behaviour;
}
