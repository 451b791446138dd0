import {
  type Ending,
  firstStep,
  itemsOf,
  type Picture,
  pullOrder,
  type Stage,
  suppliedBy,
} from "./model.ts";
import { tellCallback } from "./telling/callback.ts";
import { deedsOf } from "./telling/fates.ts";
import { contents, namesOf, plainName } from "./telling/names.ts";
import { code, listed, paragraph } from "./words.ts";

const ENDING_WORDS: Record<Ending, string> = {
  whole: "",
  cut: "The picture ends at this point, but the chain would go on",
  threw: "An error stops the chain",
};

/** With its brackets, so that a name such as `all` is not taken for an English word. */
function subjectOf({ name }: Stage): string {
  return code(`${name}()`);
}

function tellInputs({ calls, inputs: [input, other] }: Stage, isFirst: boolean): string[] {
  const call = code(calls.join("."));
  const items = input ? contents(input) : "empty";
  return [
    isFirst
      ? `The input of ${call} is ${items}`
      : `The next call, ${call}, gets ${items === "empty" ? "no items" : items}`,
    other ? `The other input is ${contents(other)}` : "",
  ];
}

function tellDirection(stage: Stage): string {
  const [input] = stage.inputs;
  if (!input?.backwards) return "";
  const read = itemsOf(input).filter(({ steps }) => steps.length > 0);
  const order = read.toSorted((a, b) => firstStep(a) - firstStep(b));
  if (order.every((cell, index) => cell === read.at(-1 - index)))
    return "reads the input backwards, from its end";
  return `reads from both ends of the input, in the order ${listed(order.map(plainName))}`;
}

/** What "keeps all the items" leaves out, though it is the whole point of a sort or a cycle. */
function tellRearranging({ inputs, output, links }: Stage): string {
  const items = inputs.flatMap(itemsOf);
  const kept = links.filter(({ from }) => from.state?.value === "kept");
  const places = itemsOf(output).flatMap((cell) =>
    kept.filter(({ to }) => to === cell).map(({ from }) => items.indexOf(from)),
  );
  if (new Set(places).size < places.length) return "gives some items more than once";
  if (places.every((place, index) => place >= (places[index - 1] ?? 0))) return "";
  return inputs.length > 1 ? "mixes the items of the two inputs" : "changes the order of the items";
}

function tellOutput({ output, result, kind }: Stage, isLast: boolean): string[] {
  const items = contents(output);
  // The run was cut short, or threw, before the consumer returned.
  if (kind === "consumer" && result === undefined) return [];
  if (result !== undefined) {
    const isRearranged = output.label === "afterwards";
    return [isRearranged ? `The new order is ${items}` : "", `The result is ${code(result)}`];
  }
  return isLast ? [`The output is ${items}`] : [];
}

function tellStage(stage: Stage, index: number, stages: Stage[]): string[] {
  const name = subjectOf(stage);
  const direction = tellDirection(stage);
  const supplied = namesOf(suppliedBy(stage), stage.output);
  const deeds: { text: string; because?: string }[] = [
    ...deedsOf(stage),
    { text: tellRearranging(stage) },
    { text: supplied && `also gives ${supplied}` },
  ].filter(({ text }) => text);
  return [
    ...tellInputs(stage, index === 0),
    direction && `${name} ${direction}`,
    ...tellCallback(stage),
    // "It" would be unclear after a sentence about the callback.
    ...deeds.map(({ text, because }, at) => {
      if (because) return `${because}, and ${name} ${text}`;
      return `${at === 0 || deeds[at - 1]?.because ? name : "It"} ${text}`;
    }),
    ...tellOutput(stage, index === stages.length - 1),
  ];
}

/** The stages are told one after another, which is not how they run. One moment shows that. */
function tellTurns(picture: Picture): string {
  const order = pullOrder(picture);
  for (const stage of picture.stages.slice(0, -1)) {
    const [handed] = itemsOf(stage.output);
    const [input] = stage.inputs;
    if (!handed || !input) continue;
    const later = order.find(
      (cell) => input.cells.includes(cell) && firstStep(cell) > firstStep(handed),
    );
    if (!later) continue;
    const moment = `passes on ${plainName(handed)} before it reads ${namesOf([later], input)}`;
    return `The calls take turns, one item at a time: ${subjectOf(stage)} ${moment}`;
  }
  return "";
}

/** A picture in words, as one paragraph. */
export function describePicture(picture: Picture, format: "text" | "markdown" = "text"): string {
  const stages = picture.stages.flatMap(tellStage);
  return paragraph([...stages, tellTurns(picture), ENDING_WORDS[picture.ending]], format);
}
