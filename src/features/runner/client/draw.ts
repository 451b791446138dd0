import { element } from "../../../ui/client/dom.ts";
import { readerFigure } from "../../pictures/client/reader-figure.ts";
import { MOST_CHAINS } from "../../pictures/reader/limits.ts";
import { type DrawnChain, readReport, type Summary } from "../../pictures/reader/unpack.ts";
import { aboutPicture, aboutTheRest, DAMAGED, whyNoPicture } from "./draw-notes.ts";
import type { Output } from "./output.ts";
import { runInSandbox } from "./sandbox.ts";
import type { Task } from "./task.ts";

function nameOf({ picture, line }: DrawnChain, index: number): string {
  const place = line === undefined ? `Chain ${index + 1}` : `Line ${line}`;
  return `${place}: ${picture.stages.at(-1)?.name ?? ""}`;
}

/** One picture at a time, with a button for each chain if there are several. */
function showChains(chains: DrawnChain[], summary: Summary | undefined, output: Output): void {
  const isAnyCut = chains.some(({ picture }) => picture.ending === "cut");
  const place = element("div");
  const buttons = chains.map((chain, index) => {
    const button = element(
      "button",
      { type: "button", class: "button quiet" },
      nameOf(chain, index),
    );
    button.onclick = () => select(chain);
    return button;
  });
  const select = (chain: DrawnChain): void => {
    const { picture } = chain;
    buttons.forEach((button, index) => {
      button.setAttribute("aria-pressed", String(chains[index] === chain));
    });
    const notes = [
      aboutPicture(picture.ending, picture.steps.length),
      ...aboutTheRest(summary, isAnyCut),
    ];
    output.say("drawn", notes.join(" "));
    place.replaceChildren(readerFigure(picture, place.clientWidth));
  };

  const group = { class: "chain-choice", role: "group", "aria-label": "Chain to draw" };
  output.show(...(chains.length > 1 ? [element("div", group, ...buttons)] : []), place);
  // An error is most likely what the reader wants explained.
  const first = chains.find(({ picture }) => picture.ending === "threw") ?? chains[0];
  if (first) select(first);
  output.reveal();
}

/** Records the chains of some code in the sandbox, and draws what comes out once it is checked. */
export const draw: Task = (code, output, onEnd) => {
  const chains: DrawnChain[] = [];
  let summary: Summary | undefined;
  let isDamaged = false;

  return runInSandbox("draw-worker.js", code, {
    onEvent: (event) => output.add(event),
    onData: (json) => {
      const report = summary ? undefined : readReport(json);
      if (report && "summary" in report) summary = report.summary;
      else if (report && chains.length < MOST_CHAINS) chains.push(report);
      else isDamaged = true;
      return !isDamaged;
    },
    onEnd: (ending) => {
      if (isDamaged) output.say("not-drawn", DAMAGED);
      else if (chains.length > 0) showChains(chains, summary, output);
      else output.say("not-drawn", whyNoPicture(code, ending, summary));
      onEnd();
    },
  });
};
