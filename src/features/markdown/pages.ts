import type { RootContent } from "mdast";
import { markdownToMdast } from "satteri";
import type { Catalogue, Method } from "../../reference/catalogue.ts";
import type { GuidePage } from "../../reference/content.ts";
import type { Document } from "../../reference/document.ts";
import type { HowToPage } from "../../reference/how-tos.ts";
import { behaviourOf } from "../method/behaviour.ts";
import { AFTER_EXAMPLE, SECTIONS } from "../method/sections.ts";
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
  parameters,
  throws,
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
  const behaviour = await behaviourOf(method);
  const tags = {
    Picture: () => picture(method, methods),
    Instead: () => [...throws(method, behaviour), ...neighbours(method, methods, linkTo)],
  };
  const body = await plainBody(method, tags, linkTo);
  const added = [
    ...facts(method, behaviour),
    ...familyTable(method, methods, linkTo),
    ...parameters(method),
  ];
  return serialise([
    ...header(method, behaviour, linkTo),
    heading(2, SECTIONS.example.title),
    ...body.flatMap((node) => (isHeading(node, AFTER_EXAMPLE) ? [...added, node] : node)),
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
