import { type Markup, tag } from "../../../ui/markup.ts";
import type { Label } from "../drawing/scene.ts";

export function linesOf({ x, y, lines, lineHeight }: Label): Markup[] {
  return lines.map((line, index) => tag("text", { x, y: y + index * lineHeight }, line));
}
