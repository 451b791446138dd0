import { element, part } from "../../../ui/client/dom.ts";
import { toNode } from "../../../ui/client/markup-node.ts";
import drawingStyles from "../components/drawing.css?inline";
import frameStyles from "../components/frame.css?inline";
import readerStyles from "../components/reader.css?inline";
import { layOut, NARROW, WIDE } from "../drawing/layout.ts";
import type { Room } from "../drawing/rows.ts";
import type { Scene } from "../drawing/scene.ts";
import { figureOf } from "../markup/figure.ts";
import type { Picture } from "../model.ts";
import { defineStepPicture } from "./step-picture.ts";

/** Pixels to a unit of the drawing: at its full size, and at the least that `reader.css` allows. */
const SCALE = { full: 1.12, least: 0.82 };
const CANVAS_PADDING = 16;
const ROW_NAME_WIDTH = 80;
/** A row that must scroll anyway gains nothing from breaking its items at every space. */
const FEWEST_COLUMNS = 14;

// A plain import of the styles would have every page with a Draw button download them.
document.head.prepend(element("style", {}, frameStyles, drawingStyles, readerStyles));
defineStepPicture();

/** A page is laid out for two kinds of screen. In the browser, the real width is known. */
function sceneFor(picture: Picture, pixels: number): Scene {
  const comfort = Math.min(WIDE.comfort, pixels / SCALE.full);
  const spacing = comfort < NARROW.width ? NARROW : WIDE;
  const roomy: Room = {
    ...spacing,
    comfort,
    width: pixels / SCALE.full,
    fewestColumns: FEWEST_COLUMNS,
  };
  const tight: Room = {
    ...roomy,
    padding: NARROW.padding,
    gap: NARROW.gap,
    width: pixels / SCALE.least,
  };
  let scene = layOut(picture, roomy);
  if (scene.width > roomy.width + 1) scene = layOut(picture, tight);
  if ((pixels - scene.width * SCALE.full) / 2 >= ROW_NAME_WIDTH) return scene;
  return { ...scene, layers: scene.layers.map((layer) => ({ ...layer, rowNames: [] })) };
}

/** Scrolls the canvas alone, because moving the page would take Step from under the pointer. */
function followSteps(figure: Element, canvas: HTMLElement): void {
  const margin = 40;
  const overshoot = (start: number, end: number, from: number, to: number): number =>
    start < from + margin ? start - from - margin : Math.max(0, end - to + margin);
  new MutationObserver(() => {
    const item = canvas.querySelector(".chip.now")?.getBoundingClientRect();
    if (!item) return;
    const { left, right, top, bottom } = canvas.getBoundingClientRect();
    canvas.scrollBy(
      overshoot(item.left, item.right, left, right),
      overshoot(item.top, item.bottom, top, bottom),
    );
  }).observe(part(figure, ".caption", HTMLElement), { childList: true });
}

/** The figure of a reader's own chain, for a place that is `pixels` wide. */
export function readerFigure(picture: Picture, pixels: number): Element {
  const figure = toNode(figureOf(picture, { wide: sceneFor(picture, pixels - CANVAS_PADDING) }));
  const canvas = part(figure, ".canvas", HTMLElement);
  figure.classList.add("readers");
  // It may scroll, which the keyboard must be able to do.
  canvas.tabIndex = 0;
  followSteps(figure, canvas);
  return figure;
}
