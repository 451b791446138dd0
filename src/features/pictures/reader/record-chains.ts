import type { Host, RunEvent } from "../../../snippets/evaluate.ts";
import type { Picture } from "../model.ts";
import { pictureFrom } from "../picture.ts";
import { investigate, isRepeatable } from "../recording/experiments.ts";
import { runWatched, type Subject } from "../recording/run.ts";
import type { Script } from "../recording/script.ts";
import { MOST_CHAINS, MOST_EVENTS, MOST_ITEMS, MOST_PRINTS, MOST_STAGES } from "./limits.ts";
import { packPicture } from "./pack.ts";
import { withShortTexts } from "./shorten.ts";
import { type Chain, Survey } from "./survey.ts";
import type { PackedReport, Summary } from "./unpack.ts";

/** What the place where a reader's code runs must provide. */
export interface Surroundings {
  require: Host["require"];
  /** Comes before each run. What is printed or thrown outside the code's own flow goes to `report`. */
  begin: (report: Host["report"]) => void;
  /** Waits until no timer is left. */
  untilIdle: () => Promise<void>;
  send: (report: PackedReport) => void;
}

interface Outcome {
  survey: Survey;
  usesAsync: boolean;
}

function signal(): { raised: Promise<void>; raise: () => void } {
  let raise = (): void => undefined;
  return { raised: new Promise((resolve) => (raise = resolve)), raise };
}

/** Runs the code as far as a picture can follow it: not into an `AsyncIter`, nor on without end. */
async function runOnce(
  script: Script,
  around: Surroundings,
  report: Host["report"],
): Promise<Outcome> {
  const [read, async] = [signal(), signal()];
  const outcome = { survey: new Survey(script, read.raise), usesAsync: false };
  const require = (specifier: string): unknown =>
    new Proxy(around.require(specifier) as object, {
      get(exported, name): unknown {
        outcome.usesAsync ||= /^async/i.test(String(name));
        if (outcome.usesAsync) async.raise();
        return Reflect.get(exported, name);
      },
    });

  around.begin(report);
  const stopWatching = outcome.survey.watch();
  try {
    await Promise.race([script.run({ require, report }), async.raised]);
    // The first chain may be in a timer, or in an async function that nothing awaits.
    if (
      !outcome.usesAsync &&
      !outcome.survey.isHalted &&
      !outcome.survey.chains.some(({ reader }) => reader)
    ) {
      await Promise.race([around.untilIdle(), read.raised, async.raised]);
    }
  } finally {
    stopWatching();
  }
  return outcome;
}

/** Each written chain once, however often it runs. Those that only feed another come last. */
function worthDrawing(chains: Chain[]): Chain[] {
  const distinct = new Map<string, Chain>();
  for (const chain of chains) {
    const key = chain.methods.map((name, index) => chain.written[index]?.end ?? name).join();
    if (chain.reader && chain.methods.length > 0 && !distinct.has(key)) distinct.set(key, chain);
  }
  const rank = ({ reader }: Chain): number => Number(reader === "chain");
  return [...distinct.values()].sort((a, b) => rank(a) - rank(b));
}

async function pictureOf(
  { methods, after }: Chain,
  script: Script,
  around: Surroundings,
): Promise<Picture | NonNullable<Summary["refusal"]>> {
  const subject: Subject = {
    script,
    execute: (report) => runOnce(script, around, report),
    methods,
    mostStages: Math.min(methods.length, MOST_STAGES),
    start: { method: methods[0] ?? "", after },
    limits: { events: MOST_EVENTS, items: MOST_ITEMS },
    author: "reader",
  };
  const plain = await runWatched(subject);
  if (plain.length === 0) return "not read";
  if (!(await isRepeatable(subject, plain))) return "not repeatable";
  const logs = (await investigate(subject, plain)).map(withShortTexts);
  return pictureFrom(logs, methods.length > MOST_STAGES ? "cut" : plain.ending);
}

/**
 * Sends a picture of each chain in a reader's code as soon as it is ready, and then a summary.
 * It returns what the code printed and threw in its first run, the only one that nothing disturbs.
 */
export async function recordChains(script: Script, around: Surroundings): Promise<RunEvent[]> {
  const events: RunEvent[] = [];
  const { survey, usesAsync } = await runOnce(script, around, (event) => events.push(event));
  const { isHalted } = survey;
  const thrown = isHalted ? undefined : events.find(({ kind }) => kind === "throw");
  const prints = isHalted || usesAsync ? [] : events.filter(({ kind }) => kind === "print");
  const chains = worthDrawing(survey.chains);

  let refusal: Summary["refusal"];
  let drawn = 0;
  for (const chain of chains.slice(0, MOST_CHAINS)) {
    const picture = await pictureOf(chain, script, around).catch(() => "failed" as const);
    if (typeof picture === "string") {
      if (picture !== "not read") refusal ??= picture;
    } else {
      around.send({ picture: packPicture(picture), line: chain.written[0]?.line });
      drawn++;
    }
  }

  const hasMoreChains = drawn > 0 && (chains.length > MOST_CHAINS || refusal !== undefined);
  if (thrown) refusal ??= "threw";
  if (usesAsync) refusal ??= "async";
  refusal ??= survey.chains.some(({ methods }) => methods.length > 0) ? "not read" : "no chain";
  around.send({
    summary: {
      refusal: drawn > 0 ? undefined : refusal,
      isHalted,
      usesAsync,
      hasMoreChains,
      hasMorePrints: prints.length > MOST_PRINTS,
    },
  });
  return [...prints.slice(0, MOST_PRINTS), ...(thrown ? [thrown] : [])];
}
