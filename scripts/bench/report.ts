import { availableParallelism, cpus } from "node:os";

/** Prints a Markdown table: a column of names, then columns of figures. */
export function printTable(head: string[], rows: string[][]): void {
  const rule = head.map((_, column) => (column === 0 ? "---" : "--:"));
  const lines = [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}

export function machine(): string {
  const processor = cpus()[0]?.model.trim() ?? process.arch;
  return `${processor}, ${availableParallelism()} cores, ${process.platform}, Node ${process.version}`;
}
