import type { RootContent } from "mdast";
import { markdownToMdast } from "satteri";
import type { Catalogue, Method } from "../../reference/catalogue.ts";
import type { GuidePage } from "../../reference/content.ts";
import type { Document } from "../../reference/document.ts";
import type { HowToPage } from "../../reference/how-tos.ts";
import { FAMILY_TABLE } from "../method/family-table.ts";
import { pictureText } from "../pictures/pages.ts";
import { plainBody } from "./body.ts";
import type { Linker } from "./links.ts";
import {
  facts,
  familyTable,
  header,
  howTosOf,
  namesElsewhere,
  neighbours,
} from "./method-parts.ts";
import { heading, opening, serialise } from "./nodes.ts";

async function picture(page: Method | Document, methods: Method[]): Promise<RootContent[]> {
  return markdownToMdast(`Step by step: ${await pictureText(page, methods)}`).children;
}

function isHeading(node: RootContent, title: string): boolean {
  const [first] = node.type === "heading" ? node.children : [];
  return first?.type === "text" && first.value === title;
}

export async function methodMarkdown(
  method: Method,
  { methods, howTos }: Catalogue,
  linkTo: Linker,
): Promise<string> {
  const tags = {
    Picture: () => picture(method, methods),
    Instead: () => neighbours(method, methods, linkTo),
  };
  const body = await plainBody(method, tags, linkTo);
  return serialise([
    ...header(method, linkTo),
    ...facts(method),
    heading(2, "Example"),
    ...body.flatMap((node) =>
      isHeading(node, FAMILY_TABLE.before) ? [...familyTable(method, methods, linkTo), node] : node,
    ),
    ...howTosOf(method, howTos, linkTo),
    ...namesElsewhere(method),
  ]);
}

/** A guide or a how-to. */
export async function articleMarkdown(
  page: GuidePage | HowToPage,
  { methods }: Catalogue,
  linkTo: Linker,
): Promise<string> {
  const tags = { ChainPicture: () => picture(page, methods) };
  const { title, description } = page.data;
  return serialise([...opening(title, description), ...(await plainBody(page, tags, linkTo))]);
}
