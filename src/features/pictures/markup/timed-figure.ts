import type { Kind } from "../../../reference/schema.ts";
import { type Markup, tag } from "../../../ui/markup.ts";
import { captionsOf, describeTimed } from "../timed/describe.ts";
import { layOutTimed, NARROW, WIDE } from "../timed/layout.ts";
import type { TimedPicture } from "../timed/model.ts";
import { marksUsed, TIMED_MARKS, type TimedScene } from "../timed/scene.ts";
import { framed } from "./frame.ts";
import { linesOf } from "./lines.ts";

function drawingOf(scene: TimedScene, kind: Kind, only: "wide" | "narrow"): Markup {
  const { width, height, panel } = scene;
  const band = (tall: number): Markup =>
    tag("rect", { x: panel.x, y: panel.y, width: width - panel.x, height: tall, rx: 6 });
  return tag(
    "svg",
    {
      class: `drawing ${only}`,
      viewBox: `0 0 ${width} ${height}`,
      style: `--units:${width}`,
      "data-kind": kind,
      "aria-hidden": "true",
    },
    tag("path", { class: "rules", d: scene.rules }),
    tag("g", { class: "call" }, band(panel.height)),
    scene.wires.map(({ path, step }) =>
      tag("path", { class: "wire", d: path, pathLength: 1, "data-at": step }),
    ),
    tag("g", { class: "call" }, band(panel.titleHeight), linesOf(panel.label)),
    scene.spans.map(({ path, mark, step }) =>
      tag("path", { class: `mark ${mark}`, d: path, "data-at": step }),
    ),
    scene.notes.map(({ label, step }) =>
      tag("g", { class: "note", "data-at": step }, linesOf(label)),
    ),
    scene.bars.map(({ x, y, width, height, label, step }) =>
      tag(
        "g",
        { class: "bar", "data-at": step },
        tag("rect", { class: "mark running", x, y, width, height, rx: 3 }),
        linesOf(label),
      ),
    ),
    scene.chips.map(({ x, y, width, height, label, role, step }) =>
      tag(
        "g",
        { class: `chip ${role}`, "data-at": step },
        tag("rect", { x, y, width, height, rx: 6 }),
        linesOf(label),
      ),
    ),
    scene.marks.map(({ x, y, mark, step }) =>
      tag("path", {
        class: `mark ${mark}`,
        d: TIMED_MARKS[mark].shape,
        transform: `translate(${x} ${y})`,
        "data-at": step,
      }),
    ),
    scene.laneNames.map(({ x, y, text }) => tag("text", { class: "lane-name", x, y }, text)),
    tag("g", { class: "note" }, scene.ticks.map(linesOf)),
    scene.pointers.map(({ x, y }, index) =>
      tag("path", { class: "pointer", d: `M${x} ${y}l-5-8h10z`, "data-at": index + 1 }),
    ),
  );
}

/** A whole picture with a time axis. */
export function timedFigureOf(picture: TimedPicture): Markup {
  const { kind } = picture;
  const wide = layOutTimed(picture, WIDE);
  const marks = marksUsed(wide).map((mark) => ({ mark, ...TIMED_MARKS[mark] }));
  const [description, steps] = [describeTimed(picture), captionsOf(picture)];
  return framed({ description, steps, unit: "moments", legend: { kind, marks } }, [
    drawingOf(wide, kind, "wide"),
    drawingOf(layOutTimed(picture, NARROW), kind, "narrow"),
  ]);
}
