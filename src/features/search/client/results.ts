import { element, inlineCode } from "../../../ui/client/dom.ts";
import { href } from "../../../ui/href.ts";
import type { GoalMatch } from "../goal-search.ts";
import type { TextMatch } from "../text-matches.ts";

/** The kinds of page whose title is not a method's name. An object would also have "constructor". */
const PROSE_LABELS = new Map([
  ["how-to", "How-to"],
  ["guide", "Guide"],
]);

function result(url: string, kind: string, head: Node[], ...lines: Node[]): HTMLLIElement {
  const mark = element("span", { class: "kind-mark", "data-kind": kind });
  const heading = element(
    "span",
    { class: "result-head" },
    mark,
    ...head.flatMap((node) => [node, " "]),
  );
  return element(
    "li",
    {},
    element("a", { class: "result", href: url, "data-kind": kind }, heading, ...lines),
  );
}

function titleOf(kind: string, title: string): HTMLElement {
  const label = PROSE_LABELS.get(kind);
  if (!label) return element("code", { class: "method-name" }, title);
  return element(
    "span",
    { class: "result-title" },
    element("b", {}, ...inlineCode(title)),
    " ",
    element("small", {}, label),
  );
}

function variantsLine(variants: GoalMatch["variants"]): HTMLElement {
  const names = variants.flatMap(({ id }) => [" ", element("code", {}, id)]);
  return element("span", { class: "result-variants" }, "Variants:", ...names);
}

export function goalResult({ entry, url, why, variants }: GoalMatch): HTMLLIElement {
  const { kind, title, summary, example } = entry;
  const head = [titleOf(kind, title), element("span", { class: "result-why" }, why)];
  const lines: Node[] = [element("span", {}, ...inlineCode(summary))];
  if (example) {
    lines.push(
      element(
        "code",
        { class: "result-example" },
        `${example.call} → `,
        element("b", {}, example.result),
      ),
    );
  }
  if (variants.length > 0) lines.push(variantsLine(variants));
  return result(href(url), kind, head, ...lines);
}

/** Rebuilds an excerpt from its text and marks alone, so that nothing in it can act as markup. */
function excerptNodes(html: string): (Node | string)[] {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  return Array.from(body.childNodes, ({ nodeName, textContent }) =>
    nodeName === "MARK" ? element("mark", {}, textContent ?? "") : (textContent ?? ""),
  );
}

export function textResult({ url, kind, title, excerpt }: TextMatch): HTMLLIElement {
  return result(
    url,
    kind,
    [titleOf(kind, title)],
    element("span", { class: "result-excerpt" }, ...excerptNodes(excerpt)),
  );
}
