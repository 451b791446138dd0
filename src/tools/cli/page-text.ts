import type { List, Nodes, RootContent, Table } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfmTable } from "micromark-extension-gfm-table";
import { indent, spaced, type Terminal, wrap } from "./terminal.ts";

export interface Layout extends Terminal {
  /** The address to print after a link's label, or nothing if the label is enough to find it by. */
  addressFor: (link: string, label: string) => string | undefined;
}

const CODE_MARGIN = "    ";
const COLUMN_GAP = "  ";

function inline(node: Nodes, layout: Layout): string {
  if (node.type === "inlineCode") return `\`${node.value}\``;
  if (node.type === "break") return " ";
  if (!("children" in node)) return "value" in node ? node.value : "";
  const text = node.children.map((child) => inline(child, layout)).join("");
  const address = node.type === "link" && layout.addressFor(node.url, text);
  return address ? `${text} (${address})` : text;
}

function within(layout: Layout, margin: string, lines: (inner: Layout) => string[]): string[] {
  return indent(lines({ ...layout, width: layout.width - margin.length }), margin);
}

function listLines({ children, ordered, start }: List, layout: Layout): string[] {
  return children.flatMap((item, at) =>
    within(layout, ordered ? `${(start ?? 1) + at}. ` : "- ", (inner) =>
      blocks(item.children, inner),
    ),
  );
}

/** Columns if they fit. Otherwise each row becomes its first cell, with the others listed below it. */
function tableLines({ children }: Table, layout: Layout): string[] {
  const cells = children.map((row) => row.children.map((cell) => inline(cell, layout)));
  const [head = [], ...rows] = cells;
  const widths = head.map((_, at) => Math.max(...cells.map((row) => row[at]?.length ?? 0)));
  const aligned = [head, widths.map((width) => "-".repeat(width)), ...rows].map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join(COLUMN_GAP)
      .trimEnd(),
  );
  if (aligned.every((line) => line.length <= layout.width)) return aligned;

  const labelled = (cell: string, label = ""): string =>
    cell && label ? `${label}${/[…?]$/.test(label) ? "" : ":"} ${cell}` : cell;
  return rows.flatMap(([first = "", ...others]) =>
    within(layout, "- ", ({ width }) => [
      ...wrap(first, width),
      ...others.flatMap((cell, at) => wrap(labelled(cell, head[at + 1]), width)),
    ]),
  );
}

function block(node: RootContent, layout: Layout): string[] {
  switch (node.type) {
    case "heading": {
      const lines = wrap(inline(node, layout), layout.width);
      const longest = Math.max(...lines.map(({ length }) => length));
      const rule = ["=", "-"][node.depth - 1]?.repeat(longest);
      return rule
        ? [...lines.map(layout.bold), rule]
        : within(layout, "### ", ({ width }) => wrap(inline(node, layout), width).map(layout.bold));
    }
    case "code":
      return indent(node.value.split("\n"), CODE_MARGIN);
    case "blockquote":
      return blocks(node.children, layout);
    case "list":
      return listLines(node, layout);
    case "table":
      return tableLines(node, layout);
    default:
      return wrap(inline(node, layout), layout.width);
  }
}

function blocks(nodes: RootContent[], layout: Layout): string[] {
  return spaced(nodes.map((node) => block(node, layout)));
}

/** A Markdown page as lines for a terminal. Prose is wrapped, and code is left as it is. */
export function pageLines(markdown: string, layout: Layout): string[] {
  const options = { extensions: [gfmTable()], mdastExtensions: gfmFromMarkdown() };
  return blocks(fromMarkdown(markdown, options).children, layout);
}
