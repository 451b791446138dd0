import { classes, type Markup, tag } from "../../../ui/markup.ts";
import { SHAPES } from "../drawing/marks.ts";
import type { Chip, Layer, Scene } from "../drawing/scene.ts";
import { linesOf } from "./lines.ts";

/** Past this width, only a full-size column has margins for the names of the rows. */
const BROAD = 440;

function callLayer({ kind, bar, wires, notes, marks }: Layer, width: number): Markup {
  return tag(
    "g",
    { "data-kind": kind },
    wires.map(({ path, step, isMatch }) =>
      tag("path", {
        class: classes("wire", isMatch && "match"),
        d: path,
        pathLength: isMatch ? undefined : 1,
        "data-at": step,
      }),
    ),
    tag(
      "g",
      { class: "call" },
      tag("rect", { y: bar.y, width, height: bar.height, rx: 6 }),
      linesOf(bar.label),
    ),
    notes.map(({ label, step }) => tag("g", { class: "note", "data-at": step }, linesOf(label))),
    marks.map(({ x, y, mark, step }) =>
      tag("path", {
        class: `mark ${mark}`,
        d: SHAPES[mark],
        transform: `translate(${x} ${y})`,
        "data-at": step,
      }),
    ),
  );
}

function turnDisc(x: number, y: number, turn: number): Markup {
  return tag(
    "g",
    { class: "turn" },
    tag("circle", { cx: x, cy: y, r: 5 + 1.5 * String(turn).length }),
    tag("text", { x, y }, String(turn)),
  );
}

function chipOf({ x, y, width, height, label, role, state, steps, settled, turn }: Chip): Markup {
  return tag(
    "g",
    {
      class: classes("chip", role, state),
      "data-at": steps.join(" ") || undefined,
      "data-settled": state === "dropped" || state === "failed" ? settled : undefined,
    },
    role === "bare" ? undefined : tag("rect", { x, y, width, height, rx: 6 }),
    linesOf(label),
    turn === undefined ? undefined : turnDisc(x, y, turn),
  );
}

function itemLayer({ kind, chips, rowNames }: Layer): Markup {
  return tag(
    "g",
    { "data-kind": kind },
    rowNames.map(({ y, text }) => tag("text", { class: "row-name", x: -14, y }, text)),
    chips.map(chipOf),
  );
}

/** A scene as SVG. `only` names the screens that it is for, if there is a second drawing. */
export function drawingOf({ width, height, layers }: Scene, only?: "wide" | "narrow"): Markup {
  return tag(
    "svg",
    {
      class: classes("drawing", only, width > BROAD && "broad"),
      viewBox: `0 0 ${width} ${height}`,
      style: `--units:${width}`,
      "aria-hidden": "true",
    },
    layers.map((layer) => callLayer(layer, width)),
    layers.map(itemLayer),
  );
}
