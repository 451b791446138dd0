import { type Cell, firstStep, type Link, type Row } from "../model.ts";
import { mean, spread, total } from "./spread.ts";
import { ITEM_TYPE, NOTE_TYPE, widthOf, wrap } from "./text.ts";

/** How much room a drawing has, and how freely it may spend it. */
export interface Room {
  width: number;
  /** The most that it may take merely to look roomy, or to keep the call on one line. */
  comfort: number;
  padding: number;
  gap: number;
  /** How narrow an item's text may be wrapped before the row is left too wide instead. */
  fewestColumns?: number;
}

/** A cell with its size. `x` is its centre, and `y` its top. */
export interface Box {
  cell: Cell;
  lines: string[];
  noteLines: string[];
  width: number;
  height: number;
  /** The width that it needs to itself, with its note and the gap to its neighbours. */
  slot: number;
  x: number;
  y: number;
}

const SMALLEST_CHIP = 26;
const MOST_COLUMNS = 60;

function boxOf(cell: Cell, columns: number, room: Room): Box {
  const lines = cell.bare ? [cell.text] : wrap(cell.text, columns);
  const noteLines = cell.note ? wrap(cell.note.value, columns) : [];
  const text = widthOf(lines, ITEM_TYPE);
  const width = cell.bare ? text : Math.max(SMALLEST_CHIP, text + 2 * room.padding);
  const slot = Math.max(width, widthOf(noteLines, NOTE_TYPE) + 2) + room.gap;
  const height = 10 + lines.length * ITEM_TYPE.line;
  return { cell, lines, noteLines, width, height, slot, x: 0, y: 0 };
}

function gridWidth(rows: Box[][]): number {
  const [only = [], second] = rows;
  if (!second) return total(only.map(({ slot }) => slot));
  return pitchOf(rows) * columnsOf(rows);
}

function pitchOf(rows: Box[][]): number {
  return Math.max(0, ...rows.flat().map(({ slot }) => slot)) + 12;
}

/**
 * The column at which a row starts. A second row is set half a column along, to let stems by, or
 * after the first if it is read only when that has been.
 */
function indentOf(row: Box[], rows: Box[][]): number {
  const [first = []] = rows;
  if (row === first) return 0;
  const start = Math.min(...row.map(({ cell }) => firstStep(cell) || Infinity));
  const follows = first.length > 1 && first.every(({ cell }) => (firstStep(cell) || start) < start);
  return follows ? first.length : 0.5;
}

function columnsOf(rows: Box[][]): number {
  return Math.max(1, ...rows.map((row) => indentOf(row, rows) + row.length));
}

/** Sizes the cells of rows, wrapping their text only as much as the room demands. */
export function measure(rows: Row[], room: Room): { boxes: Box[][]; width: number } {
  for (let columns = MOST_COLUMNS; ; columns--) {
    const boxes = rows.map(({ cells }) => cells.map((cell) => boxOf(cell, columns, room)));
    const width = gridWidth(boxes);
    if (width <= room.width || columns === (room.fewestColumns ?? 1)) return { boxes, width };
  }
}

/** Sets rows in even columns, where those fit. */
export function placeEvenly(rows: Box[][], width: number): void {
  const pitch = width / columnsOf(rows);
  for (const row of rows) {
    const wishes = row.map((_, index) => (indentOf(row, rows) + index + 0.5) * pitch);
    place(row, wishes, width);
  }
}

/** Puts each output under the inputs that made it, unless the connectors would cross anyway. */
export function placeUnder(
  row: Box[],
  links: Link[],
  xOf: (cell: Cell) => number,
  width: number,
): void {
  const wishes = row.map(({ cell }) =>
    mean(links.filter(({ to }) => to === cell).map(({ from }) => xOf(from))),
  );
  // The entries of a collection stay together between its brackets.
  const isCollection = row[0]?.cell.bare === true;
  const items = wishes.filter((_, index) => !row[index]?.cell.bare);
  const inOrder = items.every((x, index) => x !== undefined && x >= (items[index - 1] ?? 0));
  const isOneEach = items.length === new Set(links.map(({ from }) => from)).size;
  const isTangled = !inOrder || (isOneEach && links.length > items.length);
  if (isCollection) place(row, [], width);
  else if (isTangled) placeEvenly([row], width);
  else place(row, wishes, width);
}

function place(row: Box[], wishes: (number | undefined)[], width: number): void {
  const centres = spread(
    row.map(({ slot }) => slot),
    wishes,
    width,
  );
  row.forEach((box, index) => (box.x = centres[index] ?? 0));
}
