import type { Language } from "../../reference/schema.ts";

/** What each Coming-from table covers, and the one thing to know before reading it. */
export const LANGUAGE_NOTES: Record<Language, { covers: string; advice: string }> = {
  rust: {
    covers: "The standard library and all of itertools 0.16",
    advice:
      "Names become camelCase, and arguments keep their order. An `Option` is a value or `undefined`, and a `Result` is an object made by `ok` or `err`.",
  },
  javascript: {
    covers: "Arrays, iterator helpers, strings and Node",
    advice:
      "Start with `iter(array)` and end with `collect()`. A callback gets only the item, so call `enumerate` when you need the index.",
  },
  lodash: {
    covers: "All its array and collection functions, and some for objects",
    advice:
      'Start with `iter(array)` and end with `collect()`. There are no shorthands: write `(user) => user.age` where lodash takes `"age"`.',
  },
  python: {
    covers: "Built-ins, all of itertools, and related modules",
    advice:
      "Calls chain from left to right and are not nested. Where Python takes `key=`, look for a method whose name ends in `ByKey`.",
  },
  csharp: {
    covers: "All of LINQ, and related collection and string methods",
    advice:
      "A chain is lazy, like a LINQ query, but it runs only once. Where `First` or `Max` would throw on empty input, the Iterwise methods give `undefined`.",
  },
};
