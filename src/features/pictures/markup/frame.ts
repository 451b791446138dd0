import type { Kind } from "../../../reference/schema.ts";
import { classes, type Markup, tag } from "../../../ui/markup.ts";

interface Legend {
  kind: Kind | undefined;
  marks: { mark: string; shape: string; label: string }[];
  /** What the numbers on the items mean, if they have any. */
  turns?: string | undefined;
}

interface Frame {
  description: string;
  /** The caption of each step. */
  steps: string[];
  /** What the steps are. */
  unit: "pulls" | "moments";
  /** It may have to share the width of the page with its code. */
  compact?: boolean;
  legend: Legend;
}

function legendOf({ kind, marks, turns }: Legend): Markup {
  return tag(
    "p",
    { class: "legend", "aria-hidden": "true", "data-kind": kind },
    marks.map(({ mark, shape, label }) =>
      tag(
        "span",
        {},
        tag("svg", { viewBox: "-7 -7 14 14" }, tag("path", { class: `mark ${mark}`, d: shape })),
        label,
      ),
    ),
    turns === undefined ? undefined : tag("span", {}, tag("b", {}, "1"), turns),
  );
}

function controlsFor(unit: Frame["unit"]): Markup {
  const button = { type: "button", class: "button quiet" };
  return tag(
    "div",
    { class: "controls needs-js", role: "group", "aria-label": `Go through the ${unit}` },
    tag("button", { ...button, "data-action": "all", hidden: "" }, "Show all"),
    tag("button", { ...button, "data-action": "step" }, "Step"),
    tag("button", { ...button, "data-action": "play" }, "Play"),
  );
}

/** The card round a drawing, which `client/step-picture.ts` brings to life. */
export function framed(frame: Frame, drawings: Markup[]): Markup {
  const { description, steps, unit, compact, legend } = frame;
  return tag(
    "step-picture",
    { class: "picture card", "data-steps": steps.join("\n"), "data-pagefind-ignore": "all" },
    tag(
      "div",
      { class: classes("canvas", compact && "compact"), role: "img", "aria-label": description },
      drawings,
    ),
    tag("div", { class: "foot" }, legendOf(legend), controlsFor(unit)),
    tag("p", { class: "caption", "aria-live": "polite", "aria-atomic": "true" }),
  );
}
