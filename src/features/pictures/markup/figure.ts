import type { Markup } from "../../../ui/markup.ts";
import { describePicture } from "../describe.ts";
import type { Scenes } from "../drawing/layout.ts";
import { legendOf, SHAPES } from "../drawing/marks.ts";
import { type Picture, pullOrder } from "../model.ts";
import { drawingOf } from "./drawing.ts";
import { framed } from "./frame.ts";

/** A whole picture of pulls, for a page and for a reader's own chain alike. */
export function figureOf(picture: Picture, { wide, narrow }: Scenes, compact = false): Markup {
  const order = picture.stages.length > 1 ? "order in time" : "order of reading";
  const legend = {
    kind: picture.stages[0]?.kind,
    marks: legendOf(picture).map((entry) => ({ ...entry, shape: SHAPES[entry.mark] })),
    turns: pullOrder(picture).length > 0 ? order : undefined,
  };
  return framed(
    { description: describePicture(picture), steps: picture.steps, unit: "pulls", compact, legend },
    narrow ? [drawingOf(wide, "wide"), drawingOf(narrow, "narrow")] : [drawingOf(wide)],
  );
}
