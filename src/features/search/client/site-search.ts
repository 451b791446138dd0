import { part } from "../../../ui/client/dom.ts";
import type { SearchPanel } from "./panel.ts";

function isTyping(target: EventTarget | null): boolean {
  const fields = "textarea, select, input:not([type=checkbox], [type=radio])";
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(fields));
}

/** The search box. It stays this small until it is used, and then loads the rest. */
export class SiteSearch extends HTMLElement {
  #panel: Promise<SearchPanel> | undefined;

  connectedCallback(): void {
    const input = part(this, "[type=search]", HTMLInputElement);
    const load = (): Promise<SearchPanel> =>
      (this.#panel ??= import("./panel.ts").then(({ SearchPanel }) => new SearchPanel(this)));

    const prepare = (): void => void load().catch(() => this.#sayNotLoaded());

    input.addEventListener("focus", prepare);
    this.#leaveOnEscape(input);
    part(this, "form", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      load().then(
        (panel) => panel.submit(),
        () => input.form?.submit(),
      );
    });
    document.addEventListener("keydown", (event) => {
      const modified = event.ctrlKey || event.metaKey;
      const wanted = modified
        ? event.key.toLowerCase() === "k"
        : event.key === "/" && !isTyping(event.target);
      if (!wanted || event.defaultPrevented) return;
      event.preventDefault();
      input.focus();
      input.select();
    });
    if (this.dataset.variant === "page" || document.activeElement === input) prepare();
  }

  #sayNotLoaded(): void {
    part(this, ".search-panel", HTMLElement).hidden = false;
    part(this, "[data-note=not-loaded]", HTMLElement).hidden = false;
  }

  /** Esc closes the panel, keeps the query, and gives the focus back to where it came from. */
  #leaveOnEscape(input: HTMLInputElement): void {
    let origin: HTMLElement | undefined;
    this.addEventListener("focusin", ({ relatedTarget: from }) => {
      if (from instanceof HTMLElement && !this.contains(from)) origin = from;
    });
    this.addEventListener("focusout", ({ relatedTarget: to }) => {
      // A visit to another window is not the end of this search.
      if (document.hasFocus() && !this.contains(to as Node | null)) origin = undefined;
    });
    this.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || event.isComposing) return;
      event.preventDefault();
      if (origin?.isConnected) origin.focus();
      else if (event.target === input) input.blur();
      else input.focus();
      part(this, ".search-panel", HTMLElement).hidden = this.dataset.variant !== "page";
    });
  }
}
