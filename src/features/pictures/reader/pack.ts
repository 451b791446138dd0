import type { Cell, Picture, Stage } from "../model.ts";
import type { PackedPicture, PackedStage } from "./unpack.ts";

function packStage(stage: Stage, isFirst: boolean): PackedStage {
  const inputs = stage.inputs.flatMap(({ cells }) => cells);
  const input = (cell: Cell): number => inputs.indexOf(cell);
  return {
    ...stage,
    inputs: stage.inputs.slice(isFirst ? 0 : 1),
    links: stage.links.map((link) => ({
      ...link,
      from: input(link.from),
      to: stage.output.cells.indexOf(link.to),
    })),
    matches: stage.matches.map(({ from, to }) => ({ from: input(from), to: input(to) })),
    branches: stage.branches.map((branch) => ({
      ...branch,
      parts: branch.parts.map((part) =>
        "parts" in part ? { branch: stage.branches.indexOf(part) } : { cell: input(part) },
      ),
    })),
  };
}

/** A picture as plain data, in which a number stands for each cell that is pointed at. */
export function packPicture(picture: Picture): PackedPicture {
  return {
    ...picture,
    stages: picture.stages.map((stage, index) => packStage(stage, index === 0)),
  };
}
