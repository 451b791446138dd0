import { expect, test } from "vitest";
import type { SearchEntry } from "../../features/search/index-format.ts";
import { findPage } from "./find-page.ts";

const PAGES = [
  ["takeWhile", "/adapters/take-while/", "takeWhile(predicate)"],
  ["zip", "/adapters/zip/", "zip(other)"],
  ["iter", "/constructors/iter/", "iter(source)"],
  ["iterMut", "/constructors/iter-mut/", "iterMut(array)"],
  ["how-to/zip", "/how-to/zip/", "Zip"],
  ["how-to/total-by-group", "/how-to/total-by-group/", "Group by a `key`, and sum"],
  ["guides/getting-started", "/guides/getting-started/", "First steps"],
].map(([id, url, title]) => ({ id, url, title }) as SearchEntry);

test.each([
  ["takeWhile", "takeWhile"],
  ["take-while", "takeWhile"],
  ["take_while", "takeWhile"],
  ["Take While", "takeWhile"],
  [".takeWhile((n) => n < 5)", "takeWhile"],
  ["Iterator::take_while", "takeWhile"],
  ["AsyncIter.takeWhile", "takeWhile"],
  ["Iter", "iter"],
  ["iter_mut", "iterMut"],
  ["adapters/take-while", "takeWhile"],
  ["/adapters/take-while.md", "takeWhile"],
  ["https://example.com/docs/adapters/take-while/?a#b", "takeWhile"],
  ["zip", "zip"],
  ["Zip", "how-to/zip"],
  ["how-to/zip", "how-to/zip"],
  ["total_by_group", "how-to/total-by-group"],
  ["group by a key and sum", "how-to/total-by-group"],
  ["getting started", "guides/getting-started"],
  ["first steps", "guides/getting-started"],
])("%j is %s", (name, id) => {
  expect(findPage(name, PAGES)?.id).toBe(id);
});

test.each(["take", "_.zip", "/consumers/zip/", "/", "()", "constructor"])(
  "%j is no page",
  (name) => {
    expect(findPage(name, PAGES)).toBeUndefined();
  },
);
