import * as library from "iterwise";
import type { Kind, Row } from "../row.ts";
import { accumulating } from "./accumulating.ts";
import { combining } from "./combining.ts";
import { constructors } from "./constructors.ts";
import { filtering } from "./filtering.ts";
import { searching } from "./searching.ts";
import { strings } from "./strings.ts";
import { transforming } from "./transforming.ts";

/**
 * One row for each public method. The tests of results, closing, one pass, bad arguments,
 * abilities and the properties all run from it, and `async/both-ways.test.ts` runs it on `AsyncIter`.
 *
 * The site takes each page's errors, time and abilities from it (`../behaviour/`).
 *
 * A new method needs a row here and a line in `laziness.test.ts`.
 */
export const TABLE: Record<string, Row> = {
  ...constructors,
  ...strings,
  ...filtering,
  ...transforming,
  ...combining,
  ...searching,
  ...accumulating,
};

export function rowsOf(...kinds: Kind[]): [name: string, row: Row][] {
  return Object.entries(TABLE).filter(([, row]) => kinds.includes(row.kind));
}

export const METHODS = rowsOf("adapter", "consumer", "loan", "step");

const NOT_SYNCHRONOUS_ITERATION = [
  "asyncIter",
  "asyncLines",
  "asyncMerge",
  "descending",
  "ok",
  "err",
  "constructor",
];

/** Read from the library, so that a table which lacks a method fails its test. */
export const PUBLIC_NAMES = [
  ...new Set([
    ...Object.keys(library).filter((name) => /^[a-z]/.test(name)),
    ...Object.getOwnPropertyNames(library.Iter.prototype),
    ...Object.getOwnPropertyNames(library.Peekable.prototype),
  ]),
]
  .filter((name) => !NOT_SYNCHRONOUS_ITERATION.includes(name))
  .sort();

export const namesIn = (...tables: [string, unknown][][]) =>
  tables
    .flat()
    .map(([name]) => name)
    .sort();
