/* eslint-disable @typescript-eslint/no-require-imports -- this stands for a CommonJS project */
const { asyncIter, iter, Iter, range } = require("iterwise");
const { readLines } = require("iterwise/node");

const squares = range(1, 4).map((n) => n * n);
const lines = readLines(__filename);

asyncIter([1, 2])
  .map(async (n) => n + 1)
  .collect()
  .then((later) => {
    const pairs = iter(["a", "b", "c"]).zip(squares).collect(Object);
    const requires =
      lines instanceof Iter && lines.filter((line) => line.startsWith("const {")).count();
    console.log(JSON.stringify([pairs, requires, later]));
  });
