import type { Method } from "../../reference/catalogue.ts";
import { isAsyncOnly } from "../../reference/declarations.ts";
import type { MethodData } from "../../reference/schema.ts";
import type { Behaviour } from "./behaviour.ts";

const EVALUATION_LABELS: Record<MethodData["facts"]["evaluation"], string> = {
  lazy: "Lazily, as items are pulled",
  "reads-all": "Reads everything on the first pull",
  immediate: "At once, when called",
};

/** Heads the page of a method that `Iter` lacks. */
export const ASYNC_ONLY =
  "Start the chain with `asyncIter(items)`. An `iter(items)` does not have this method.";

function asyncFact({ name, declaration, asyncForm }: Method): string {
  if (isAsyncOnly(declaration)) return "The only form: an `Iter` does not have it";
  if (asyncForm) return `Yes: \`AsyncIter\` has \`${name}\` too`;
  if (declaration.signatures.some((signature) => signature.includes("): AsyncIter<"))) {
    return "Yes: it returns an `AsyncIter`";
  }
  return declaration.foundIn === "Iter" ? "No" : "No, but `asyncIter` can wrap it";
}

/** A method's facts at a glance, as labelled lines of prose. */
export function factsOf(method: Method, { time }: Behaviour): [label: string, text: string][] {
  const { returns, evaluation, holds, stopsEarly, onEmpty, needs } = method.data.facts;
  const facts: [string, string][] = [
    ["Returns", returns],
    ["Runs", EVALUATION_LABELS[evaluation]],
    [
      stopsEarly && time.order !== "O(1)" ? "Time, at worst" : "Time",
      `${time.words}: \`${time.order}\``,
    ],
    ["Holds in memory", holds],
    ["Stops early", stopsEarly || "No"],
    ["On empty input", onEmpty],
    ["Async form", asyncFact(method)],
  ];
  return needs ? [...facts, ["Needs", needs]] : facts;
}
