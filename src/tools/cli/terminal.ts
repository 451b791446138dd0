/** How text is laid out for whoever reads the output. */
export interface Terminal {
  width: number;
  bold: (text: string) => string;
}

const USUAL_WIDTH = 80;
/** Longer lines are hard to read, however wide the window is. */
const GREATEST_WIDTH = 100;

export const PLAIN: Terminal = { width: USUAL_WIDTH, bold: (text) => text };

export function terminalOf(stream: NodeJS.WriteStream): Terminal {
  if (!stream.isTTY) return PLAIN;
  return {
    width: Math.min(stream.columns || USUAL_WIDTH, GREATEST_WIDTH),
    bold: stream.hasColors() ? (text) => `\x1b[1m${text}\x1b[22m` : PLAIN.bold,
  };
}

/** Breaks prose into lines. A long word, or code in backticks, is kept whole. */
export function wrap(prose: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of prose.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Puts `first` before the first line, and as many spaces before the others. */
export function indent(lines: string[], first: string): string[] {
  const margin = " ".repeat(first.length);
  return lines.map((line, at) => ((at === 0 ? first : margin) + line).trimEnd());
}

/** Joins groups of lines, with an empty line between them. */
export function spaced(groups: string[][]): string[] {
  return groups
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at === 0 ? lines : ["", ...lines]));
}
