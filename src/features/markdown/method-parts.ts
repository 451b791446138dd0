import type { RootContent } from "mdast";
import type { Method } from "../../reference/catalogue.ts";
import { isAsyncOnly } from "../../reference/declarations.ts";
import type { HowToPage } from "../../reference/how-tos.ts";
import { KINDS, LANGUAGE_IDS, LANGUAGE_LABELS } from "../../reference/kinds.ts";
import { ORIGINS } from "../../reference/origins.ts";
import { intentUrl } from "../../reference/routes.ts";
import { howTosUsing, USING_TITLE } from "../how-to/using.ts";
import type { Behaviour } from "../method/behaviour.ts";
import { ASYNC_ONLY, factsOf } from "../method/facts.ts";
import { FAMILY_TABLE, familyRows } from "../method/family-table.ts";
import { SECTIONS } from "../method/sections.ts";
import { signatureDetails } from "../method/signature.ts";
import { byKind, LATE, throwsNote } from "../method/throws.ts";
import type { Linker } from "./links.ts";
import { code, heading, link, list, opening, paragraph, type Phrase, table } from "./nodes.ts";

function signatures(lines: string[]): RootContent {
  return { type: "code", lang: "ts", value: lines.join("\n") };
}

export function header(method: Method, behaviour: Behaviour, linkTo: Linker): RootContent[] {
  const { name, intent, data, declaration, brings } = method;
  const { foundIn } = declaration;
  const brought = brings.flatMap((each) => [`/** ${each.summary} */`, ...each.plainSignatures]);
  const { overloads, notes } = signatureDetails(declaration, behaviour);
  return [
    ...opening(name, declaration.summary),
    list([
      [`Kind: ${KINDS[intent.kind].label}`],
      ["Goal: ", link(linkTo(intentUrl(intent.id)), intent.title)],
      [`Origin: ${ORIGINS[data.origin].meaning}`],
      [foundIn.startsWith("iterwise") ? "Import from: " : "Method of: ", code(foundIn)],
    ]),
    ...(isAsyncOnly(declaration) ? [paragraph(ASYNC_ONLY)] : []),
    signatures(declaration.plainSignatures),
    ...(overloads.length > 0 ? [paragraph("Full types:"), signatures(overloads)] : []),
    ...(notes.length > 0
      ? [list(notes.map(([label, lines]) => [`${label}: ${lines.join(" ")}`]))]
      : []),
    ...(brought.length > 0 ? [paragraph("Then you can call:"), signatures(brought)] : []),
    heading(2, "Use it to…"),
    list(data.goals.map((goal) => [goal])),
  ];
}

export function familyTable(current: Method, methods: Method[], linkTo: Linker): RootContent[] {
  const rows = familyRows(current, methods).map(({ method, when }): Phrase[][] => {
    const call = code(method.declaration.shape);
    return [method === current ? [call, " (this page)"] : [link(linkTo(method.url), call)], [when]];
  });
  if (rows.length === 0) return [];
  const { title, columns } = FAMILY_TABLE;
  return [heading(2, title), table([columns.map((column) => [column]), ...rows])];
}

export function facts(method: Method, behaviour: Behaviour): RootContent[] {
  const lines = factsOf(method, behaviour).map(([label, text]) => [`${label}: ${text}`]);
  return [heading(2, SECTIONS.facts.title), list(lines)];
}

export function parameters({ declaration }: Method): RootContent[] {
  const lines = declaration.parameters.map(({ name, type, meaning, optional, fallback }) => [
    code(name),
    " (",
    code(type),
    `${optional ? ", optional" : ""}): ${meaning}${fallback ? ` Default: ${fallback}.` : ""}`,
  ]);
  return lines.length > 0 ? [heading(2, SECTIONS.parameters.title), list(lines)] : [];
}

export function throws({ declaration }: Method, behaviour: Behaviour): RootContent[] {
  const note = throwsNote(declaration, behaviour.throws);
  const lines = byKind(behaviour.throws).flatMap(([kind, cases]) =>
    cases.map(({ when, late }) => [code(kind), `${late ? `, ${LATE}` : ""}: ${when}.`]),
  );
  return [
    heading(2, SECTIONS.throws.title),
    ...(note ? [paragraph(note)] : []),
    ...(lines.length > 0 ? [list(lines)] : []),
  ];
}

export function neighbours(method: Method, methods: Method[], linkTo: Linker): RootContent[] {
  const lines = method.data.instead.map(({ method: name, when }) => {
    const neighbour = methods.find((each) => each.name === name);
    if (!neighbour) throw new Error(`${method.file}: there is no page for the method ${name}.`);
    return [link(linkTo(neighbour.url), code(name)), ` when ${when}`];
  });
  return [heading(2, SECTIONS.instead.title), list(lines)];
}

export function howTosOf({ name }: Method, howTos: HowToPage[], linkTo: Linker): RootContent[] {
  const lines = howTosUsing(name, howTos).map(({ url, data }) => [link(linkTo(url), data.title)]);
  return lines.length > 0 ? [heading(2, USING_TITLE), list(lines)] : [];
}

export function namesElsewhere({ data }: Method): RootContent[] {
  const lines = LANGUAGE_IDS.flatMap((language): Phrase[][] => {
    const label = `${LANGUAGE_LABELS[language]}: `;
    const names = data.names[language];
    if (names.length === 0) return [[label, "no direct match"]];
    return names.map(({ name, note }) => [label, code(name), note ? `. ${note}` : ""]);
  });
  const docs = data.rustDocs ? [paragraph(link(data.rustDocs, "Read Rust’s documentation"))] : [];
  return [heading(2, SECTIONS.names.title), list(lines), ...docs];
}
