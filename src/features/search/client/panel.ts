import { replaceAddress } from "../../../ui/client/address.ts";
import { part } from "../../../ui/client/dom.ts";
import { href } from "../../../ui/href.ts";
import type { GoalMatch } from "../goal-search.ts";
import { LONGEST_QUERY } from "../reading.ts";
import type { TextMatch } from "../text-matches.ts";
import { searchFullText } from "./full-text.ts";
import { loadGoalSearch } from "./goals.ts";
import { goalResult, textResult } from "./results.ts";

type Note = "empty" | "no-match" | "goals-failed" | "text-failed";

const TYPING_PAUSE_MS = 120;

/** A screen reader announces this and not the notes, so it says in short what they say. */
function statusOf(count: number, notes: Note[]): string {
  const results = `${count || "No"} ${count === 1 ? "result" : "results"}`;
  const sentences = [
    notes.includes("no-match") && "Nothing fits",
    notes.includes("no-match") && count > 0 ? `${results} may be close` : results,
    notes.some((note) => note.endsWith("-failed")) && "Part of the search did not load",
  ];
  return sentences.filter(Boolean).join(". ");
}

/** Runs both searches for a `<site-search>`, and shows their results as one list of links. */
export class SearchPanel {
  private readonly input: HTMLInputElement;
  private readonly panel: HTMLElement;
  private readonly list: HTMLOListElement;
  private readonly status: HTMLElement;
  /** On the results page the panel is part of the page. Elsewhere it drops down from the box. */
  private readonly isPage: boolean;
  private latest = 0;
  private goalsShown: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: HTMLElement) {
    this.input = part(host, "[type=search]", HTMLInputElement);
    this.panel = part(host, ".search-panel", HTMLElement);
    this.list = part(host, "ol", HTMLOListElement);
    this.status = part(host, "[role=status]", HTMLElement);
    this.isPage = host.dataset.variant === "page";

    host.addEventListener("input", () => this.update());
    host.addEventListener("keydown", (event) => this.onKey(event));
    for (const button of host.querySelectorAll("[data-retry]")) {
      button.addEventListener("click", () => {
        this.input.focus();
        this.update();
      });
    }
    if (this.isPage) this.readAddress();
    else this.closeWhenLeft();
    this.update();
  }

  /** Enter opens the best match, or the results page if there is none to open. */
  async submit(): Promise<void> {
    if (this.isPage) {
      this.update();
      return;
    }
    await this.goalsShown;
    const first = this.list.querySelector("a");
    if (first) first.click();
    else this.input.form?.submit();
  }

  private get kinds(): RadioNodeList {
    return this.input.form?.elements.namedItem("kind") as RadioNodeList;
  }

  private readAddress(): void {
    const parameters = new URLSearchParams(location.search);
    this.input.value ||= parameters.get("q") ?? "";
    this.kinds.value = parameters.get("kind") ?? "";
  }

  private closeWhenLeft(): void {
    const closeIfOutside = ({ target }: Event): void => {
      if (!this.host.contains(target as Node)) this.panel.hidden = true;
    };
    document.addEventListener("focusin", closeIfOutside);
    document.addEventListener("pointerdown", closeIfOutside);
    for (const type of ["focus", "click"]) {
      this.input.addEventListener(type, () => (this.panel.hidden = false));
    }
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const stops = [this.input, ...this.list.querySelectorAll("a")];
    const current = stops.indexOf(event.target as HTMLAnchorElement);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && current >= 0) {
      event.preventDefault();
      this.panel.hidden = false;
      stops.at((current + step) % stops.length)?.focus();
    } else if (
      current > 0 &&
      !event.ctrlKey &&
      !event.metaKey &&
      /^(.|Backspace)$/.test(event.key)
    ) {
      this.input.focus();
    }
  }

  private update(): void {
    const query = this.input.value.trim().slice(0, LONGEST_QUERY);
    const kind = this.kinds.value;
    const run = ++this.latest;
    this.panel.hidden = !this.isPage && !this.host.contains(document.activeElement);
    if (this.isPage) {
      const parameters = new URLSearchParams({ q: query, ...(kind && { kind }) });
      replaceAddress(`?${parameters.toString()}`);
    }

    const goalSearch = loadGoalSearch();
    const goals = goalSearch.then(
      (search) => search(query, { kind, limit: this.isPage ? 10 : 6 }),
      () => undefined,
    );
    this.list.ariaBusy = String(query !== "");
    if (!query) {
      this.list.replaceChildren();
      this.showNotes(["empty"], "");
      return;
    }
    const limit = this.isPage ? 20 : 8;
    const texts = new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS))
      .then(() => (run === this.latest ? searchFullText({ query, kind, limit }) : []))
      .catch(() => undefined);
    this.goalsShown = goals.then((matches) => {
      if (run !== this.latest) return;
      this.list.replaceChildren(...(matches ?? []).map(goalResult));
      this.report(matches, []);
      void texts.then((hits) => run === this.latest && this.addTexts(matches, hits));
    });
  }

  private addTexts(goals: GoalMatch[] | undefined, texts: TextMatch[] | undefined): void {
    const shown = new Set(Array.from(this.list.querySelectorAll("a"), (link) => link.pathname));
    for (const { url } of goals?.flatMap(({ variants }) => variants) ?? []) shown.add(href(url));
    const items = (texts ?? []).filter(({ url }) => !shown.has(url)).map(textResult);
    items[0]?.classList.add("first-in-text");
    this.list.append(...items);
    this.list.ariaBusy = "false";
    this.report(goals, texts);
  }

  private report(goals: GoalMatch[] | undefined, texts: TextMatch[] | undefined): void {
    const notes: Note[] = [];
    if (!goals) notes.push("goals-failed");
    else if (!goals[0]?.confident) notes.push("no-match");
    if (!texts) notes.push("text-failed");
    this.showNotes(notes, statusOf(this.list.childElementCount, notes));
  }

  private showNotes(notes: Note[], status: string): void {
    for (const note of this.panel.querySelectorAll<HTMLElement>("[data-note]")) {
      note.hidden = !notes.includes(note.dataset.note as Note);
    }
    // Rewriting the same words would have a screen reader say them again.
    if (this.status.textContent !== status) this.status.textContent = status;
  }
}
