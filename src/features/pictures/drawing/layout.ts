import { type Cell, type Picture, pullOrder, type Row } from "../model.ts";
import { drawCall } from "./layer.ts";
import { type Box, measure, placeEvenly, placeUnder, type Room } from "./rows.ts";
import type { Chip, Layer, Scene } from "./scene.ts";
import { CALL_TYPE, ITEM_TYPE, widthOf } from "./text.ts";

export const WIDE: Room = { width: 600, comfort: 600, padding: 8, gap: 10 };
/** Next to a how-to's answer. */
export const BESIDE_CODE: Room = { width: 420, comfort: 420, padding: 5, gap: 6 };
/** At 320 px, a drawing of this width is shown at about five sixths of its size. */
export const NARROW: Room = { width: 330, comfort: 300, padding: 4, gap: 4 };

const LEAST_WIDTH = 280;
const ROOMY_COLUMN = 56;
const MARGIN = 7;
const BETWEEN_INPUTS = 7;

function chipOf(box: Box, role: Chip["role"], order: Cell[]): Chip {
  const { cell, lines, height, y } = box;
  const [x, width] = [Math.round(box.x), 2 * Math.round(box.width / 2)];
  return {
    x: x - width / 2,
    y,
    width,
    height,
    label: { x, y: y + 13, lines, lineHeight: ITEM_TYPE.line },
    role: cell.bare ? "bare" : role,
    state: cell.state?.value,
    steps: cell.steps,
    settled: cell.state?.step,
    turn: order.indexOf(cell) + 1 || undefined,
  };
}

/** Places every part of a picture. It is wider than the room only if a row cannot be wrapped. */
export function layOut(picture: Picture, room: Room): Scene {
  const { stages } = picture;
  const order = pullOrder(picture);
  const sources = stages[0]?.inputs ?? [];
  const made = stages.map(({ output }) => output);
  const later = stages.slice(1).flatMap(({ inputs }) => inputs.slice(1));
  const measured = [sources, ...[...made, ...later].map((row) => [row])].map((rows) =>
    measure(rows, room),
  );
  const boxes = new Map(
    measured.flatMap((each) => each.boxes.flat()).map((box) => [box.cell, box]),
  );
  const boxOf = (cell: Cell): Box => boxes.get(cell) as Box;
  const boxesOf = (row: Row): Box[] => row.cells.map(boxOf);

  const wished = Math.max(
    LEAST_WIDTH,
    ROOMY_COLUMN * (sources[0]?.cells.length ?? 0),
    widthOf(
      stages.map(({ calls }) => calls.join(".")),
      CALL_TYPE,
    ) + 32,
  );
  const width = Math.ceil(
    Math.max(Math.min(wished, room.comfort), ...measured.map((each) => each.width)),
  );

  /** Sets a row at `y`, and returns where it ends. */
  const setRow = (row: Row, y: number): number => {
    for (const box of boxesOf(row)) box.y = y;
    return y + Math.max(26, ...boxesOf(row).map(({ height }) => height));
  };
  const drawRow = (layer: Layer, row: Row, y: number): void => {
    const role = made.includes(row) ? "made" : "source";
    layer.chips.push(...boxesOf(row).map((box) => chipOf(box, role, order)));
    if (row.label) layer.rowNames.push({ y: y + 13, text: row.label });
  };

  let y = MARGIN - BETWEEN_INPUTS;
  placeEvenly(sources.map(boxesOf), width);
  for (const row of later) placeEvenly([boxesOf(row)], width);
  const layers = stages.map((stage) => {
    const fresh = stage.inputs.filter((row) => !made.includes(row));
    const tops = fresh.map((row) => {
      const top = y + BETWEEN_INPUTS;
      y = setRow(row, top);
      return top;
    });
    placeUnder(boxesOf(stage.output), stage.links, (cell) => boxOf(cell).x, width);
    const { layer, bottom } = drawCall(stage, boxOf, y, Math.min(width, room.width));
    y = setRow(stage.output, bottom);
    fresh.forEach((row, index) => drawRow(layer, row, tops[index] ?? 0));
    drawRow(layer, stage.output, bottom);
    return layer;
  });
  return { width, height: y + 3, layers };
}

/** The drawing for a wide screen, and a second for a narrow one if the first would be too small. */
export interface Scenes {
  wide: Scene;
  narrow?: Scene | undefined;
}

export function scenesOf(picture: Picture, room: Room): Scenes {
  const wide = layOut(picture, room);
  return { wide, narrow: wide.width > NARROW.width ? layOut(picture, NARROW) : undefined };
}
