import { element } from "../../../../ui/client/dom.ts";
import { href } from "../../../../ui/href.ts";
import type { LibraryName } from "../../library-names.ts";
import type { Editor, EditorOptions } from "./editor.ts";

async function loadNames(): Promise<LibraryName[]> {
  try {
    return (await (await fetch(href("/playground/names.json"))).json()) as LibraryName[];
  } catch {
    // The editor works without them, only with less to complete.
    return [];
  }
}

/** Keeps a saved edit within reach when CodeMirror cannot be downloaded. */
function plainEditor({ parent, code, onChange }: EditorOptions): Editor {
  const attributes = { "aria-label": "Code", spellcheck: "false", autocapitalize: "off" };
  const area = element("textarea", { ...attributes, wrap: "off" }, code);
  area.rows = code.split("\n").length + 1;
  area.oninput = () => onChange(area.value);
  parent.append(area);
  return {
    focus: () => area.focus(),
    select: (from, to) => {
      area.focus();
      area.setSelectionRange(from, to);
    },
    useTypes: () => undefined,
    replace: (next) => onChange((area.value = next)),
    startAfresh: (next) => void (area.value = next),
  };
}

export async function openEditor(options: EditorOptions): Promise<Editor> {
  const [loaded, names] = await Promise.all([
    import("./code-mirror.ts").catch(() => undefined),
    loadNames(),
  ]);
  return loaded ? loaded.codeMirrorEditor(options, names) : plainEditor(options);
}
