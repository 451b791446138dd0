import { type Cell, firstStep, type Link, type Match, type Stage, suppliedBy } from "../model.ts";
import { curve, loop, straight } from "./paths.ts";
import type { Box } from "./rows.ts";
import type { Layer } from "./scene.ts";
import { CALL_TYPE, ITEM_TYPE, NOTE_TYPE, wrapCalls } from "./text.ts";
import { drawTree } from "./tree.ts";

const STEM = 9;
const TO_MARK = 11;
/** Connectors get more height as they reach further sideways, so that crossings stay readable. */
const CURVE = { least: 18, most: 46, slope: 0.3 };
/** Each line to a match hangs lower than the shorter ones, so that no two run together. */
const LOOP = { least: 16, apart: 13 };

const { round } = Math;

function landing({ at, from }: Link, box: Box): number {
  if (at === undefined || box.lines.length > 1 || from.state?.value === "copied") return box.x;
  return box.x + (at - box.cell.text.length / 2) * ITEM_TYPE.char;
}

/**
 * Draws a call under its inputs, which end at `top`: stems into the bar, then what the callback
 * said, each item's mark, and connectors down to `bottom`, where the outputs are to begin. The call
 * is written within `width`, which is less than the whole where a drawing has to be scrolled.
 */
export function drawCall(
  stage: Stage,
  boxOf: (cell: Cell) => Box,
  top: number,
  width: number,
): { layer: Layer; bottom: number } {
  const inputs = stage.inputs.flatMap(({ cells }) => cells.map(boxOf));
  const lines = wrapCalls(
    stage.calls.map((call) => `.${call}`),
    Math.floor((width - 12) / CALL_TYPE.char),
  );
  const bar = { y: top + STEM, height: 8 + lines.length * CALL_TYPE.line };
  const label = { x: round(width / 2), y: bar.y + 12, lines, lineHeight: CALL_TYPE.line };
  const under = bar.y + bar.height;
  const noteHeight = ({ noteLines }: Box): number =>
    noteLines.length && 5 + noteLines.length * NOTE_TYPE.line;
  const markY = under + Math.max(0, ...inputs.map(noteHeight)) + TO_MARK;
  const reach = stage.links.map((link) =>
    Math.abs(boxOf(link.from).x - landing(link, boxOf(link.to))),
  );
  const span = ({ from, to }: Match): number => Math.abs(boxOf(from).x - boxOf(to).x);
  const loops = stage.matches.toSorted((a, b) => span(a) - span(b));
  const drop = Math.max(
    Math.min(CURVE.most, CURVE.least + CURVE.slope * Math.max(0, ...reach)),
    LOOP.least + loops.length * LOOP.apart,
  );
  const bottom = markY + round(drop);

  const layer: Layer = {
    kind: stage.kind,
    bar: { ...bar, label },
    rowNames: [],
    chips: [],
    wires: [],
    notes: [],
    marks: [],
  };
  for (const box of inputs) {
    const { state, note } = box.cell;
    if (!state || state.value === "unpulled") continue;
    const x = round(box.x);
    const pulled = firstStep(box.cell);
    layer.wires.push({ path: straight(x, box.y + box.height, bar.y), step: pulled });
    layer.wires.push({ path: straight(x, under + noteHeight(box), markY - 5), step: state.step });
    layer.marks.push({ x, y: markY, mark: state.value, step: state.step });
    if (!note) continue;
    const noteLabel = { x, y: under + 10, lines: box.noteLines, lineHeight: NOTE_TYPE.line };
    layer.notes.push({ label: noteLabel, step: note.step });
  }
  const [root, [result]] = [stage.branches.at(-1), stage.output.cells];
  if (root && result)
    return { layer, bottom: drawTree(root, boxOf(result), boxOf, markY + 4, layer) };
  loops.forEach(({ from, to }, index) => {
    const path = loop(boxOf(from).x, boxOf(to).x, markY + 6, LOOP.least + index * LOOP.apart);
    layer.wires.push({ path, step: firstStep(to), isMatch: true });
  });
  for (const link of stage.links) {
    const path = curve(boxOf(link.from).x, markY + 4, landing(link, boxOf(link.to)), bottom);
    layer.wires.push({ path, step: firstStep(link.to) });
  }
  for (const cell of suppliedBy(stage)) {
    layer.marks.push({
      x: round(boxOf(cell).x),
      y: bottom - 8,
      mark: "supplied",
      step: firstStep(cell),
    });
  }
  return { layer, bottom };
}
