import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { localCompletionSource } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { LibraryName } from "../../library-names.ts";
import { libraryCompletion, typedCompletion } from "./completion.ts";
import type { Editor, EditorOptions } from "./editor.ts";
import { libraryCallMarks, statedResultMarks } from "./marks.ts";
import { language, siteTheme } from "./theme.ts";
import { typedEditing } from "./typed.ts";

export function codeMirrorEditor(options: EditorOptions, names: LibraryName[]): Editor {
  const run = (): boolean => {
    options.onRun();
    return true;
  };
  const untyped = [libraryCompletion(names), localCompletionSource];
  const knowledge = new Compartment();
  let known: Extension = autocompletion({ override: untyped, icons: false });
  const extensions = (): Extension => [
    language,
    history(),
    indentOnInput(),
    closeBrackets(),
    bracketMatching(),
    highlightSpecialChars(),
    knowledge.of(known),
    // Tab is left unbound, so it always moves on to the next control.
    keymap.of([
      { key: "Mod-Enter", run },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    options.numbered ? lineNumbers() : [],
    siteTheme,
    statedResultMarks,
    libraryCallMarks(names),
    EditorView.contentAttributes.of({ "aria-label": "Code", tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) options.onChange(state.doc.toString());
    }),
  ];
  const view = new EditorView({
    parent: options.parent,
    doc: options.code,
    extensions: extensions(),
  });

  return {
    focus: () => view.focus(),
    select: (from, to) => {
      const [anchor, head] = [from, to].map((at) => Math.min(at, view.state.doc.length));
      view.focus();
      view.dispatch({ selection: { anchor: anchor ?? 0, head }, scrollIntoView: true });
    },
    useTypes: (types) => {
      const override = [typedCompletion(names, types.ask)];
      known = [autocompletion({ override, icons: false }), typedEditing(types)];
      // A completion that was left waiting would otherwise open in an editor without the focus.
      if (!view.hasFocus) closeCompletion(view);
      view.dispatch({ effects: knowledge.reconfigure(known) });
    },
    replace: (code) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: code },
        annotations: isolateHistory.of("full"),
      }),
    startAfresh: (code) =>
      view.setState(EditorState.create({ doc: code, extensions: extensions() })),
  };
}
