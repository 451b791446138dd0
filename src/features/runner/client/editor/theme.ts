import { typescriptLanguage } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { styleTags, tags } from "@lezer/highlight";

const token = (name: string): string => `var(--code-token-${name})`;

/** The pages colour a declared name, and the object before a dot, as they do a number. */
export const language = typescriptLanguage.configure({
  props: [
    styleTags({
      "VariableDeclaration/VariableDefinition MemberExpression/VariableName": tags.atom,
    }),
  ],
});

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.operator, tags.function(tags.punctuation)], color: token("keyword") },
  { tag: [tags.string, tags.regexp], color: token("string") },
  { tag: [tags.number, tags.bool, tags.null, tags.atom], color: token("constant") },
  { tag: tags.comment, color: token("comment") },
  { tag: tags.separator, color: token("punctuation") },
  { tag: tags.derefOperator, color: "var(--code-foreground)" },
]);

/** Its measures are those of `.snippet pre`, so that code stays where it was when Edit is pressed. */
const layout = EditorView.theme({
  "&.cm-focused": { outline: "2px solid var(--adapter)", borderRadius: "2px" },
  ".cm-scroller": { font: "inherit" },
  ".cm-content": { padding: "0.75rem 0", caretColor: "var(--ink) !important" },
  ".cm-content:focus-visible": { outline: "none" },
  ".cm-line": { padding: "0 1rem 0 var(--code-indent)" },
  ".cm-line.thrown": { width: "0", minWidth: "100%", whiteSpace: "pre-wrap" },
  ".cm-line [data-kind], .cm-line [data-kind] *": { color: "var(--kind)", fontWeight: "600" },
  ".cm-gutters": {
    border: "0",
    borderRadius: "0 0 0 var(--radius)",
    background: "var(--raised)",
    color: "var(--muted)",
  },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "2.2rem", padding: "0 0 0 0.5rem" },
  ".cm-specialChar": { color: "var(--danger)" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--rule)" },
  "&.cm-focused .cm-nonmatchingBracket": { background: "none", color: "var(--danger)" },
  ".cm-tooltip": {
    border: "1px solid var(--rule)",
    borderRadius: "6px",
    background: "var(--raised)",
    boxShadow: "var(--shadow)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    minWidth: "min(15rem, 80vw)",
    maxWidth: "min(24rem, 90vw)",
    maxHeight: "13em",
    padding: "0.25rem",
    fontFamily: "var(--mono)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": {
    padding: "0.3rem 0.5rem",
    borderRadius: "4px",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--sunken)",
    boxShadow: "inset 2px 0 var(--adapter)",
    color: "var(--ink)",
  },
  ".cm-completionMatchedText": { fontWeight: "700", textDecoration: "none" },
  ".cm-completionDetail": { margin: "0", color: "var(--muted)", fontStyle: "normal" },
  ".cm-tooltip.cm-completionInfo": { padding: "0.4rem 0.7rem", font: "0.85rem/1.5 var(--sans)" },
  ".cm-tooltip.cm-tooltip-hover, .cm-tooltip.cm-described": {
    maxWidth: "min(38rem, 100vw - 1rem)",
    font: "0.85rem/1.5 var(--sans)",
    overflowWrap: "anywhere",
  },
  ".cm-tooltip-hover .cm-described, .cm-tooltip.cm-described, .cm-diagnostic": {
    padding: "0.45rem 0.7rem",
  },
  ".cm-tooltip-section:not(:first-child)": { borderTop: "1px solid var(--rule) !important" },
  ".cm-described code": { whiteSpace: "pre-wrap", overflowWrap: "anywhere" },
  ".cm-described p": { marginTop: "0.35rem", color: "var(--muted)" },
  ".cm-diagnostic-error": { margin: "0", borderLeft: "2px solid var(--danger)" },
  ".cm-lintRange-error": {
    backgroundImage: "none",
    // WebKit drops the shorthand for these.
    textDecorationLine: "underline",
    textDecorationStyle: "wavy",
    textDecorationColor: "var(--danger)",
    textDecorationThickness: "1px",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "0.25em",
  },
  // With no room beside the list, the summary goes under it and not over it.
  ".cm-completionInfo-left-narrow, .cm-completionInfo-right-narrow": {
    inset: "calc(100% + 0.25rem) 0 auto !important",
    width: "auto !important",
    maxWidth: "none !important",
  },
});

export const siteTheme = [layout, syntaxHighlighting(colours)];
