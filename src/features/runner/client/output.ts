import type { RunEvent } from "../../../snippets/evaluate.ts";
import { needsNode } from "../../../snippets/snippet.ts";
import { element, inlineCode, part } from "../../../ui/client/dom.ts";
import { MOST_CHARACTERS, MOST_LINES, TIME_LIMIT_MS } from "../limits.ts";
import type { Ending } from "./sandbox.ts";

const TAKE_HINT = "If an iterator is endless, put `.take(n)` before the call that consumes it.";
const OUTPUT_LIMIT = `${MOST_LINES.toLocaleString("en")} lines or ${MOST_CHARACTERS.toLocaleString("en")} characters`;
/** How engines refuse an array or string that has grown too long, often before time is up. */
const TOO_LONG = /^RangeError: (?:Invalid (?:array|string) length|(?:Map|Set) maximum size)/;

const NOTES: Record<Ending, string> = {
  finished: "",
  threw: "",
  stopped: `Stopped. ${TAKE_HINT}`,
  "timed-out": `Stopped after ${TIME_LIMIT_MS / 1000} seconds. ${TAKE_HINT}`,
  overflowed: `Stopped: output is capped at ${OUTPUT_LIMIT}. ${TAKE_HINT}`,
  unavailable: "The runner could not be loaded. Check your connection, then run again.",
};

type State = Ending | "idle" | "running" | "drawn" | "not-drawn" | "checked";

/** Fills in `Output.astro`. All that a run produces goes in as text. */
export class Output {
  private readonly lines: HTMLElement;
  private readonly status: HTMLElement;
  private readonly view: HTMLElement;
  private code = "";
  private error = "";

  constructor(readonly panel: HTMLElement) {
    this.lines = part(panel, "[role=log]", HTMLElement);
    this.status = part(panel, "[role=status]", HTMLElement);
    this.view = part(panel, "[data-view]", HTMLElement);
  }

  get state(): State {
    return this.panel.dataset.state as State;
  }

  clear(): void {
    this.lines.replaceChildren();
    this.show();
    this.say("idle", this.panel.dataset.prompt ?? "");
  }

  begin(code: string, note: string): void {
    [this.code, this.error] = [code, ""];
    this.lines.replaceChildren();
    this.show();
    this.say("running", note);
  }

  /** Puts a picture, a list or the like below the note. */
  show(...nodes: Node[]): void {
    this.view.replaceChildren(...nodes);
  }

  reveal(): void {
    this.panel.scrollIntoView({ block: "nearest" });
  }

  add({ kind, text, line }: RunEvent): void {
    const entry = element("div", { "data-event": kind }, element("samp", {}, text));
    if (kind === "throw") {
      this.error = text;
      const source = line === undefined ? undefined : this.code.split("\n")[line - 1];
      const place =
        source === undefined
          ? ["Thrown and not caught."]
          : [`Line ${line ?? ""}: `, element("code", {}, source.trim())];
      entry.append(element("p", {}, ...place));
    }
    this.lines.append(entry);
  }

  end(ending: Ending): void {
    this.say(ending, this.noteFor(ending));
    if (ending === "threw") this.lines.scrollTop = this.lines.scrollHeight;
  }

  private noteFor(ending: Ending): string {
    if (ending === "finished" && !this.lines.hasChildNodes()) {
      return "It ran and printed nothing. Use `console.log` to see a value.";
    }
    if (TOO_LONG.test(this.error)) return TAKE_HINT;
    if (ending === "threw" && needsNode(this.code)) {
      return "This code needs Node. Copy it into a file and run it there.";
    }
    return NOTES[ending];
  }

  say(state: State, note: string): void {
    this.panel.dataset.state = state;
    this.lines.ariaBusy = String(state === "running");
    this.status.replaceChildren(...(note ? inlineCode(note) : []));
  }
}
