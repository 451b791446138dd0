import { element } from "../../../ui/client/dom.ts";
import type { TypeFault } from "../types/protocol.ts";
import type { Editor } from "./editor/editor.ts";
import type { Output } from "./output.ts";
import type { Task } from "./task.ts";
import { TypeService } from "./type-service.ts";

const MOST_LISTED = 50;
const LOADING = "Loading TypeScript, which is about 1 MB. This is needed only once…";
const NOT_LOADED = "The type checker could not be loaded. Check your connection, then try again.";
const FAILED =
  "The type checker stopped before it had an answer. If the code has a very complex type, make that simpler, then try again.";

interface Place {
  editor: () => Editor | undefined;
  retry: () => void;
}

function verdictOn({ length }: TypeFault[]): string {
  if (length === 0) return "No type errors.";
  const found = length === 1 ? "1 type error." : `${length} type errors.`;
  return length > MOST_LISTED ? `${found} These are the first ${MOST_LISTED}.` : found;
}

function itemFor(
  { line, code, message, advice, reasons }: TypeFault,
  goThere: () => void,
): HTMLElement {
  const place = element("button", { type: "button", class: "button quiet" }, `Line ${line}`);
  place.onclick = goThere;
  const words = element(
    "div",
    {},
    element("p", {}, message, " ", element("small", {}, `TS${code}`)),
  );
  if (advice) words.append(element("p", {}, element("b", {}, advice)));
  if (reasons) words.append(element("details", {}, element("summary", {}, "Details"), reasons));
  return element("li", {}, place, " ", words);
}

/** "Check types". After its first use the editor knows the types, and the list follows the code. */
export class TypeCheck {
  private readonly service = new TypeService(() => {
    if (this.output?.state === "checked") this.fail(this.output, FAILED);
  });
  private output: Output | undefined;
  private listed = "";

  constructor(private readonly place: Place) {}

  readonly task: Task = (code, output, onEnd) => {
    const stopping = new AbortController();
    this.output = output;
    void this.check(code, output, stopping.signal).then(() => {
      if (!stopping.signal.aborted) onEnd();
    });
    return () => {
      stopping.abort();
      output.say("stopped", "Stopped.");
      onEnd();
    };
  };

  /** Call it when the editor has come, which may be after the checker. */
  equipEditor(): void {
    if (!this.service.isStarted) return;
    this.place.editor()?.useTypes({
      ask: this.service.ask,
      onFaults: (faults) => {
        const isNews = JSON.stringify(faults) !== this.listed;
        if (isNews && this.output?.state === "checked") this.list(faults, this.output);
      },
    });
  }

  private async check(code: string, output: Output, signal: AbortSignal): Promise<void> {
    output.begin(code, this.service.isStarted ? "Checking types…" : LOADING);
    let note = NOT_LOADED;
    try {
      await this.service.start(signal);
      signal.throwIfAborted();
      note = FAILED;
      output.say("running", "Checking types…");
      const faults = await this.service.ask("faults", code);
      this.equipEditor();
      signal.throwIfAborted();
      this.list(faults, output);
      output.reveal();
    } catch {
      if (!signal.aborted) this.fail(output, note);
    }
  }

  private fail(output: Output, note: string): void {
    const retry = element("button", { type: "button", class: "button" }, "Try again");
    retry.onclick = this.place.retry;
    output.say("unavailable", note);
    output.show(retry);
  }

  private list(faults: TypeFault[], output: Output): void {
    this.listed = JSON.stringify(faults);
    output.say("checked", verdictOn(faults));
    const items = faults
      .slice(0, MOST_LISTED)
      .map((fault) => itemFor(fault, () => this.place.editor()?.select(fault.from, fault.to)));
    const hint = "Types are now checked as you write. Point at a name to see its type.";
    output.show(
      items.length > 0
        ? element("ol", { class: "bare-list type-faults", "aria-label": "Type errors" }, ...items)
        : element("p", { class: "type-hint" }, hint),
    );
  }
}
