/** The sizes of one run: its items, its number argument, and all the values that came out. */
interface Sizes {
  items: number;
  argument: number;
  output: number;
}

interface Growth {
  /** What a page says. Backticks mark code. */
  words: string;
  order: string;
  /** What `time.test.ts` holds the counted work to, up to a constant factor. */
  work: (sizes: Sizes) => number;
}

const linear: Growth["work"] = ({ items }) => items;
const nLogN: Growth["work"] = ({ items }) => items * Math.log2(items);
const byOutput: Growth["work"] = ({ items, output }) => items + output;

/** How a method's own work grows in the worst case. `N` counts the items, since `n` is a parameter. */
export const TIME_CLASSES = {
  constant: { words: "The same for any number of items", order: "O(1)", work: () => 1 },
  copy: {
    words: "The same for any number of items, unless the chain holds some in memory",
    order: "O(1)",
    work: () => 1,
  },
  count: {
    words: "Twice as long for twice the `n`, however many items there are",
    order: "O(n)",
    work: ({ argument }) => argument,
  },
  linear: { words: "Twice as long for twice as many items", order: "O(N)", work: linear },
  both: {
    words: "Twice as long for twice as many items on both sides",
    order: "O(N + M)",
    work: linear,
  },
  text: { words: "Twice as long for twice as much text", order: "O(N)", work: linear },
  contents: { words: "Twice as long for twice as much to copy", order: "O(N)", work: linear },
  nested: { words: "Twice as long for twice as many inner items", order: "O(N)", work: byOutput },
  waiting: {
    words: "Mostly spent waiting. Its own work is the same for each item",
    order: "O(N)",
    work: linear,
  },
  sort: {
    words: "A little over twice as long for twice as many items",
    order: "O(N log N)",
    work: nLogN,
  },
  heap: {
    words: "Twice as long for twice as many items. A larger `k` adds a little",
    order: "O(N log k)",
    work: ({ items, argument }) => items * Math.log2(argument),
  },
  merge: {
    words: "Twice as long for twice as many inner items. More lists add a little",
    order: "O(N log lists)",
    work: nLogN,
  },
  windows: {
    words: "Twice as long for twice as many items, or for twice the `size`",
    order: "O(N × size)",
    work: ({ items, argument }) => (items - argument) * argument,
  },
  join: {
    words: "Grows with the items on both sides, plus the pairs that match",
    order: "O(N + M + pairs)",
    work: byOutput,
  },
  pairs: {
    words: "Four times as long for twice as many items on both sides",
    order: "O(N × M)",
    work: ({ items }) => items ** 2,
  },
  selections: {
    words: "Grows with the results that you read, and there can be very many",
    order: "O(results × k)",
    work: byOutput,
  },
  product: {
    words: "Grows with the results that you read: up to all the lengths multiplied",
    order: "O(results × lists)",
    work: byOutput,
  },
  subsets: {
    words: "About twice as long for each extra item",
    order: "O(N × 2^N)",
    work: ({ items }) => items * 2 ** items,
  },
} satisfies Record<string, Growth>;

export type TimeClass = keyof typeof TIME_CLASSES;
