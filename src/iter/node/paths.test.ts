import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { ancestors, components } from "./index.ts";
import { listAncestors, splitPath } from "./paths.ts";

test.each([
  [posix, "/srv/app", ["/", "srv", "app"], ["/srv/app", "/srv", "/"]],
  [posix, "a//b/", ["a", "b"], ["a//b/", "a", ""]],
  [posix, "./a/./b", [".", "a", "b"], ["./a/./b", "./a", ".", ""]],
  [posix, "../a/..", ["..", "a", ".."], ["../a/..", "../a", "..", ""]],
  [posix, "//a", ["/", "a"], ["//a", "/"]],
  [posix, "a\\b", ["a\\b"], ["a\\b", ""]],
  [posix, "/.", ["/"], ["/."]],
  [posix, "", [], [""]],
  [win32, "C:\\a/b", ["C:\\", "a", "b"], ["C:\\a/b", "C:\\a", "C:\\"]],
  [win32, "\\\\pc\\docs\\a", ["\\\\pc\\docs\\", "a"], ["\\\\pc\\docs\\a", "\\\\pc\\docs\\"]],
])("case %#: components and ancestors", (platform, path, parts, parents) => {
  expect(splitPath(path, platform).map(({ name }) => name)).toEqual(parts);
  expect(listAncestors(path, platform)).toEqual(parents);
});

test("both run from either end", () => {
  expect(components("a/b").rev().collect()).toEqual(["b", "a"]);
  expect(ancestors("a/b").rev().collect()).toEqual(["", "a", "a/b"]);
});

test.each([ancestors, components])("%o refuses what is not a path", (make) => {
  expect(() => make(7 as any)).toThrow(
    `${make.name}: path must be a string or a file: URL, got 7.`,
  );
});
