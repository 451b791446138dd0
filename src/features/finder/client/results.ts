import { part } from "../../../ui/client/dom.ts";
import type { TypedExample } from "../example.ts";
import { MOST_CALLS, TIME_LIMIT_MS } from "../limits.ts";
import type { Question } from "../question/question.ts";
import type { Progress } from "../search.ts";
import { MatchDrawing } from "./match-drawing.ts";
import { MatchList, type Pages } from "./match-list.ts";
import { QuestionBox } from "./question-box.ts";
import type { Interruption } from "./searcher.ts";

/** Roughly where the bar stands as each length of chain begins, and when all are done. */
const MILESTONES = [0, 0.03, 0.2, 1];

function counted(n: number, one: string, many: string): string {
  return `${n.toLocaleString("en-GB")} ${n === 1 ? one : many}`;
}

/** Everything below the form: the status, the progress bar, the matches and the question. */
export class Results {
  #matches: MatchList;
  #status: HTMLElement;
  #bar: HTMLProgressElement;
  #questionBox: QuestionBox;
  #tried = 0;
  /** Held back until the search ends, because the matches that it numbers may still move. */
  #question: Question | undefined;
  #isEdited = false;

  /** `settle` is given the case that the reader makes by answering the question. */
  constructor(
    private root: HTMLElement,
    settle: (typed: TypedExample) => void,
  ) {
    const pages = JSON.parse(part(root, "[data-pages]", HTMLElement).textContent) as Pages;
    const drawing = new MatchDrawing(part(root, "template[data-drawing]", HTMLTemplateElement));
    this.#matches = new MatchList(part(root, "ol", HTMLOListElement), pages, drawing);
    this.#status = part(root, "[role=status]", HTMLElement);
    this.#bar = part(root, "progress", HTMLProgressElement);
    this.#questionBox = new QuestionBox(part(root, "[data-question]", HTMLElement), (typed) => {
      settle(typed);
      // The button that had the focus is gone.
      this.#status.focus();
    });
  }

  withdrawQuestion(): void {
    this.#isEdited = true;
    this.#questionBox.show(undefined);
  }

  clear(): void {
    this.#question = undefined;
    this.#isEdited = false;
    this.#questionBox.show(undefined);
    this.#matches.show([]);
    this.#tried = this.#bar.value = 0;
    this.#enter("idle", "");
  }

  begin(): void {
    this.clear();
    this.#enter("searching", "Searching…");
  }

  update({ calls, fraction, tried, matches }: Progress, question: Question | undefined): void {
    this.#question = question;
    const [from = 0, to = 1] = MILESTONES.slice(calls - 1);
    this.#bar.value = from + (to - from) * fraction;
    this.#tried = tried;
    this.#matches.show(matches);
    this.#enter("searching", `Trying chains of ${counted(calls, "call", "calls")}…`);
  }

  end(reason: Interruption | "finished"): void {
    const { length } = this.#matches;
    const found = length > 0 ? counted(length, "match", "matches") : "No match";
    const among = `${found} among ${counted(this.#tried, "chain", "chains")}`;
    const message = {
      finished: `${among} of up to ${MOST_CALLS} calls.`,
      stopped: `Stopped. ${among}.`,
      "timed out": `Stopped at the limit of ${TIME_LIMIT_MS / 1000} seconds. ${among}.`,
      failed: "The search could not be run. Check your connection, then press Find again.",
    }[reason];
    this.#questionBox.show(this.#isEdited ? undefined : this.#question);
    const searchedInVain = reason === "finished" || reason === "timed out";
    this.#enter(length > 0 ? "found" : searchedInVain ? "none" : "idle", message);
  }

  #enter(state: "idle" | "searching" | "found" | "none", message: string): void {
    this.root.dataset.state = state;
    // Rewriting the same words would have a screen reader say them again.
    if (this.#status.textContent !== message) this.#status.textContent = message;
  }
}
