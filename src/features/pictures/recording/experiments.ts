import { eventsOf, type Place, type StageLog } from "./log.ts";
import { type Run, runWatched, type Subject } from "./run.ts";
import type { Treatment } from "./watch-call.ts";

/** A stage's log, with as much traced as the method would bear. */
export interface Findings extends StageLog {
  /** The method makes use of what its callback returns, as `inspect` does not. */
  heedsCallback: boolean;
  /** If the result is a number that only some of the numbers read have a part in: their places. */
  sources: Place[] | undefined;
}

function transcript({ stages }: Run): string {
  return JSON.stringify(
    stages.map((log) => log.events.map(({ kind, time, text }) => [kind, time, text])),
  );
}

/** Whether a second run does just what the first did. No experiment means anything otherwise. */
export async function isRepeatable(subject: Subject, plain: Run): Promise<boolean> {
  const again = await runWatched(subject, { plain, stage: 0, treatment: "none" });
  return transcript(again) === transcript(plain);
}

const NUDGE = 2 ** -20;

/**
 * Numbers that cannot be tagged are changed a little, one at a time, to see if the result follows.
 * All are first moved apart, so that neither a tie nor a zero can hide one.
 */
async function nudge(subject: Subject, plain: Run, log: StageLog): Promise<Place[] | undefined> {
  const stage = plain.stages.indexOf(log);
  const pulls = eventsOf(log, "pull");
  const resultOf = (of?: StageLog): unknown => of && eventsOf(of, "return")[0]?.returned.value;
  const values = [resultOf(log), ...pulls.map(({ value }) => value)];
  if (values.some((value) => typeof value !== "number")) return undefined;

  const resultWith = async (nudged?: Place): Promise<unknown> => {
    const treatment = (item: unknown, place: Place): number =>
      (item as number) + (place + (place === nudged ? 1.5 : 1)) * NUDGE;
    return resultOf((await runWatched(subject, { plain, stage, treatment })).stages[stage]);
  };
  const unmoved = await resultWith();
  const places: Place[] = [];
  for (const { place } of pulls) if ((await resultWith(place)) !== unmoved) places.push(place);
  return places.length > 0 && places.length < pulls.length ? places : undefined;
}

/**
 * Runs the snippet again with one stage tampered with. Such a run is believed only if every pull,
 * call and output matches the plain one: `sum` refuses tagged numbers, and so goes untagged.
 */
export async function investigate(subject: Subject, plain: Run): Promise<Findings[]> {
  const attempt = async (stage: number, treatment: Treatment): Promise<StageLog | undefined> => {
    const run = await runWatched(subject, { plain, stage, treatment });
    return transcript(run) === transcript(plain) ? run.stages[stage] : undefined;
  };
  const findings: Findings[] = [];
  for (const [stage, log] of plain.stages.entries()) {
    const traced = (await attempt(stage, "results")) ?? (await attempt(stage, "items"));
    // Two keys that are both turned round still part the items as before, so one try is not enough.
    const heedsCallback =
      eventsOf(log, "call").length > 0 &&
      !((await attempt(stage, "wrong results")) && (await attempt(stage, "no results")));
    const sources = traced ? undefined : await nudge(subject, plain, log);
    findings.push({ ...(traced ?? log), leftovers: log.leftovers, heedsCallback, sources });
  }
  return findings;
}
