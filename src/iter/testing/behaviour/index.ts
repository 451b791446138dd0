import type { Ability } from "../row.ts";
import { TIME_CLASSES } from "../time.ts";
import type { Thrown } from "./attempt.ts";
import { type Condition, keptBy } from "./keeps.ts";
import { subjectNamed } from "./subject.ts";
import { thrownBy } from "./throws.ts";

export type { Ability, Condition, Thrown };

/** What the test tables, and calls made from them, say of a method. The site shows it. */
export interface Behaviour {
  time: { words: string; order: string };
  needs: Ability[];
  keeps: Condition[];
  throws: Thrown[];
}

export async function observe(name: string): Promise<Behaviour> {
  const subject = subjectNamed(name);
  const { words, order } = TIME_CLASSES[subject.time];
  return {
    time: { words, order },
    needs: subject.row?.needs ?? [],
    keeps: keptBy(subject),
    throws: await thrownBy(subject),
  };
}
