import { copyWithNotice } from "../../../ui/client/copy.ts";
import { element, part } from "../../../ui/client/dom.ts";
import {
  fitsInLink,
  type LinkFault,
  MOST_SHARED_BYTES,
  playgroundUrl,
  readSharedLink,
} from "../../../ui/share-link.ts";
import type { Editor } from "./editor/editor.ts";
import { openEditor } from "./editor/open-editor.ts";
import { notify } from "./notify.ts";
import { actionButton, RunControls } from "./run-controls.ts";
import { DRAFT_KEY, linkKey, loadEdit, NOT_SAVED, saveEdit } from "./saved-edits.ts";
import { TypeCheck } from "./type-check.ts";

const LINK_LIMIT = `${MOST_SHARED_BYTES / 1000} kB`;
const FAULTS: Record<LinkFault, string> = {
  damaged: "This link is damaged, so its code cannot be read. It may have been cut short.",
  oversized: `This link is too large to open: a link holds at most ${LINK_LIMIT} of code.`,
  newer: "This link was made by a newer version of this site. Reload the page to try again.",
};

/** It shows one of two things, saved apart: the reader's own draft, or the code in a link. */
export class Playground extends HTMLElement {
  private readonly controls = new RunControls(this);
  private readonly linkNote = part(this, "[data-link-note]", HTMLElement);
  private readonly shareRow = part(this, "[data-share]", HTMLElement);
  private readonly starter = part(this, "pre", HTMLPreElement).textContent;
  private readonly typeCheck = new TypeCheck({
    editor: () => this.editor,
    retry: () => {
      actionButton(this, "check").focus();
      this.checkTypes();
    },
  });
  private editor: Editor | undefined;
  private key = DRAFT_KEY;
  private original = "";
  private code = "";

  connectedCallback(): void {
    const on = (action: string, act: (button: HTMLButtonElement) => unknown): void => {
      const button = actionButton(this, action);
      button.onclick = () => act(button);
    };
    on("run", () => this.controls.run(this.code));
    on("draw", () => this.controls.draw(this.code));
    on("check", () => this.checkTypes());
    on("copy", (button) => copyWithNotice(button, this.code));
    on("share", (button) => this.share(button));
    on("reset", () => {
      this.controls.clear();
      this.editor?.replace(this.original);
    });
    addEventListener("hashchange", () => this.openAddress());
    document.addEventListener("click", keepFragment);
    this.openAddress();
    void this.showEditor();
  }

  private checkTypes(): void {
    this.controls.start("check", this.typeCheck.task, this.code);
  }

  private async showEditor(): Promise<void> {
    const { code } = this;
    this.editor = await openEditor({
      parent: part(this, ".snippet-editor", HTMLElement),
      code,
      numbered: true,
      onRun: () => this.controls.run(this.code),
      onChange: (changed) => {
        this.hold(changed);
        notify(this, saveEdit(this.key, { code: changed }, this.original) ? "" : NOT_SAVED);
      },
    });
    // The address may have changed while the editor was loading.
    if (code !== this.code) this.editor.startAfresh(this.code);
    this.typeCheck.equipEditor();
    this.dataset.editing = "";
  }

  private openAddress(): void {
    const link = readSharedLink(location.hash);
    // The editor ends every line with a line feed alone.
    const shared = link && "code" in link ? link.code.replace(/\r\n?/g, "\n") : undefined;
    this.key = shared === undefined ? DRAFT_KEY : linkKey(shared);
    this.original = shared ?? this.starter;
    this.linkNote.hidden = shared === undefined;
    this.hold(loadEdit(this.key)?.code ?? this.original);
    this.controls.clear();
    notify(
      this,
      link && "fault" in link ? `${FAULTS[link.fault]} Your own draft is shown instead.` : "",
    );
    this.editor?.startAfresh(this.code);
    // The plain block stands in until the editor comes, and must show what Run would run.
    const standIn = part(this, "pre code", HTMLElement);
    if (standIn.textContent !== this.code) {
      standIn.replaceChildren(element("span", { class: "line" }, this.code));
    }
  }

  private hold(code: string): void {
    this.code = code;
    this.shareRow.hidden = true;
    part(this.linkNote, "span", HTMLElement).textContent =
      code === this.original
        ? "This code came from a link. Nothing runs until you press Run or Draw."
        : "You have edited this link's code. Reset brings back what was shared.";
  }

  private async share(button: HTMLButtonElement): Promise<void> {
    if (!fitsInLink(this.code)) {
      notify(this, `This code is too large for a link, which holds at most ${LINK_LIMIT}.`);
      return;
    }
    const { href: url } = new URL(playgroundUrl(this.code), location.href);
    const field = part(this.shareRow, "input", HTMLInputElement);
    this.shareRow.hidden = false;
    field.value = url;
    field.onfocus = () => field.select();
    await copyWithNotice(button, url);
  }
}

/** Following "Skip to content" in the usual way would take a link's code out of the address. */
function keepFragment(event: MouseEvent): void {
  const anchor = event.target instanceof Element ? event.target.closest("a[href^='#']") : null;
  const target = anchor && document.getElementById(anchor.getAttribute("href")?.slice(1) ?? "");
  if (!target) return;
  event.preventDefault();
  target.tabIndex = -1;
  target.focus();
  target.addEventListener("blur", () => target.removeAttribute("tabindex"), { once: true });
}
