import { licenceNotices, withDependencies } from "./licences.ts";

/** The packages whose code the site sends to a browser. */
const BROWSER_PACKAGES = [
  "@codemirror/autocomplete",
  "@codemirror/commands",
  "@codemirror/lang-javascript",
  "@codemirror/language",
  "@codemirror/lint",
  "@codemirror/state",
  "@codemirror/view",
  "@lezer/highlight",
  "@lezer/javascript",
  "@types/node",
  "@typescript/vfs",
  "acorn",
  "js-tokens-10",
  "json5",
  "pagefind",
  "stemmer",
  "sucrase",
  "typescript",
  "zod",
];

export function siteLicences(root: string): string {
  return licenceNotices(root, withDependencies(root, BROWSER_PACKAGES));
}
