import { copyWithNotice } from "../../../ui/client/copy.ts";
import { part } from "../../../ui/client/dom.ts";
import type { CodeSnippet } from "./code-snippet.ts";
import { keysOfPage } from "./edit-keys.ts";
import { notify } from "./notify.ts";

/** The little that a snippet needs before anyone presses Run or Edit. */
class SnippetElement extends HTMLElement implements CodeSnippet {
  edited: string | undefined;

  get original(): string {
    return part(this, "pre", HTMLPreElement).textContent;
  }

  get code(): string {
    return this.edited ?? this.original;
  }

  connectedCallback(): void {
    this.onclick = ({ target }) => {
      if (!(target instanceof HTMLButtonElement)) return;
      const { action } = target.dataset;
      if (action === "copy") void copyWithNotice(target, this.code);
      if (action === "run" || action === "draw" || action === "edit" || action === "reset") {
        import("./live-snippet.ts").then(
          ({ liveSnippet }) => liveSnippet(this)[action](),
          () =>
            notify(this, "This could not be loaded. Check your connection, then reload the page."),
        );
      }
    };
  }
}

export function setUpSnippets(): void {
  customElements.define("code-snippet", SnippetElement);
  if (keysOfPage().length === 0) return;
  void import("./restore-edits.ts").then(({ restoreEdits }) => restoreEdits());
}
