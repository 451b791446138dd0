import ts from "typescript";
import type { MethodPage } from "../../../reference/content.ts";
import type { Callable } from "../../../reference/syntax.ts";
import { commandLine, isScript, type Snippet } from "../../../snippets/snippet.ts";
import type { Hosting } from "../../../ui/hosting.ts";
import { directionsTo } from "../../serve/address.ts";
import { callsOnResult } from "./calls-on-result.ts";
import type { Notes } from "./tooltips.ts";

/** The page that teaches a declaration, and the first example there that calls it. */
interface Lesson {
  page: MethodPage;
  example: Snippet | undefined;
}

/** A class's name without the `Async` of its twin, which shares its pages. */
function syncName(name: string): string {
  return name.replace(/^Async/, "");
}

/** Every exported function, and every public method of an exported class. */
function publicCallables(program: ts.Program): Callable[] {
  const checker = program.getTypeChecker();
  const declarations = program
    .getRootFileNames()
    .flatMap((file) => program.getSourceFile(file) ?? [])
    .flatMap((source) => checker.getSymbolAtLocation(source) ?? [])
    .flatMap((module) => checker.getExportsOfModule(module))
    .map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each))
    .flatMap(({ declarations = [] }) => declarations);
  const methods = declarations
    .filter(ts.isClassDeclaration)
    .flatMap(({ members }) => members.filter(ts.isMethodDeclaration));
  return [...declarations.filter(ts.isFunctionDeclaration), ...methods];
}

function classOf({ parent }: Callable): ts.ClassDeclaration | undefined {
  return ts.isClassDeclaration(parent) ? parent : undefined;
}

function isIterator({ name, heritageClauses }: ts.ClassDeclaration): boolean {
  const parent = heritageClauses?.[0]?.types[0]?.expression;
  return [name, parent].some((each) => each && syncName(each.getText()) === "Iter");
}

/**
 * A function or a method of an iterator has the page of its name. `peek` and a `GroupingMap`'s `sum`
 * have none, and are taught on the pages of the methods that make their class.
 */
function lessonOf(node: Callable, all: Callable[], pages: MethodPage[]): Lesson | undefined {
  const name = node.name?.getText() ?? "";
  const owner = classOf(node);
  const ownPage =
    !owner || isIterator(owner) ? pages.find((page) => page.name === name) : undefined;
  if (ownPage) return { page: ownPage, example: ownPage.snippets.find(isScript) };

  const made = syncName(owner?.name?.text ?? "");
  if (!owner || made === "Iter" || name.startsWith("[")) return undefined;
  const makers = all
    .filter(({ type }) => type && ts.isTypeReferenceNode(type) && type.typeName.getText() === made)
    .map((maker) => maker.name?.getText());
  const lessons = pages
    .filter((page) => makers.includes(page.name))
    .map((page) => ({
      page,
      example: page.snippets
        .filter(isScript)
        .find(({ code }) => callsOnResult(code, page.name, name)),
    }));
  return lessons.find(({ example }) => example) ?? lessons[0];
}

/** Nothing in an example may start a tag or end the comment. */
function safeInComment(code: string): string {
  return code.replace(/(?<=\/\/ )@(?=ts-)/g, "").replaceAll("*/", "*\\/");
}

function exampleLines({ code, language, options }: Snippet, node: Callable): string[] {
  const command = commandLine(language, options);
  const isOnTwin = classOf(node)?.name?.text.startsWith("Async") && !/\bawait\b/.test(code);
  const remarks = [
    ...(isOnTwin ? ["// Shown without async. With asyncIter, await the result."] : []),
    ...(command ? [`// Run as: ${command}`] : []),
  ];
  return ["@example", "```ts", ...remarks, ...safeInComment(code).split("\n"), "```"];
}

/** What the pages add to the tooltips of `program`, whose root files are the entry points. */
export function pageNotes(program: ts.Program, pages: MethodPage[], hosting: Hosting): Notes {
  const all = publicCallables(program);
  const notes: Notes = new Map();
  for (const node of all) {
    const lesson = lessonOf(node, all, pages);
    if (!lesson) continue;
    notes.set(node, [
      ...(lesson.example ? exampleLines(lesson.example, node) : []),
      `@see ${directionsTo(hosting, lesson.page.url)}`,
    ]);
  }
  return notes;
}
