import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import { parseOptions, type Snippet } from "./snippet.ts";

export function extractSnippets(tree: Root): Snippet[] {
  const snippets: Snippet[] = [];
  visit(tree, "code", (node) => {
    snippets.push({
      language: node.lang ?? "",
      code: node.value,
      options: parseOptions(node.meta ?? ""),
      line: (node.position?.start.line ?? 0) + 1,
    });
  });
  return snippets;
}
