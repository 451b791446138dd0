/**
 * Every call that a chain can make, with the kind of each argument. A kind is a callback from
 * `callbacks.ts` or a kind of data from `generate.ts`. A callback marked `>` is not an argument:
 * it goes through `map` first, to make the items that the method needs.
 */
type Table = Record<string, string[]>;

function table(rows: Record<string, string>): Table {
  return Object.fromEntries(
    Object.entries(rows).flatMap(([kinds, names]) =>
      names.split(/\s+/).map((name) => [name, kinds.split(" ").filter(Boolean)]),
    ),
  );
}

/** Not the library's: they note each pull. See `spies.ts`. */
export const SPIES = table({ items: "spy ownSpy", gappyItems: "gappySpy" });

export const CONSTRUCTORS = table({
  "": "empty",
  item: "once repeat",
  "item count": "repeatN",
  "item maybe": "successors",
  make: "onceWith repeatWith",
  gappyItems: "fromFn",
  int: "rangeFrom",
  "int int": "range rangeInclusive",
  items: "iter iterMut intoIter entries keys values valuesMut intoKeys intoValues",
  "items count count": "drain",
  "source source source": "multizip",
  text: "chars charIndices bytes lines splitWhitespace splitAsciiWhitespace readLines readBytes",
  path: "ancestors components",
  "text pattern": "split splitInclusive rsplit matches rmatches matchIndices rmatchIndices",
});

export const ADAPTERS = table({
  "": `fuse dedup unique duplicates cycle enumerate copied cloned withPosition powerset
    dedupWithCount rev sorted peekable peek`,
  count: `skip take tail kSmallest kLargest tee combinations combinationsWithReplacement
    permutations`,
  size: "stepBy arrayChunks chunks windows",
  item: "intersperse nextIfEq",
  source: "chain zip zipLongest zipEq interleave merge cartesianProduct",
  test: "filter skipWhile takeWhile takeWhileInclusive positions nextIf peekingTakeWhile",
  map: "map inspect",
  maybe: "filterMap mapWhile",
  key: "uniqueBy duplicatesBy chunkBy",
  same: "dedupBy",
  make: "intersperseWith",
  expand: "flatMap",
  maybeCombine: "coalesce",
  // How often a sort calls back is its own business, so these callbacks leave no trace.
  quietCompare: "sortedBy",
  quietKey: "sortedByKey",
  "count quietKey": "kSmallestByKey kLargestByKey",
  "count map": "padUsing",
  "size map": "mapWindows",
  "item accumulate": "scan",
  "source inOrder": "mergeBy",
  ">expand": "flatten kmerge multiCartesianProduct",
  ">expand before": "kmergeBy",
});

/** They leave the iterator usable. `clone` takes `count` items from a clone. */
export const STEPS = table({
  "": "next nextBack sizeHint len isEmpty",
  size: "nextChunk",
  count: "advanceBy advanceBackBy clone",
});

/** Anywhere but at the end of a chain, they are called through `byRef`. */
export const CONSUMERS = table({
  "": `last exactlyOne atMostOne positionMax positionMin isSorted allEqual allUnique count max min
    minmax collect counts`,
  count: "nth nthBack",
  item: "contains",
  items: "collectInto",
  source: "cmp partialCmp eq ne lt le gt ge",
  test: "find rfind position rposition all any isPartitioned partition partitionInPlace",
  key: `positionMaxByKey positionMinByKey isSortedByKey maxByKey minByKey minmaxByKey countsBy
    intoGroupMapBy`,
  map: "forEach",
  maybe: "findMap",
  attempt: "tryForEach",
  tryTest: "tryFind",
  either: "partitionMap",
  compare: "maxBy minBy",
  inOrder: "isSortedBy",
  combine: "reduce",
  tryCombine: "tryReduce",
  "item combine": "fold rfold",
  "item tryCombine": "tryFold tryRfold",
  "item combineWhile": "foldWhile",
  "source compare": "cmpBy",
  "source partialCompare": "partialCmpBy",
  "source same": "eqBy",
  ">map": "sum product",
  "pattern >map": "join",
  ">attempt": "tryCollect",
  ">pair": "unzip intoGroupMap",
});

export const ARGUMENTS: Table = { ...SPIES, ...CONSTRUCTORS, ...ADAPTERS, ...STEPS, ...CONSUMERS };

/** A method's name, then its arguments as JSON. A callback is the number of its variant. */
export type Call = [name: string, ...args: any[]];
export type Chain = Call[];

/** Something that a spy or a callback noted: `[0, "next", 5]`, `[2, "call", [5, 6]]`. */
export type Event = [stage: number, what: string, detail: unknown];

/** The abilities that each call was made on, what the steps and consumers gave, and the trace. */
export type Answer = [abilities: number[], results: unknown[], trace: Event[]];

export interface Case {
  chain: Chain;
  rust: Answer;
}
