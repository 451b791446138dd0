import { plainSpelling } from "../../../reference/spelling.ts";
import { replaceAddress } from "../../../ui/client/address.ts";
import { part } from "../../../ui/client/dom.ts";

/** The rows whose names hold every word or, failing that, whose summaries and notes do. */
function matching(rows: HTMLElement[], query: string): HTMLElement[] {
  const words = plainSpelling(query).replace(/\(\)/g, "").split(/\s+/);
  const holdsAll = (text: string): boolean =>
    words.every((word) => plainSpelling(text).includes(word));
  const named = rows.filter((row) => holdsAll(row.dataset.names ?? ""));
  return named.length > 0 ? named : rows.filter((row) => holdsAll(row.textContent));
}

/** Filters a Coming-from table, and keeps the query in the URL so that Back returns to it. */
export class NameFilter extends HTMLElement {
  connectedCallback(): void {
    const input = part(this, "input", HTMLInputElement);
    input.value ||= new URL(location.href).searchParams.get("q") ?? "";
    if (input.value) this.#show(input.value);
    input.addEventListener("input", () => {
      this.#show(input.value);
      // The table shrinks, which could leave what is left of it above the screen.
      if (this.getBoundingClientRect().top < 0) this.scrollIntoView();
      const query = input.value && `?${new URLSearchParams({ q: input.value }).toString()}`;
      replaceAddress(location.pathname + query);
    });
  }

  #show(query: string): void {
    const rows = [...this.querySelectorAll<HTMLElement>("[data-names]")];
    const shown = new Set(matching(rows, query));
    const isWhole = shown.size === rows.length;
    for (const row of rows) row.hidden = !shown.has(row);
    for (const section of this.querySelectorAll("section")) {
      section.hidden = !section.querySelector("[data-names]:not([hidden])");
    }
    part(this, "[data-unfiltered-only]", HTMLElement).hidden = !isWhole;
    part(this, ".none", HTMLElement).hidden = shown.size > 0;
    part(this, "[role=status]", HTMLElement).textContent =
      `${isWhole ? "" : `${shown.size} of `}${rows.length} names`;
  }
}
