import type { Markup } from "../markup.ts";

const HTML = "http://www.w3.org/1999/xhtml";
const SVG = "http://www.w3.org/2000/svg";

/** Makes the elements one by one, so that no text passes through the HTML parser. */
export function toNode({ name, attributes, children }: Markup, within = HTML): Element {
  const namespace = name === "svg" ? SVG : within;
  const made = document.createElementNS(namespace, name);
  for (const [key, value] of attributes) made.setAttribute(key, value);
  for (const child of children) {
    made.append(typeof child === "string" ? child : toNode(child, namespace));
  }
  return made;
}
