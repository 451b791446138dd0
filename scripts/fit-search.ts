import { loadCatalogue } from "../src/reference/catalogue.ts";
import { buildIndex } from "../src/search/build-index.ts";
import { createCandidateFinder } from "../src/search/candidates.ts";
import { readQuestions } from "../src/search/evaluation.ts";
import { fitWeights } from "../src/search/fit.ts";

const findCandidates = createCandidateFinder(buildIndex(loadCatalogue(process.cwd()).methods));
const weights = fitWeights(findCandidates, [
  ...readQuestions("starter"),
  ...readQuestions("tuning"),
]);

console.log("For src/search/weights.ts:");
for (const [name, weight] of Object.entries(weights))
  console.log(`  ${name}: ${Number(weight.toFixed(1))},`);
