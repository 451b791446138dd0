import { createTransformerFactory, type TwoslashRenderer } from "@shikijs/twoslash/core";
import { createCssVariablesTheme, createHighlighter, type ShikiTransformer } from "shiki";
import { SnippetProject } from "../../snippets/language-service.ts";
import { isScript } from "../../snippets/snippet.ts";
import { statedResults } from "../../snippets/stated.ts";
import { catalogue, methods, root } from "../site-data.ts";
import { hoverTypes, isLibraryCall } from "./hover-types.ts";

/** One set of variables serves both themes: `code.css` gives each a light and a dark value. */
const theme = createCssVariablesTheme({ name: "iterwise", variablePrefix: "--code-" });
const highlighter = await createHighlighter({
  themes: [theme],
  langs: ["ts", "rust", "sh", "json", "toml"],
});

/** By default, Shiki leaves the rest of a line uncoloured when a busy machine takes long over it. */
const NO_TIME_LIMIT = { tokenizeTimeLimit: 0 };

const project = new SnippetProject(root);
for (const { snippets } of catalogue.documents) {
  for (const { code } of snippets.filter(isScript)) project.add(code);
}

const kindByName = new Map(methods.map(({ name, intent }) => [name, intent.kind]));

/** Types travel in attributes, which keeps them out of copied text and the search index. */
const renderer: TwoslashRenderer = {
  nodeStaticInfo: (info, node) => ({
    type: "element",
    tagName: "span",
    properties: {
      dataType: info.text.replace(/^\((?:alias|method|property|parameter)\) /, ""),
      dataDocs: info.docs || undefined,
      dataKind: isLibraryCall(info.text) ? kindByName.get(info.target) : undefined,
    },
    children: [node],
  }),
};

// Twoslash's own runner sets up a compiler for each snippet; one shared project is far quicker.
const withTypes = createTransformerFactory(
  (code: string) => ({ code, nodes: hoverTypes(project, code) }),
  renderer,
)({ langs: ["ts"] });

function markResults(code: string): ShikiTransformer {
  const stated = statedResults(code);
  return {
    line(node, line) {
      const result = stated.find(
        (each) => line >= each.line && line < each.line + each.text.split("\n").length,
      );
      const ownLine = code.split("\n")[line - 1]?.trimStart().startsWith("//");
      if (result && ownLine)
        this.addClassToHast(node, result.kind === "throw" ? "thrown" : "stated");
    },
  };
}

const plainFrame: ShikiTransformer = {
  pre(node) {
    node.properties = { tabindex: 0 };
  },
};

/** The chooser shows each method's first example again. */
const highlightedBlocks = new Map<string, string>();

/** A whole `<pre>`, with types on hover if it is TypeScript. */
export function highlightBlock(code: string, language: string): string {
  const script = isScript({ language });
  const key = `${language}\n${code}`;
  const html =
    highlightedBlocks.get(key) ??
    highlighter.codeToHtml(code, {
      theme,
      ...NO_TIME_LIMIT,
      lang: script ? "ts" : language,
      transformers: script ? [withTypes, markResults(code), plainFrame] : [plainFrame],
    });
  highlightedBlocks.set(key, html);
  return html;
}

/** Coloured spans for a fragment of TypeScript, to go inside a `<code>`. It is read as if after `before`. */
export function highlightInline(code: string, before?: string): string {
  return highlighter.codeToHtml(code, {
    theme,
    ...NO_TIME_LIMIT,
    lang: "ts",
    structure: "inline",
    grammarContextCode: before,
  });
}

/** A type on its own would be read as an expression. */
export function highlightType(type: string): string {
  return highlightInline(type, "let a: ");
}

/** A bare signature is not valid TypeScript. */
export function highlightSignature(signature: string): string {
  return highlightInline(signature, "function ");
}
