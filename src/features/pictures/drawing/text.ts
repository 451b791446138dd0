/** Sizes in the drawing's units. `drawing.css` sets the type to match, all of it monospaced. */
export const ITEM_TYPE = { char: 7.8, line: 16 };
export const CALL_TYPE = { char: 7.3, line: 16 };
export const NOTE_TYPE = { char: 6.7, line: 13 };

/** Chinese, Japanese and Korean characters, which take two columns each. */
const DOUBLE_WIDTH = /[\u2e80-\ud7a3\uff01-\uff60]/g;

export function widthOf(lines: string[], type: { char: number }): number {
  return Math.max(0, ...lines.map((line) => line.replace(DOUBLE_WIDTH, "..").length)) * type.char;
}

/** Two calls that do not fit on one line are parted where the second begins. */
export function wrapCalls(calls: string[], columns: number): string[] {
  const whole = calls.join("");
  return whole.length <= columns ? [whole] : calls.flatMap((call) => wrap(call, columns));
}

/** Breaks after a comma or an arrow if that is enough, then at any space, then after a long `name(`. */
export function wrap(text: string, columns: number): string[] {
  const pieces = text
    .split(/(?<=,|=>) /)
    .flatMap((piece) =>
      piece.length > columns ? (piece.match(/(?:\{ )?\S+(?: \}\)*)?/g) ?? []) : piece,
    )
    .flatMap((piece) => (piece.length > columns ? piece.split(/(?<=[a-z]{6}\()/) : piece));
  const lines: string[] = [];
  for (const piece of pieces) {
    const joined = `${lines.at(-1) ?? ""} ${piece}`;
    if (lines.length > 0 && joined.length <= columns) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}
