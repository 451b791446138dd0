# Methods that do one job in several ways. Each entry is a family: its head first, then its variants,
# each with the ending of "Take it when…". docs/writing-pages.md has the rules.

# Constructors

- iter: you only need to read the items
  iterMut: you want to replace items in the array itself
  intoIter: you will add to the collection, or remove from it, while you read it

- range: the end is not included, as with array indexes
  rangeInclusive: the end is included, as in 1 to 10
  rangeFrom: there is no end

- repeat: you want one value again and again, with no end
  repeatN: you know how many times
  repeatWith: each item must be a new value, such as a new object or a random number

- once: you already have the item
  onceWith: the item should be made only if it is needed

- split: you want every piece, without the separators
  splitn: you want to split at only the first few separators, as in `key=a=b`
  splitInclusive: each piece should keep its separator
  splitTerminator: a separator at the very end should not add an empty piece
  rsplit: you want the last piece first
  rsplitn: you want to split at only the last few separators, such as the dot before a file's extension
  rsplitTerminator: you want the last piece first, and no empty piece for a final separator

- splitWhitespace: any kind of space separates words
  splitAsciiWhitespace: a no-break space, or another space that is not ASCII, should not separate words

- chars: you need only the characters
  charIndices: you also need the offset of each character, to slice the string

- matches: you need only the text of each match
  matchIndices: you also need to know where each match is
  rmatches: you want the last match first
  rmatchIndices: you want the last match first, and the position of each match

- keys: you only need to read the keys
  intoKeys: you will add or delete entries while you read

- values: you only need to read the values
  valuesMut: you want to replace values in the Map or the object itself
  intoValues: you will add or delete entries while you read

- readLines: the text is in a file
  stdinLines: the text is piped into your program, or typed
  asyncLines: the text comes from a stream, or the program must not block while it waits

# Adapters

- filter: you want to test the items themselves
  filterOk: the items are `Result`s, and only the successes should be tested

- takeWhile: you do not need the first item that fails
  takeWhileInclusive: the first item that fails should be kept too
  peekingTakeWhile: you will continue to read afterwards, starting with the item that failed

- skip: the items to drop are at the start
  skipLast: the items to drop are at the end

- unique: whole items are compared
  uniqueBy: one field, such as an id, says which items are the same

- dedup: whole items are compared
  dedupByKey: one field says which neighbours are the same
  dedupBy: you need to see both items to decide, as with "close enough"

- duplicates: whole items are compared
  duplicatesBy: one field, such as an email address, says which items are the same

- map: every item becomes one new item
  mapWhile: you want to stop at the first item that cannot be converted
  mapOk: the items are `Result`s, and only the successes should change

- filterMap: you want to convert the items themselves
  filterMapOk: the items are `Result`s, and the errors must stay

- flatten: each item is a list
  flattenOk: each item is a `Result` that holds a list, and the errors must stay

- copied: you will change only the top-level fields
  cloned: you will change nested arrays or objects too

- chunks: the last batch may be shorter
  arrayChunks: every batch must be full, and any remaining items can be dropped
  chunksTimeout: items arrive over time, and a batch must not wait too long to fill (async only)

- windows: you want each window as an array
  mapWindows: you want one value from each window, such as its average
  circularWindows: the last item is next to the first, as in a ring

- dedupWithCount: you count equal items that are next to each other
  dedupByWithCount: your own test says which neighbours are counted together

- zip: you want to stop when the shorter list ends
  zipLongest: no item of the longer list may be lost
  zipEq: different lengths are a mistake, and should throw

- innerJoin: an item with no match should be dropped
  leftJoin: an item with no match should be kept

- interleave: you want every item of both lists
  interleaveShortest: the items must always alternate, even if some are then never used

- merge: you have two lists, sorted smallest first
  mergeBy: you have two lists, sorted by your own rule
  kmerge: you have any number of lists, sorted smallest first
  kmergeBy: you have any number of lists, sorted by your own rule
  mergeJoinBy: you need to know which of two sorted lists each item is in

- cartesianProduct: you have two lists
  multiCartesianProduct: you have a list of lists

- combinations: an item can be picked only once
  combinationsWithReplacement: the same item can be picked again

- sorted: the items are numbers, strings or dates
  sortedByKey: you sort by a field, or by several
  sortedBy: you have a function that compares two items, such as `localeCompare`

- kLargest: the items are numbers, strings or dates
  kLargestByKey: you compare the items by a field or a score
  kLargestBy: you have a function that compares two items

- kSmallest: the items are numbers, strings or dates
  kSmallestByKey: you compare the items by a field or a score
  kSmallestBy: you have a function that compares two items

- intersperse: every separator can be the same value
  intersperseWith: each separator must be a new value

- mapConcurrent: the results must be in the order of the items
  mapUnordered: you want each result as soon as it is ready, in any order

# Consumers

- collect: you want a new collection
  collectInto: you want to add to a collection that you have
  tryCollect: the items are `Result`s, and one error should make the whole result an error

- partition: a yes-or-no test chooses the array, and the items are not changed
  partitionMap: you also want to convert each item
  partitionResult: the items are `Result`s, and you want all the values and all the errors

- unzip: each item is a pair
  multiunzip: each item is a row of three or more values

- max: the items are numbers, strings or dates
  maxByKey: you compare the items by a field or a score
  maxBy: you have a function that compares two items
  maxSet: you want every item that ties for the largest
  maxSetByKey: you want all the items that tie, compared by a field or a score
  maxSetBy: you want all the items that tie, and have a function that compares two items

- min: the items are numbers, strings or dates
  minByKey: you compare the items by a field or a score
  minBy: you have a function that compares two items
  minSet: you want every item that ties for the smallest
  minSetByKey: you want all the items that tie, compared by a field or a score
  minSetBy: you want all the items that tie, and have a function that compares two items

- minmax: the items are numbers, strings or dates
  minmaxByKey: you compare the items by a field or a score
  minmaxBy: you have a function that compares two items

- intoGroupMapBy: the key is a field of each item, or is calculated from the item
  intoGroupMap: the items are already `[key, value]` pairs

- intoGroupingMapBy: the key is a field of each item, or is calculated from the item
  intoGroupingMap: the items are already `[key, value]` pairs

- counts: you count equal items
  countsBy: you count by a field or a category

- fold: every item is used, from first to last
  rfold: you read from the last item to the first
  foldWhile: you may have the answer before the end
  tryFold: a step can fail
  tryRfold: a step can fail, and you start from the last item
  foldOk: the items are `Result`s, and the step itself cannot fail

- reduce: you combine the items from left to right
  tryReduce: a step can fail
  treeReduce: you want to combine in pairs, as in a knockout tournament

- find: you want the first match
  rfind: you want the last match
  findMap: you want the value that your function returns for the match, not the item
  findOrFirst: you want the first item if nothing matches
  findOrLast: you want the last item if nothing matches
  tryFind: the test itself can fail

- position: you want the index of the first match
  rposition: you want the index of the last match
  findPosition: you want the first match and its index

- positionMax: the items are numbers, strings or dates
  positionMaxByKey: you compare the items by a field or a score
  positionMaxBy: you have a function that compares two items

- positionMin: the items are numbers, strings or dates
  positionMinByKey: you compare the items by a field or a score
  positionMinBy: you have a function that compares two items

- positionMinmax: the items are numbers, strings or dates
  positionMinmaxByKey: you compare the items by a field or a score
  positionMinmaxBy: you have a function that compares two items

- next: you want one item from the start
  nextBack: you want one item from the end
  nextChunk: you want several items from the start

- nth: you count from the start
  nthBack: you count from the end

- advanceBy: the items to discard are at the start
  advanceBackBy: the items to discard are at the end

- exactlyOne: having no item is a mistake too
  atMostOne: having no item is fine

- isSorted: the items are numbers, strings or dates, smallest first
  isSortedByKey: the items should be sorted by a field
  isSortedBy: you have your own rule for two neighbours, such as "always rising"

- allEqual: yes or no is enough
  allEqualValue: you also want the shared value, or two items that differ

- eq: you ask whether the two sequences are the same
  ne: you ask whether the two sequences differ
  eqBy: your own test says whether two items match

- cmp: the items are numbers, strings or dates
  cmpBy: you have a function that compares two items
  partialCmp: there may be a `NaN`, and it should not throw
  partialCmpBy: your function may have no answer for two items

- lt: you mean `<`
  le: you mean `<=`
  gt: you mean `>`
  ge: you mean `>=`

- forEach: every item should be handled
  tryForEach: a step can fail, and the first error should stop the rest
  forEachConcurrent: the function is async, and several calls should run at once (async only)
