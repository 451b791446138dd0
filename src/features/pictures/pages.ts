import { visit } from "unist-util-visit";
import type { MethodPage } from "../../reference/content.ts";
import type { Document } from "../../reference/document.ts";
import type { HowToPage } from "../../reference/how-tos.ts";
import { messageOf } from "../../reference/problem.ts";
import { isScript } from "../../snippets/snippet.ts";
import { writtenCalls } from "./calls.ts";
import { describePicture } from "./describe.ts";
import type { Picture } from "./model.ts";
import { type PagePicture, recordChain, recordMethod } from "./record.ts";
import { describeTimed } from "./timed/describe.ts";
import type { TimedPicture } from "./timed/model.ts";
import { isTimedMethod, recordTimed } from "./timed/record.ts";

/** Whether its picture is of pulls from an `Iter`. */
export function isPictured({ name, intent }: MethodPage): boolean {
  return (intent.kind === "adapter" || intent.kind === "consumer") && !isTimedMethod(name);
}

/** Whether its picture has a time axis. A constructor has no other kind, and most have none. */
export function isTimed(page: MethodPage): boolean {
  if (page.intent.kind === "constructor") return linesOfTag("Picture", page).length > 0;
  return isTimedMethod(page.name);
}

export function linesOfTag(tag: string, page: Document): number[] {
  const lines: number[] = [];
  visit(page.tree, (node) => {
    if ("name" in node && node.name === tag) lines.push(node.position?.start.line ?? 0);
  });
  return lines;
}

/** The tag takes no props, so a page can hold only one: a second could not tell its snippet. */
function snippetBefore(tag: string, page: Document): string {
  const lines = linesOfTag(tag, page);
  if (lines.length !== 1)
    throw new Error(`a page takes one <${tag} />, and this has ${lines.length}.`);
  const snippet = page.snippets.findLast(({ line }) => line <= (lines[0] ?? 0));
  if (!snippet || !isScript(snippet))
    throw new Error(`<${tag} /> must follow a TypeScript snippet.`);
  return snippet.code;
}

async function recordFrom<P>(
  page: Document,
  tag: string,
  record: (code: string) => Promise<P>,
): Promise<P> {
  try {
    return await record(snippetBefore(tag, page));
  } catch (cause) {
    throw new Error(`${page.file}: cannot record the picture: ${messageOf(cause)}`, { cause });
  }
}

/** The picture for a method page's `<Picture />`. */
export function methodPicture(page: MethodPage): Promise<PagePicture> {
  return recordFrom(page, "Picture", (code) => recordMethod(code, page.name));
}

function picturedNames(methods: MethodPage[]): string[] {
  return methods.filter(isPictured).map(({ name }) => name);
}

/** The picture for a `<ChainPicture />`. `methods` is the catalogue. */
export function chainPicture(page: Document, methods: MethodPage[]): Promise<Picture> {
  return recordFrom(page, "ChainPicture", (code) => recordChain(code, picturedNames(methods)));
}

/** The picture of a how-to's answer, whether or not the page shows it. */
export function answerPicture({ answer }: HowToPage, methods: MethodPage[]): Promise<Picture> {
  return recordChain(answer.code, picturedNames(methods));
}

/** The picture for either tag. A guide's has a time axis if its chain has a timed method. */
export async function pictureOf(
  page: MethodPage | Document,
  methods: MethodPage[],
): Promise<Picture | TimedPicture> {
  if ("intent" in page) {
    if (!isTimed(page)) return methodPicture(page);
    return recordFrom(page, "Picture", (code) => recordTimed(code, page.name));
  }
  const timed = await recordFrom(page, "ChainPicture", async (code) => {
    const call = writtenCalls(code).find(({ name }) => isTimedMethod(name));
    return call && (await recordTimed(code, call.name));
  });
  return timed ?? chainPicture(page, methods);
}

/** A page's picture as a paragraph of Markdown, to stand in for either tag. */
export async function pictureText(
  page: MethodPage | Document,
  methods: MethodPage[],
): Promise<string> {
  const picture = await pictureOf(page, methods);
  return "stages" in picture
    ? describePicture(picture, "markdown")
    : describeTimed(picture, "markdown");
}
