import {
  type Completion,
  type CompletionContext,
  type CompletionSource,
  insertCompletionText,
  pickedCompletion,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorView } from "@codemirror/view";
import { element, inlineCode } from "../../../../ui/client/dom.ts";
import type { LibraryName } from "../../library-names.ts";
import type { Ask, Description } from "../../types/protocol.ts";
import { importFor } from "./add-import.ts";

/** Syntax nodes in which a library name would be no help. */
const QUIET_NODES = /Comment$|String$|^RegExp$|^Number$|^PropertyDefinition$/;
/** The ends of things that are plainly no iterator. */
const NO_ITERATOR = /(?:\b(?:console|Math|JSON|Object|Array|Number|String|Promise)|["'`])\.$/;

function completeAndImport(view: EditorView, picked: Completion, from: number, to: number): void {
  const code = view.state.doc.toString();
  const inImport = /import\s*\{[^{}]*$/.test(code.slice(0, from));
  const missing = inImport ? undefined : importFor(code, picked.label);
  const text = insertCompletionText(view.state, picked.label, from, to);
  view.dispatch(
    { ...text, annotations: pickedCompletion.of(picked) },
    // What is added never lies after the name, so the name's own change does not move it.
    { changes: missing && missing.from <= from ? missing : [], sequential: true },
  );
}

function toCompletion({ name, isMethod, parameters, summary }: LibraryName): Completion {
  return {
    label: name,
    detail: parameters,
    info: () => element("div", {}, ...inlineCode(summary)),
    apply: isMethod ? undefined : completeAndImport,
  };
}

const WORD = /^[\w$]*$/;

/** Where the word being written starts, and what precedes it, unless no suggestion would help. */
function placeOf(
  context: CompletionContext,
): { from: number; before: string; afterDot: boolean } | undefined {
  const { state, pos, explicit } = context;
  const from = context.matchBefore(/[\w$]+/)?.from ?? pos;
  const before = state.sliceDoc(Math.max(0, from - 200), from);
  const node = syntaxTree(state).resolveInner(pos, -1);
  const newName = node.name === "VariableDefinition" && node.parent?.name !== "ImportGroup";
  if (newName || QUIET_NODES.test(node.name)) return undefined;
  const afterDot = before.endsWith(".") && !before.endsWith("...");
  // One letter is most often a parameter, and Enter after it should start a line.
  return afterDot || explicit || pos - from >= 2 ? { from, before, afterDot } : undefined;
}

/** Offers the library's methods after a dot, and its constructors elsewhere. */
export function libraryCompletion(names: LibraryName[]): CompletionSource {
  const methods = names.filter(({ isMethod }) => isMethod).map(toCompletion);
  const functions = names.filter(({ isMethod }) => !isMethod).map(toCompletion);

  return (context) => {
    const place = placeOf(context);
    if (!place || NO_ITERATOR.test(place.before)) return null;
    return { from: place.from, options: place.afterDot ? methods : functions, validFor: WORD };
  };
}

/** A name's type, and the start of its documentation. */
export function describedAs({ type, docs }: Description): HTMLElement {
  const prose = docs ? [element("p", {}, ...inlineCode(docs))] : [];
  return element("div", { class: "cm-described" }, element("code", {}, type), ...prose);
}

/** Offers what TypeScript says can stand there, and the constructors that are not imported yet. */
export function typedCompletion(names: LibraryName[], ask: Ask): CompletionSource {
  const untyped = libraryCompletion(names);
  const functions = names.filter(({ isMethod }) => !isMethod).map(toCompletion);
  const methods = new Map(
    names.filter(({ isMethod }) => isMethod).map((each) => [each.name, each]),
  );

  return async (context) => {
    const place = placeOf(context);
    if (!place) return null;
    const [code, at] = [context.state.doc.toString(), context.pos];
    const found = await ask("suggest", code, at).catch(() => "lost" as const);
    if (found === "lost") return untyped(context);
    if (!found) return null;

    const offered = found.isMember ? [] : functions;
    const options = found.names
      .filter(({ name }) => !offered.some(({ label }) => label === name))
      .map(({ name, isLibrary, isNear }): Completion => ({
        label: name,
        detail: isLibrary && place.afterDot ? methods.get(name)?.parameters : undefined,
        boost: isNear ? 0 : -1,
        info: async () => {
          const description = await ask("describeSuggestion", code, at, name).catch(
            () => undefined,
          );
          return description ? describedAs(description) : null;
        },
      }));
    return { from: place.from, options: [...offered, ...options], validFor: WORD };
  };
}
