import { allSteps, loadChooser } from "../reference/chooser.ts";
import { loadComparisons } from "../reference/comparisons.ts";
import { formatProblem, type Problem } from "../reference/problem.ts";
import { root } from "./data.ts";

// Naming the files here makes the dev server reload this module when one of them changes.
import.meta.glob("/content/{chooser,comparisons}.yaml", { query: "?raw", eager: true });

function loaded<T>(load: (root: string, problems: Problem[]) => T | undefined): T {
  const problems: Problem[] = [];
  const data = load(root, problems);
  if (data === undefined) throw new Error(problems.map(formatProblem).join("\n"));
  return data;
}

export const comparisons = loaded(loadComparisons);
export const chooserSteps = allSteps(loaded(loadChooser));
