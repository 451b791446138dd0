/** What the editor gains from TypeScript: errors as the reader writes, and the type of each name. */
import { linter, nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  closeHoverTooltips,
  type Command,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  showTooltip,
  type Tooltip,
} from "@codemirror/view";
import { describedAs } from "./completion.ts";
import type { Types } from "./editor.ts";

const PAUSE_MS = 400;

function liveFaults({ ask, onFaults }: Types): Extension {
  return linter(
    async (view) => {
      const { doc } = view.state;
      const faults = await ask("faults", doc.toString()).catch(() => undefined);
      if (!faults || doc !== view.state.doc) return [];
      onFaults(faults);
      return faults.map(({ from, to, message, advice }) => ({
        from,
        to,
        message: `${message}\n${advice}`.trim(),
        severity: "error",
      }));
    },
    { delay: PAUSE_MS },
  );
}

async function typeAt(
  { doc }: EditorState,
  at: number,
  { ask }: Types,
): Promise<(Tooltip & { type: string }) | null> {
  const found = await ask("describe", doc.toString(), at).catch(() => undefined);
  if (!found) return null;
  return {
    pos: found.from,
    end: found.to,
    type: found.type,
    create: () => ({ dom: describedAs(found) }),
  };
}

const setCursorTip = StateEffect.define<Tooltip | null>();

/** The type that the keyboard asked for, which stays until the cursor moves. */
const cursorTip = StateField.define<Tooltip | null>({
  create: () => null,
  update(tip, { effects, selection, docChanged }) {
    for (const effect of effects) if (effect.is(setCursorTip)) return effect.value;
    return selection || docChanged ? null : tip;
  },
  provide: (field) => [
    showTooltip.from(field),
    EditorView.focusChangeEffect.of((_, isFocused) => (isFocused ? null : setCursorTip.of(null))),
  ],
});

/** A screen reader is told too, as it cannot see the tooltip. */
function showType(types: Types): Command {
  return (view) => {
    const { doc, selection } = view.state;
    void typeAt(view.state, selection.main.head, types).then((tip) => {
      if (doc !== view.state.doc) return;
      const announcement = EditorView.announce.of(tip?.type ?? "There is no type at the cursor.");
      view.dispatch({ effects: [closeHoverTooltips, setCursorTip.of(tip), announcement] });
    });
    return true;
  };
}

const closeType: Command = (view) => {
  if (!hasHoverTooltips(view.state) && !view.state.field(cursorTip)) return false;
  view.dispatch({ effects: [closeHoverTooltips, setCursorTip.of(null)] });
  return true;
};

export function typedEditing(types: Types): Extension {
  return [
    liveFaults(types),
    hoverTooltip(({ state }, at) => typeAt(state, at, types), { hideOnChange: true }),
    cursorTip,
    keymap.of([
      { key: "F2", run: showType(types) },
      { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
      { key: "Escape", run: closeType },
    ]),
  ];
}
