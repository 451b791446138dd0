import { slug } from "github-slugger";
import type { RootContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Method } from "../../reference/catalogue.ts";
import type { HowToPage } from "../../reference/how-tos.ts";
import type { Section } from "../../ui/frame/sections.ts";
import { FAMILY_TABLE } from "./family-table.ts";

/** The sections that the template adds to what a page's author wrote. */
export const SECTIONS = {
  example: { id: "example", title: "Example" },
  facts: { id: "at-a-glance", title: "At a glance" },
  parameters: { id: "parameters", title: "Parameters" },
  throws: { id: "throws", title: "Throws" },
  instead: { id: "instead", title: "Instead, use…" },
  howTos: { id: "how-tos", title: "How-tos" },
  names: { id: "names-elsewhere", title: "Names elsewhere" },
} satisfies Record<string, Section>;

/** The facts, the family's table and the parameters stand between the first example and this heading. */
export const AFTER_EXAMPLE = "In practice";

function sectionsAt(node: RootContent): Section[] {
  if (node.type === "mdxJsxFlowElement" && node.name === "Instead") {
    return [SECTIONS.throws, SECTIONS.instead];
  }
  if (node.type !== "heading" || node.depth !== 2) return [];
  const title = textOf(node);
  return [{ id: slug(title), title }];
}

/** Every section of a method's page, in reading order. */
export function sectionsOf(method: Method, howTos: HowToPage[]): Section[] {
  const { name, family, declaration, tree } = method;
  const isUsed = howTos.some(({ uses }) => [...uses.inAnswer, ...uses.later].includes(name));
  return [
    SECTIONS.example,
    SECTIONS.facts,
    ...(family ? [FAMILY_TABLE] : []),
    ...(declaration.parameters.length > 0 ? [SECTIONS.parameters] : []),
    ...tree.children.flatMap(sectionsAt),
    ...(isUsed ? [SECTIONS.howTos] : []),
    SECTIONS.names,
  ];
}
