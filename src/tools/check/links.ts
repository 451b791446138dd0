import Slugger from "github-slugger";
import type { Nodes } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import type { Content } from "../../reference/content.ts";
import type { Document } from "../../reference/document.ts";
import type { Problem } from "../../reference/problem.ts";
import { knownRoutes } from "../../reference/routes.ts";

const ORIGIN = "https://site.invalid";

function anchorsIn({ tree }: Document): string[] {
  const slugger = new Slugger();
  const anchors: string[] = [];
  visit(tree, "heading", (heading) => void anchors.push(slugger.slug(textOf(heading))));
  return anchors;
}

function linkTarget(node: Nodes): string | undefined {
  if (node.type === "link" || node.type === "definition" || node.type === "image") return node.url;
  if (node.type !== "mdxJsxTextElement" && node.type !== "mdxJsxFlowElement") return undefined;
  const href = node.attributes.find((each) => "name" in each && each.name === "href")?.value;
  return typeof href === "string" ? href : undefined;
}

export function checkLinks(content: Content): Problem[] {
  const routes = knownRoutes(content);
  const documents = new Map(
    content.addresses.map(({ url, file }) => [
      url,
      content.documents.find((each) => each.file === file),
    ]),
  );
  const problems: Problem[] = [];
  for (const [pageUrl, document] of documents) {
    if (!document) continue;
    visit(document.tree, (node) => {
      const href = linkTarget(node);
      if (href === undefined) return;
      const url = URL.parse(href, ORIGIN + pageUrl);
      if (url && url.origin !== ORIGIN) return;
      const target = url && documents.get(url.pathname);
      const anchor = url?.hash.slice(1);
      const anchorMissing = anchor && target && !anchorsIn(target).includes(anchor);
      if (url && routes.has(url.pathname) && !anchorMissing) return;
      problems.push({
        file: document.file,
        line: node.position?.start.line ?? 1,
        message: "broken internal link",
        expected: anchorMissing
          ? "a heading on that page"
          : "a page of this site, ending in a slash",
        actual: href,
      });
    });
  }
  return problems;
}
