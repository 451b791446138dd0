import { copyWithNotice } from "../../../ui/client/copy.ts";
import { element, inlineCode } from "../../../ui/client/dom.ts";
import { playgroundUrl } from "../../../ui/share-link.ts";
import type { Match } from "../shortlist.ts";
import type { MatchDrawing } from "./match-drawing.ts";

type MethodPages = Record<string, [url: string, kind: string, summary: string] | undefined>;

export interface Pages {
  methods: MethodPages;
  howTos: Record<string, [url: string, title: string] | undefined>;
}

/** Nearly every chain has these, so they get a link but no explanation. */
const TAKEN_FOR_GRANTED = ["iter", "collect"];

function codeOf({ pieces }: Match, pages: MethodPages): HTMLElement {
  const parts = pieces.flatMap(({ text, isMethod }): (Node | string)[] => {
    const page = isMethod && pages[text];
    if (page)
      return [element("a", { href: page[0], "data-kind": page[1], class: "method-name" }, text)];
    // A long chain wraps before a call, and not in the middle of a name.
    return text.endsWith(").") ? [text.slice(0, -1), element("wbr"), "."] : [text];
  });
  return element("code", {}, ...parts);
}

/** A match has one `code` element, its chain, so the names in a summary are set as variables. */
function summary(text: string): (Node | string)[] {
  return inlineCode(text, "var");
}

function explanations({ pieces }: Match, pages: MethodPages): HTMLElement[] {
  const names = new Set(pieces.filter(({ isMethod }) => isMethod).map(({ text }) => text));
  const notable = [...names].filter((name) => !TAKEN_FOR_GRANTED.includes(name));
  return (notable.length > 0 ? notable : [...names]).map((name) =>
    element("p", {}, element("b", {}, name), " ", ...summary(pages[name]?.[2] ?? "")),
  );
}

/** A how-to says what the whole chain is for, which tells the reader more than each method would. */
function notes(match: Match, { methods, howTos }: Pages): HTMLElement[] {
  const page = howTos[match.howTo ?? ""];
  const lines = page
    ? [
        element(
          "p",
          { class: "match-how-to" },
          "How-to: ",
          element("a", { href: page[0] }, page[1]),
        ),
      ]
    : explanations(match, methods);
  const mapNote = element("p", {}, "The result is a Map with these entries.");
  return match.givesMap ? [...lines, mapNote] : lines;
}

function itemFor(match: Match, pages: Pages, drawing: MatchDrawing): HTMLLIElement {
  const copy = element("button", { type: "button", class: "button quiet" }, "Copy");
  copy.addEventListener("click", () => void copyWithNotice(copy, match.code));
  const open = element(
    "a",
    { href: playgroundUrl(match.program), class: "button quiet" },
    "Open in the playground",
  );
  const draw = element(
    "button",
    { type: "button", class: "button quiet", "aria-expanded": "false" },
    "Draw",
  );
  const item = element(
    "li",
    { class: "card" },
    codeOf(match, pages.methods),
    element("div", { class: "match-notes" }, ...notes(match, pages)),
    element("div", { class: "match-actions" }, draw, copy, open),
  );
  draw.addEventListener("click", () => drawing.toggle(item, draw, match.program));
  return item;
}

/** The list of matches. An item that stays is left in place, so that it keeps the focus. */
export class MatchList {
  #items = new Map<string, HTMLLIElement>();

  constructor(
    private list: HTMLOListElement,
    private pages: Pages,
    private drawing: MatchDrawing,
  ) {}

  get length(): number {
    return this.#items.size;
  }

  show(matches: Match[]): void {
    if (matches.length === 0) this.drawing.close();
    const earlier = this.#items;
    this.#items = new Map(
      matches.map((match) => [
        match.code,
        earlier.get(match.code) ?? itemFor(match, this.pages, this.drawing),
      ]),
    );
    for (const [code, item] of earlier) if (!this.#items.has(code)) item.remove();
    [...this.#items.values()].forEach((item, index) => {
      const occupant = this.list.children.item(index);
      if (occupant !== item) this.list.insertBefore(item, occupant);
    });
  }
}
