import type { RootContent } from "mdast";
import type { Content, MethodPage } from "../../reference/content.ts";
import type { Problem } from "../../reference/problem.ts";
import { inFrontmatter, locate } from "../../reference/yaml.ts";
import { isScript } from "../../snippets/snippet.ts";

/** The parts of a method page, in reading order. */
function requiredParts({ intent, data }: MethodPage): string[] {
  const pictured = intent.kind === "adapter" || intent.kind === "consumer";
  return [
    ...(pictured ? ["<Picture />"] : []),
    "## In practice",
    "## Watch out",
    "<Instead />",
    ...(data.origin === "none" ? [] : ["## In Rust"]),
    "## In plain JavaScript",
  ];
}

function partName(node: RootContent): string | undefined {
  if (node.type === "mdxJsxFlowElement") return `<${node.name ?? ""} />`;
  const [first] = node.type === "heading" && node.depth === 2 ? node.children : [];
  return first?.type === "text" ? `## ${first.value}` : undefined;
}

function checkPage(page: MethodPage, methods: Set<string | undefined>): Problem[] {
  const { file, data, snippets } = page;
  const problems: Problem[] = [];
  const required = requiredParts(page);
  const present = page.tree.children
    .map(partName)
    .filter((part) => part && required.includes(part));
  if (present.join() !== required.join()) {
    const [expected, actual] = [required.join(", "), present.join(", ")];
    problems.push({ file, line: 1, message: "parts missing or out of order", expected, actual });
  }
  if (snippets.filter(isScript).length < 3) {
    problems.push({ file, line: 1, message: "needs a first example, a real one and a pitfall" });
  }
  const hasRust = snippets.some(({ language }) => language === "rust");
  if (data.origin === "extra") {
    if (!hasRust)
      problems.push({ file, line: 1, message: "needs the usual Rust way, as a snippet" });
  } else if (data.origin !== "none" && !(hasRust && data.rustDocs && data.names.rust.length > 0)) {
    problems.push({ file, line: 1, message: "needs rustDocs, names.rust and a Rust snippet" });
  }
  for (const [index, { method }] of data.instead.entries()) {
    const report = (message: string, expected: string): void => {
      const place = locate(inFrontmatter(page, "instead", index));
      problems.push({ ...place, message, expected, actual: method });
    };
    if (!methods.has(method) || method === page.name) {
      report("broken internal link in instead", "another method that has a page");
    } else if (page.family?.members.some(({ name }) => name === method)) {
      report("instead repeats a row of the family's table", "a method from outside the family");
    }
  }
  return problems;
}

export function checkPageFormat(content: Content): Problem[] {
  const methods = new Set(content.addresses.map(({ method }) => method));
  return content.methods.flatMap((page) => checkPage(page, methods));
}
