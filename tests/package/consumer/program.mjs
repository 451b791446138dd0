import { asyncIter, iter, range } from "iterwise";
import { readLines } from "iterwise/node";

const squares = range(1, 4).map((n) => n * n);
const results = [
  iter(["a", "b", "c"]).zip(squares).collect(Object),
  readLines(new URL(import.meta.url))
    .takeWhile((line) => line.startsWith("import"))
    .count(),
  await asyncIter([1, 2])
    .map(async (n) => n + 1)
    .collect(),
];

console.log(JSON.stringify(results));
