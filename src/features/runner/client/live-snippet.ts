import { element, part } from "../../../ui/client/dom.ts";
import type { CodeSnippet } from "./code-snippet.ts";
import type { Editor } from "./editor/editor.ts";
import { openEditor } from "./editor/open-editor.ts";
import { notify } from "./notify.ts";
import { actionButton, RunControls } from "./run-controls.ts";
import { NOT_SAVED, saveEdit, snippetKey } from "./saved-edits.ts";

export const snippets = [...document.querySelectorAll<CodeSnippet>("code-snippet")];
const originals = snippets.map(({ original }) => original);

export function keyOf(snippet: CodeSnippet): string {
  return snippetKey(location.pathname, originals, snippets.indexOf(snippet));
}

/** A snippet that has been run or edited. */
class LiveSnippet {
  private readonly controls: RunControls;
  private editor: Promise<Editor> | undefined;

  constructor(private readonly snippet: CodeSnippet) {
    this.controls = new RunControls(snippet);
    // A page can show several outputs, and each landmark needs a name of its own.
    const label = `Output of example ${snippets.indexOf(snippet) + 1}`;
    part(snippet, ".run-output", HTMLElement).ariaLabel = label;
  }

  run(): void {
    actionButton(this.snippet, "reset").disabled = false;
    this.controls.run(this.snippet.code);
  }

  draw(): void {
    this.controls.draw(this.snippet.code);
  }

  async edit(): Promise<void> {
    (await this.showEditor(this.snippet.code)).focus();
  }

  /** The editor is hidden and not thrown away, so Edit and then Undo take back a Reset. */
  async reset(): Promise<void> {
    this.controls.clear();
    (await this.editor)?.replace(this.snippet.original);
    delete this.snippet.dataset.editing;
    actionButton(this.snippet, "draw").hidden = true;
    actionButton(this.snippet, "edit").focus();
    actionButton(this.snippet, "reset").disabled = true;
  }

  async showEditor(code: string): Promise<Editor> {
    const { snippet } = this;
    const editor = await (this.editor ??= this.makeEditor(code));
    snippet.dataset.editing = "";
    actionButton(snippet, "draw").hidden = false;
    actionButton(snippet, "reset").disabled = false;
    return editor;
  }

  private makeEditor(code: string): Promise<Editor> {
    const parent = element("div", { class: "snippet-editor" });
    part(this.snippet, "pre", HTMLPreElement).after(parent);
    this.hold(code);
    return openEditor({
      parent,
      code,
      onRun: () => this.run(),
      onChange: (changed) => {
        this.hold(changed);
        const edit = { code: changed, position: snippets.indexOf(this.snippet) };
        const saved = saveEdit(keyOf(this.snippet), edit, this.snippet.original);
        notify(this.snippet, saved ? "" : NOT_SAVED);
      },
    });
  }

  private hold(code: string): void {
    this.snippet.edited = code;
    const label = code === this.snippet.original ? "TypeScript" : "Edited";
    part(this.snippet, ".snippet-label", HTMLElement).textContent = label;
  }
}

const live = new Map<CodeSnippet, LiveSnippet>();

export function liveSnippet(snippet: CodeSnippet): LiveSnippet {
  const found = live.get(snippet) ?? new LiveSnippet(snippet);
  live.set(snippet, found);
  return found;
}
