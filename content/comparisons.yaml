# The set-up of the "Which one?" tables of each intent's page. A row is in its method's page, under
# `compare`. docs/writing-pages.md describes the fields.

from-collection:
  - id: array
    title: What happens to the array
    given:
      list: "[1, 2, 3]"
    pattern: ….collect()
    afterwards: list
  - id: shrinking
    title: When the array gets shorter while you read it
    note: "`iter` sees the array as it is now. `intoIter` sees it as it was when you called `intoIter`."
    given:
      list: "[1, 2, 3, 4]"
    pattern: ….inspect(() => list.pop()).collect()

from-range:
  - id: end
    title: Where the counting stops
    note: "`take(6)` is needed for `rangeFrom`, which would never end."
    pattern: ….take(6).collect()
  - id: step
    title: With a step
    note: The step is the last argument. A negative step counts down.
    cases:
      step: ["2", "-2"]
    pattern: ….take(4).collect()

from-function:
  - id: value
    title: From a value
    note: "`take(5)` is needed for `repeat`, which would never end."
    pattern: ….take(5).collect()
  - id: function
    title: From a function
    note: "`fromFn` ends when the function returns `null` or `undefined`. `repeatWith` treats that value as one more item."
    given:
      queue: "[7, 8, 9]"
    pattern: ….take(5).collect()
  - id: tree
    title: Through a tree
    note: "`a` has the children `b` and `d`, and `b` has `c`. `successors` follows one path only."
    given:
      tree: new Map([["a", ["b", "d"]], ["b", ["c"]]])
      children: "(node: string) => tree.get(node)"
    pattern: ….collect()

from-string:
  - id: separator
    topic: pieces
    title: Cut at a separator
    given:
      text: '"a b\n\nc\n"'
    pattern: ….collect()
  - id: some-separators
    topic: pieces
    title: Cut at only some of the separators
    note: The 2 is the number of pieces, not the number of cuts.
    given:
      text: '"logs.tar.gz"'
    pattern: ….collect()
  - id: final-separator
    topic: pieces
    title: When the text ends with a separator
    given:
      text: '"a;b;"'
    pattern: ….collect()
  - id: spaces
    topic: pieces
    title: What counts as a space
    note: "`\\u00a0` is a no-break space, which is not ASCII."
    given:
      text: '"only 5\u00a0km"'
    pattern: ….collect()
  - id: characters
    topic: characters
    title: One character at a time
    given:
      text: '"a🌵b"'
    pattern: ….collect()
  - id: joined
    topic: characters
    title: When one character is made of several
    note: This emoji is a hand followed by a skin tone.
    given:
      text: '"ok👍🏽"'
    pattern: ….collect()
  - id: pattern
    topic: matches
    title: Find a pattern
    given:
      text: '"3 hens, 12 eggs"'
    pattern: ….collect()

from-map:
  - id: parts
    title: Keys, values or both
    given:
      stock: "{ tea: 2, jam: 5 }"
    pattern: ….collect()
    afterwards: stock
  - id: deleting
    title: When an entry is deleted while you read
    note: The methods that start with `into` read a copy, so they still give the deleted entry.
    given:
      stock: new Map([["tea", 2], ["jam", 5]])
    pattern: ….inspect(() => stock.delete("jam")).collect()

from-stream:
  - id: sync
    title: From a file or standard input, without `await`
    firstExamples: true
  - id: async
    title: As it arrives, with `await`
    note: In these examples, an array takes the place of a stream. The server's only client sends "ping".
    firstExamples: true

from-path:
  - id: path
    title: Its parents, its parts or its contents
    note: Only `readDir` reads the disk. The other two work on the text of the path.
    firstExamples: true

from-process:
  - id: process
    title: Arguments or variables
    firstExamples: true

filter:
  - id: test
    topic: test
    title: Test every item, or only until one fails
    note: "`filter` tests every item. The `While` methods stop testing at the first item that fails."
    given:
      numbers: "[3, 3, 4, 9, 2, 2, 4]"
    pattern: iter(numbers).….collect()
    aligned: true
  - id: carry-on
    topic: test
    title: When you continue to read afterwards
    note: "`takeWhile` reads the 8 to know where to stop, so the 8 is lost."
    given:
      numbers: iter([1, 3, 8, 5]).peekable()
    pattern: numbers.….collect()
    afterwards: numbers.collect()
  - id: results
    topic: test
    title: When the items are `Result`s
    note: "`filterOk` tests only the successes, so the error is not lost."
    given:
      results: '[ok(2), err("bad"), ok(8)]'
    pattern: iter(results).….collect()
  - id: place
    topic: place
    title: From the start, from the end or anywhere
    note: This table uses a fixed number instead of `Math.random`, so that `sample` always picks the same items.
    given:
      numbers: "[1, 2, 3, 4, 5, 6, 7]"
    pattern: iter(numbers).….collect()
    aligned: true
  - id: resume
    topic: place
    title: When a source ends and then gives more items
    given:
      queue: '["a", undefined, "b"]'
      pullThree: "(items: Iterator<string>) => [1, 2, 3].map(() => items.next().value)"
    pattern: pullThree(…)
  - id: repeats
    topic: repeats
    title: When an item repeats
    note: "`dedup` compares neighbours only, so the last 4 stays."
    given:
      numbers: "[3, 3, 4, 9, 2, 2, 4]"
    pattern: iter(numbers).….collect()
    aligned: true
  - id: key
    topic: repeats
    title: When a key repeats
    note: "The `dedup` methods compare neighbours only, so the 17 stays."
    given:
      ages: "[11, 14, 25, 17, 21, 28, 30]"
      tens: "(n: number) => Math.floor(n / 10)"
    pattern: iter(ages).….collect()
    aligned: true
  - id: other-list
    topic: other-list
    title: In the other list, or not
    note: Repeats stay unless you add `unique`. A key function is called on the items of both lists.
    given:
      a: "[1, 2, 2, -2, 3]"
      b: "[2, 6]"
    pattern: iter(a).….collect()

transform:
  - id: each
    topic: convert
    title: Each item becomes one item, none or many
    note: '`"b"` has no second character, and each method handles that differently.'
    given:
      codes: '["a1", "b", "c3"]'
    pattern: iter(codes).….collect()
  - id: copy
    topic: convert
    title: How deep a copy goes
    note: The code changes each item in two places. See which changes reach the original.
    given:
      posts: '[{ likes: 0, tags: ["old"] }]'
    pattern: 'iter(posts).….inspect((p) => { p.likes = 1; p.tags[0] = "new"; }).collect()'
    afterwards: posts
  - id: results
    topic: convert
    title: When the items are `Result`s
    note: 'Each method works on the successes, and keeps the error unchanged. `"b"` has no second character.'
    cases:
      results: ['[ok("a1")]', '[ok("b"), err("bad")]']
    pattern: iter(results).….collect()
  - id: place
    topic: place
    title: Using an item's position, or the earlier items
    given:
      numbers: "[5, 2, 8]"
    pattern: iter(numbers).….collect()

group:
  - id: size
    topic: size
    title: Batches, parts or windows
    note: "`chunks(2)` makes groups of two, and `divide(2)` makes two groups. Only windows overlap."
    given:
      numbers: "[1, 2, 3, 4, 5]"
    pattern: iter(numbers).….collect()
  - id: time
    topic: size
    title: Batches of items that arrive over time
    note: The 3 arrives 200 ms late. `chunks` waits for it before it gives the other items, and `chunksTimeout` does not.
    given:
      items: "[1, 2, new Promise((done) => setTimeout(done, 200, 3))]"
    pattern: await asyncIter(items).….collect()
  - id: content
    topic: content
    title: Neighbours that are alike
    note: The last "ant" is not next to the other two, so only `intoGroupMapBy` puts all three in one group.
    given:
      words: '["ant", "ant", "bee", "ox", "ant"]'
    pattern: iter(words).…
  - id: marker
    topic: content
    title: Up to a marker
    note: "`splitOn` drops each 0, and `chunkBy` keeps it. With `batching`, your function reads the items itself."
    given:
      numbers: "[4, 7, 0, 5]"
    pattern: iter(numbers).….collect()

combine:
  - id: two
    topic: pairs
    title: Pair by position
    given:
      a: "[1, 5, 9]"
      b: "[2, 3]"
    pattern: iter(a).….collect()
  - id: join
    topic: pairs
    title: Pair by key
    note: In this table, the key is the letter. `b1` has two matches, and `a1` has none.
    given:
      a: '["a1", "b1"]'
      b: '["b2", "b3"]'
      letter: "(code: string) => code[0]"
    pattern: iter(a).….collect()
  - id: mix
    topic: one-sequence
    title: One after the other, alternating or sorted
    given:
      a: "[1, 5, 7, 9]"
      b: "[2, 3]"
    pattern: iter(a).….collect()
  - id: many
    topic: one-sequence
    title: A list of lists
    given:
      lists: "[[1, 7], [4], [2, 9]]"
    pattern: iter(lists).….collect()
  - id: own-rule
    topic: one-sequence
    title: Sorted by your own rule
    note: These lists are sorted from high to low, but `merge` and `kmerge` expect low to high.
    given:
      a: "[9, 5, 1]"
      b: "[8, 2]"
    pattern: ….collect()
  - id: shared
    topic: one-sequence
    title: When an item is in both lists
    note: "`merge` yields the 5 twice. `mergeJoinBy` yields it once, and says which list each item came from."
    given:
      a: "[1, 5]"
      b: "[5]"
    pattern: iter(a).….collect()
  - id: product
    topic: choices
    title: One item from each list
    given:
      a: "[1, 2]"
      b: "[5, 6]"
    pattern: ….collect()
  - id: choices
    topic: choices
    title: Several items from one list
    note: Only `permutations` treats `[1, 2]` and `[2, 1]` as different.
    given:
      numbers: "[1, 2, 3]"
    pattern: iter(numbers).….collect()

order:
  - id: all
    title: All of the items
    note: This table uses a fixed number instead of `Math.random`, so that `shuffled` always gives the same order.
    given:
      numbers: "[3, -8, 6, -1, 4]"
    pattern: iter(numbers).….collect()
  - id: top
    title: Only the top or bottom few
    given:
      numbers: "[3, -8, 6, -1, 4]"
    pattern: iter(numbers).….collect()

expand:
  - id: where
    title: Where the new items go
    given:
      numbers: "[1, 2, 3]"
      spare: "[8, 9]"
    pattern: iter(numbers).….collect()

observe:
  - id: watch
    title: See an item when it is read, or before
    note: "`inspect` sees an item only when a later step reads it. `peek` shows the next item without removing it."
    given:
      seen: "[] as number[]"
      see: "(n: number) => seen.push(n)"
    pattern: iter([7, 8, 9]).…
    afterwards: seen

pace:
  - id: at-once
    title: One call at a time, or several
    note: Each item is the number of milliseconds that its call waits. `ended` shows the order in which the calls finished.
    given:
      delays: "[200, 5]"
      ended: "[] as number[]"
      sleep: "(ms: number) => new Promise((done) => setTimeout(done, ms))"
      wait: "(ms: number) => sleep(ms).then(() => ended.push(ms)).then(() => ms)"
    pattern: await asyncIter(delays).…
    afterwards: ended
  - id: late
    title: When an item is late
    note: The 3 arrives 200 ms late. `timeout` limits the wait for each item, and a signal can limit the whole chain.
    given:
      items: "[1, 2, new Promise((done) => setTimeout(done, 200, 3))]"
    pattern: await asyncIter(items).….collect()

accumulate:
  - id: collection
    topic: collections
    title: Into one collection, or two
    given:
      numbers: "[1, 2, 1, 3]"
    pattern: iter(numbers).…
  - id: columns
    topic: collections
    title: From rows into columns
    given:
      pairs: '[["a", 1], ["b", 2]] as const'
      rows: '[["a", 1, 7], ["b", 2, 8]] as const'
  - id: total
    topic: totals
    title: Count, add up, average or join
    note: The 13 raises the mean, but not the median.
    given:
      numbers: "[2, 13, 2, 3]"
    pattern: iter(numbers).…
  - id: largest
    topic: extremes
    title: The largest
    note: If several items tie, `max` gives the last, and `maxSet` gives them all.
    given:
      numbers: "[-1, 8, -8, 1, 8, -8]"
      bySize: "(a: number, b: number) => Math.abs(a) - Math.abs(b)"
    pattern: iter(numbers).…
    aligned: true
  - id: smallest
    topic: extremes
    title: The smallest
    note: If several items tie, `min` gives the first, and `minSet` gives them all.
    given:
      numbers: "[-1, 8, -8, 1, 8, -8]"
      bySize: "(a: number, b: number) => Math.abs(a) - Math.abs(b)"
    pattern: iter(numbers).…
    aligned: true
  - id: both-ends
    topic: extremes
    title: Both at once
    given:
      numbers: "[-1, 8, -8, 1, 8, -8]"
      bySize: "(a: number, b: number) => Math.abs(a) - Math.abs(b)"
    pattern: iter(numbers).…
    aligned: true
  - id: key
    topic: by-key
    title: With a key calculated from each item
    note: "`keyBy` keeps one item for each key: the last."
    given:
      numbers: "[2, 30, 2, 5]"
      size: '(n: number) => (n < 10 ? "low" : "high")'
    pattern: iter(numbers).…
  - id: pairs
    topic: by-key
    title: From `[key, value]` pairs
    note: The key `"a"` appears twice, and each method handles that differently.
    given:
      pairs: '[["a", 1], ["b", 2], ["a", 3]] as const'
    pattern: iter(pairs).…
  - id: own-function
    topic: own-function
    title: Where it starts, and where it stops
    note: "`fold` starts from a value that you give, and `reduce` from the first item. `scan` gives the value after every step."
    cases:
      letters: ['["a", "b", "c"]', "[]"]
    pattern: iter(letters).…
  - id: brackets
    topic: own-function
    title: Which items are combined first
    given:
      pair: "(a: string, b: string) => `(${a}${b})`"
    pattern: iter(["a", "b", "c", "d"]).…
  - id: failing
    topic: own-function
    title: With a step that can fail
    note: Each method stops at the first error that it finds. `tryRfold` starts from the end.
    given:
      add: "(sum: number, n: number) => (n < 0 ? err(n) : ok(sum + n))"
    cases:
      numbers: ["[4, 1, 2]", "[4, -1, -2]"]
    pattern: iter(numbers).…
  - id: results
    topic: own-function
    title: When the items are `Result`s
    note: Only `partitionResult` continues to read after an error.
    cases:
      results: ["[ok(4), ok(1)]", '[err("bad"), ok(1)]']
    pattern: iter(results).…

search:
  - id: test
    topic: item
    title: By a test or a value
    note: Each method stops reading at its first match. `rfind` starts from the end.
    given:
      numbers: "[4, 1, 8, 3, 9, 2]"
    pattern: iter(numbers).…
    aligned: true
  - id: no-match
    topic: item
    title: When nothing matches
    cases:
      numbers: ["[4, 8, 3]", "[4, 1, 3]", "[]"]
    pattern: iter(numbers).…
  - id: index
    topic: index
    title: The index of a match
    note: An index always counts from the start, even when the search starts from the end.
    given:
      numbers: "[4, 1, 8, 3, 9, 2]"
    pattern: iter(numbers).…
  - id: extreme
    topic: index
    title: The index of the largest or the smallest
    given:
      numbers: "[3, -8, 6, -1]"
    pattern: iter(numbers).…
  - id: extreme-rule
    topic: index
    title: The same, by a key or a comparator
    given:
      numbers: "[3, -8, 6, -1]"
      bySize: "(a: number, b: number) => Math.abs(a) - Math.abs(b)"
    pattern: iter(numbers).…

select:
  - id: place
    title: One item, by its position
    given:
      numbers: "[10, 20, 30, 40, 50]"
    pattern: iter(numbers).…
    aligned: true
  - id: some
    title: Take some, and leave the rest
    given:
      numbers: iter([10, 20, 30, 40, 50])
    pattern: numbers.…
    afterwards: numbers.collect()
  - id: only
    title: The only item
    note: The two methods differ only when there is no item at all.
    cases:
      numbers: ["[]", "[7]", "[7, 8]"]
    pattern: iter(numbers).…

validate:
  - id: questions
    title: The same questions about four lists
    note: For an empty list, every method except `any` returns `true`.
    cases:
      numbers: ["[1, 2, 3]", "[2, 2]", "[3, -1]", "[]"]
    pattern: iter(numbers).…
  - id: same
    title: Whether all items are the same, and what their value is
    cases:
      numbers: ["[2, 2]", "[2, 2, 7]", "[]"]
    pattern: iter(numbers).…

compare:
  - id: sequences
    title: One sequence against four others
    note: The first difference decides. If no items differ, the shorter sequence comes first.
    given:
      a: "[1, 5]"
    cases:
      b: ["[1, 5]", "[2, 0]", "[1]", "[1, -5]"]
    pattern: iter(a).…
  - id: no-order
    title: When two items have no order
    given:
      a: "[1, 5]"
    cases:
      b: ["[1, 7]", "[1, NaN]"]
    pattern: iter(a).…

run:
  - id: loop
    title: To the end, or to the first error
    given:
      numbers: "[8, 3, -1, 5]"
      sent: "[] as number[]"
      send: '(n: number) => (n < 0 ? err("negative") : ok(sent.push(n)))'
    pattern: iter(numbers).…
    afterwards: sent
  - id: async
    title: With an async function
    note: Each item is the number of milliseconds that its call waits. `ended` shows the order in which the calls finished.
    given:
      delays: "[200, 5]"
      ended: "[] as number[]"
      sleep: "(ms: number) => new Promise((done) => setTimeout(done, ms))"
      wait: "(ms: number) => sleep(ms).then(() => ended.push(ms))"
    pattern: await asyncIter(delays).…
    afterwards: ended
  - id: in-place
    title: In the array itself, or in new ones
    given:
      numbers: "[1, 8, 3, 6, 4]"
    afterwards: numbers

manage:
  - id: again
    topic: reuse
    title: Share the iterator's position, or copy it
    note: "`byRef` shares the iterator's position. `clone` has its own position."
    given:
      numbers: iter([1, 2, 3, 4])
    pattern: numbers.…
    afterwards: numbers.collect()
  - id: twice
    topic: reuse
    title: Two readers for a source that runs only once
    note: A Set's own iterator cannot be cloned, so `tee` stores each item until both iterators have read it.
    given:
      numbers: iter(new Set([1, 2, 3]).values())
    pattern: numbers.…
  - id: size
    topic: measure
    title: Ask how many items are left
    note: Only `count` uses the items up.
    cases:
      numbers: ["[4, 7, 9]", "[]"]
    pattern: iter(numbers).…
  - id: own-step
    topic: extend
    title: A function that takes the whole iterator
    note: "`pipe` calls your function once, with the iterator. `map` calls it for each item."
    given:
      twice: "function* (items: Iterable<number>) { for (const n of items) yield* [n, n]; }"
    pattern: iter([1, 2]).…
  - id: direction
    topic: extend
    title: Reverse the order of part of a key, or of all of it
    note: Each row sorts by length, and then alphabetically.
    given:
      words: '["yak", "ox", "eel"]'
    pattern: iter(words).….collect()
