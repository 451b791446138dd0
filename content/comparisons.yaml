# The "Which one?" tables of each intent's page. docs/choosing.md describes the fields.

from-collection:
  - title: What happens to the array
    given:
      list: "[1, 2, 3]"
    pattern: ….collect()
    afterwards: list
    calls:
      - iter(list).map((n) => n * 10)
      - intoIter(list).map((n) => n * 10)
      - iterMut(list).map((n) => (n.value *= 10))
      - drain(list).map((n) => n * 10)
      - multizip(list, ["a", "b"])
  - title: When the array shrinks on the way
    note: "`iter` sees the array as it is now. `intoIter` sees it as it was at the call."
    given:
      list: "[1, 2, 3, 4]"
    pattern: ….inspect(() => list.pop()).collect()
    calls:
      - iter(list)
      - intoIter(list)

from-range:
  - title: Where the counting stops
    note: "`take(6)` is there for `rangeFrom`, which would never end."
    pattern: ….take(6).collect()
    calls:
      - range(2, 5)
      - rangeInclusive(2, 5)
      - rangeFrom(2)

from-function:
  - title: From a value
    note: "`take(5)` is there for `repeat`, which would never end."
    pattern: ….take(5).collect()
    calls:
      - empty()
      - once(7)
      - repeatN(7, 3)
      - repeat(7)
  - title: From a function
    note: "`fromFn` ends when the function gives nothing. To `repeatWith`, that is one more item."
    given:
      queue: "[7, 8, 9]"
    pattern: ….take(5).collect()
    calls:
      - onceWith(() => queue.shift())
      - fromFn(() => queue.shift())
      - repeatWith(() => queue.shift())
      - successors(7, (n) => n * 2)

from-string:
  - title: Cut at a separator
    given:
      text: '"a b\n\nc\n"'
    pattern: ….collect()
    calls:
      - lines(text)
      - split(text, "\n")
      - splitInclusive(text, "\n")
      - rsplit(text, "\n")
      - splitWhitespace(text)
  - title: What counts as a space
    note: "`\\u00a0` is a no-break space, which is not ASCII."
    given:
      text: '"only 5\u00a0km"'
    pattern: ….collect()
    calls:
      - splitWhitespace(text)
      - splitAsciiWhitespace(text)
  - title: One character at a time
    given:
      text: '"a🌵b"'
    pattern: ….collect()
    calls:
      - chars(text)
      - charIndices(text)
      - bytes(text)
  - title: Find a pattern
    given:
      text: '"3 hens, 12 eggs"'
    pattern: ….collect()
    calls:
      - matches(text, /\d+/)
      - rmatches(text, /\d+/)
      - matchIndices(text, /\d+/)
      - rmatchIndices(text, /\d+/)

from-map:
  - title: Keys, values or both
    given:
      stock: "{ tea: 2, jam: 5 }"
    pattern: ….collect()
    afterwards: stock
    calls:
      - entries(stock)
      - keys(stock)
      - values(stock)
      - valuesMut(stock).map((n) => (n.value *= 10))
  - title: When an entry is deleted on the way
    note: The `into` forms go over a snapshot, so they still yield what was deleted.
    given:
      stock: new Map([["tea", 2], ["jam", 5]])
    pattern: ….inspect(() => stock.delete("jam")).collect()
    calls:
      - keys(stock)
      - intoKeys(stock)
      - values(stock)
      - intoValues(stock)

from-stream:
  - title: From a file or standard input, without `await`
    examples: [readLines, readBytes, stdinLines]
  - title: As it arrives, with `await`
    note: An array stands in for a stream here. The server's one client sends "ping".
    examples: [asyncIter, asyncLines, incoming]

from-path:
  - title: Up, along or inside
    note: Only `readDir` touches the disk. The other two work on the text of the path.
    examples: [ancestors, components, readDir]

from-process:
  - title: Arguments or variables
    examples: [args, vars]

filter:
  - title: By a test, or because they repeat
    note: "`filter` tests every item. The `While` methods care only about the first that fails."
    given:
      numbers: "[3, 3, 4, 9, 2, 2, 4]"
    pattern: iter(numbers).….collect()
    aligned: true
    calls:
      - filter((n) => n < 5)
      - takeWhile((n) => n < 5)
      - takeWhileInclusive((n) => n < 5)
      - skipWhile((n) => n < 5)
      - dedup()
      - unique()
      - duplicates()
  - title: By their place
    given:
      numbers: "[1, 2, 3, 4, 5, 6, 7]"
    pattern: iter(numbers).….collect()
    aligned: true
    calls:
      - take(3)
      - skip(3)
      - tail(3)
      - stepBy(3)
  - title: Because a key repeats
    note: "`dedupBy` compares neighbours only, so the 17 stays."
    given:
      ages: "[11, 14, 25, 17, 21, 28, 30]"
      tens: "(n: number) => Math.floor(n / 10)"
    pattern: iter(ages).….collect()
    aligned: true
    calls:
      - dedupBy((a, b) => tens(a) === tens(b))
      - uniqueBy(tens)
      - duplicatesBy(tens)
  - title: When you carry on reading
    note: "`takeWhile` swallows the 8 that stopped it."
    given:
      numbers: iter([1, 3, 8, 5]).peekable()
    pattern: numbers.….collect()
    afterwards: numbers.collect()
    calls:
      - method: takeWhile
        call: byRef().takeWhile((n) => n < 5)
      - peekingTakeWhile((n) => n < 5)
  - title: When a source ends and then resumes
    given:
      queue: '["a", undefined, "b"]'
      pullThree: "(items: Iterator<string>) => [1, 2, 3].map(() => items.next().value)"
    pattern: pullThree(…)
    calls:
      - fromFn(() => queue.shift())
      - method: fuse
        call: fromFn(() => queue.shift()).fuse()

transform:
  - title: One item for each, or none, or many
    note: '`"b"` has no second character, and each method deals with that in its own way.'
    given:
      codes: '["a1", "b", "c3"]'
    pattern: iter(codes).….collect()
    calls:
      - map((s) => s.at(1))
      - filterMap((s) => s.at(1))
      - mapWhile((s) => s.at(1))
      - flatMap((s) => [...s])
      - method: flatten
        call: map((s) => [...s]).flatten()
  - title: Using an item's place, or what came before
    given:
      numbers: "[5, 2, 8]"
    pattern: iter(numbers).….collect()
    calls:
      - enumerate()
      - withPosition()
      - positions((n) => n > 4)
      - scan(0, (sum, n) => (sum.value += n))
  - title: How deep a copy goes
    note: Each item that comes out is changed in two places. See which changes reach the original.
    given:
      posts: '[{ likes: 0, tags: ["old"] }]'
    pattern: 'iter(posts).….inspect((p) => { p.likes = 1; p.tags[0] = "new"; }).collect()'
    afterwards: posts
    calls:
      - map((p) => p)
      - copied()
      - cloned()

group:
  - title: By size
    note: Chunks never share an item. Windows overlap.
    given:
      numbers: "[1, 2, 3, 4, 5]"
    pattern: iter(numbers).….collect()
    calls:
      - chunks(2)
      - arrayChunks(2)
      - windows(2)
      - mapWindows(2, ([a, b]) => a + b)
  - title: By what the items are
    note: The last word is not next to its like, so only `intoGroupMapBy` brings them together.
    given:
      words: '["ox", "ox", "yak", "ox"]'
    pattern: iter(words).…
    calls:
      - chunkBy((s) => s.length).collect()
      - dedupWithCount().collect()
      - "coalesce((a, b) => (a === b ? a + b : null)).collect()"
      - intoGroupMapBy((s) => s.length)

combine:
  - title: Two sequences into one
    given:
      a: "[1, 5, 9]"
      b: "[2, 3]"
    pattern: iter(a).….collect()
    calls:
      - zip(b)
      - zipLongest(b)
      - zipEq(b)
      - interleave(b)
      - merge(b)
      - chain(b)
      - cartesianProduct(b)
    throws: [zipEq]
  - title: A list of lists
    given:
      lists: "[[1, 7], [4], [2, 9]]"
    pattern: iter(lists).….collect()
    calls:
      - kmerge()
      - flatten()
      - multiCartesianProduct()
  - title: Sorted by your own rule
    note: These run from high to low, which `merge` and `kmerge` do not expect.
    given:
      a: "[9, 5, 1]"
      b: "[8, 2]"
    pattern: ….collect()
    calls:
      - method: merge
        call: iter(a).merge(b)
      - method: mergeBy
        call: iter(a).mergeBy(b, (x, y) => y - x)
      - method: kmergeBy
        call: iter([a, b, [7]]).kmergeBy((x, y) => y - x)
  - title: Every way to choose
    note: Only `permutations` tells `[1, 2]` from `[2, 1]`.
    given:
      numbers: "[1, 2, 3]"
    pattern: iter(numbers).….collect()
    calls:
      - combinations(2)
      - combinationsWithReplacement(2)
      - permutations(2)
      - powerset()

order:
  - title: All of the items
    given:
      numbers: "[3, -8, 6, -1, 4]"
    pattern: iter(numbers).….collect()
    calls:
      - rev()
      - sorted()
      - sortedBy((a, b) => b - a)
      - sortedByKey(Math.abs)
  - title: Only the top or bottom few
    given:
      numbers: "[3, -8, 6, -1, 4]"
    pattern: iter(numbers).….collect()
    calls:
      - kSmallest(2)
      - kSmallestByKey(2, Math.abs)
      - kLargest(2)
      - kLargestByKey(2, Math.abs)

expand:
  - title: Where the new items go
    given:
      numbers: "[1, 2, 3]"
      spare: "[8, 9]"
    pattern: iter(numbers).….collect()
    calls:
      - chain(spare)
      - padUsing(5, () => 0)
      - cycle().take(7)
      - intersperse(0)
      - intersperseWith(() => spare.shift())

observe:
  - title: As it passes, or before it comes
    note: "`inspect` sees an item only when something else takes it. `peek` leaves it to be taken."
    given:
      seen: "[] as number[]"
      see: "(n: number) => seen.push(n)"
    pattern: iter([7, 8, 9]).…
    afterwards: seen
    calls:
      - inspect(see).collect()
      - inspect(see).take(1).collect()
      - peekable().peek()
      - peekable().nextIf((n) => n > 7)

accumulate:
  - title: Combine with your own function
    note: "`fold` starts from a value that you give, and `reduce` from the first item. `scan` yields every step."
    cases:
      letters: ['["a", "b", "c"]', "[]"]
    pattern: iter(letters).…
    calls:
      - fold(">", (text, s) => text + s)
      - reduce((text, s) => text + s)
      - scan(">", (text, s) => (text.value += s)).collect()
      - rfold(">", (text, s) => text + s)
      - 'foldWhile(">", (text, s) => ({ value: text + s, done: s === "b" }))'
  - title: One number or string
    given:
      numbers: "[2, 5, 3, 4]"
    pattern: iter(numbers).…
    calls:
      - count()
      - sum()
      - product()
      - join("-")
  - title: The largest or the smallest
    note: Of items that tie, `max` and its kin give the last, and `min` and its kin the first.
    given:
      numbers: "[8, 3, -8, -1, 1]"
    pattern: iter(numbers).…
    aligned: true
    calls:
      - max()
      - maxByKey(Math.abs)
      - maxBy((a, b) => a * a - b * b)
      - min()
      - minByKey(Math.abs)
      - minBy((a, b) => a * a - b * b)
      - minmax()
      - minmaxByKey(Math.abs)
  - title: Into a collection, or several
    given:
      numbers: "[1, 2, 1, 3]"
    pattern: iter(numbers).…
    calls:
      - collect()
      - collect(Set)
      - collectInto([9])
      - counts()
      - countsBy((n) => n % 2)
      - intoGroupMapBy((n) => n % 2)
      - partition((n) => n < 2)
      - 'partitionMap((n) => n < 2 ? { kind: "left", left: -n } : { kind: "right", right: `${n}` })'
  - title: From pairs
    given:
      pairs: '[["a", 1], ["b", 2], ["a", 3]] as const'
    pattern: iter(pairs).…
    calls:
      - collect(Map)
      - intoGroupMap()
      - unzip()
  - title: With a step that can fail
    note: Each stops at the first error that it meets, and `tryRfold` meets them from the back.
    given:
      add: "(sum: number, n: number) => (n < 0 ? err(n) : ok(sum + n))"
    cases:
      numbers: ["[4, 1, 2]", "[4, -1, -2]"]
    pattern: iter(numbers).…
    calls:
      - tryFold(10, add)
      - tryRfold(10, add)
      - tryReduce(add)
      - method: tryCollect
        call: map((n) => add(0, n)).tryCollect()

search:
  - title: By a test or a value
    note: Each stops reading at its first match. The `r` forms start from the back.
    given:
      numbers: "[4, 1, 8, 3, 9, 2]"
    pattern: iter(numbers).…
    aligned: true
    calls:
      - find((n) => n > 5)
      - rfind((n) => n > 5)
      - position((n) => n > 5)
      - rposition((n) => n > 5)
      - "findMap((n) => (n > 5 ? n * 10 : null))"
      - tryFind((n) => ok(n > 5))
      - contains(3)
  - title: The index of the largest or the smallest
    given:
      numbers: "[3, -8, 6, -1]"
    pattern: iter(numbers).…
    calls:
      - positionMax()
      - positionMaxByKey(Math.abs)
      - positionMin()
      - positionMinByKey(Math.abs)

select:
  - title: One item, by its place
    given:
      numbers: "[10, 20, 30, 40, 50]"
    pattern: iter(numbers).…
    aligned: true
    calls:
      - nth(0)
      - nth(1)
      - nthBack(1)
      - last()
  - title: Take some, and leave the rest
    given:
      numbers: iter([10, 20, 30, 40, 50])
    pattern: numbers.…
    afterwards: numbers.collect()
    calls:
      - next()
      - nextBack()
      - nextChunk(2)
      - advanceBy(2)
      - advanceBackBy(2)
  - title: The only item
    note: They differ only when there is no item at all.
    cases:
      numbers: ["[]", "[7]", "[7, 8]"]
    pattern: iter(numbers).…
    calls:
      - exactlyOne()
      - atMostOne()

validate:
  - title: The same questions, of four lists
    note: Of an empty list, all but `any` say yes.
    cases:
      numbers: ["[1, 2, 3]", "[2, 2]", "[3, -1]", "[]"]
    pattern: iter(numbers).…
    calls:
      - all((n) => n > 1)
      - any((n) => n > 1)
      - allEqual()
      - allUnique()
      - isSorted()
      - isSortedBy((a, b) => a >= b)
      - isSortedByKey((n) => n % 2)
      - isPartitioned((n) => n > 1)

compare:
  - title: One sequence against four others
    note: The first difference decides. Where there is none, the shorter comes first.
    given:
      a: "[1, 5]"
    cases:
      b: ["[1, 5]", "[2, 0]", "[1]", "[1, -5]"]
    pattern: iter(a).…
    calls:
      - eq(b)
      - ne(b)
      - lt(b)
      - le(b)
      - gt(b)
      - ge(b)
      - cmp(b)
      - eqBy(b, (x, y) => x * x === y * y)
      - cmpBy(b, (x, y) => x * x - y * y)
  - title: When two items have no order
    given:
      a: "[1, 5]"
    cases:
      b: ["[1, 7]", "[1, NaN]"]
    pattern: iter(a).…
    calls:
      - cmp(b)
      - partialCmp(b)
      - partialCmpBy(b, (x, y) => y - x)
    throws: [cmp]

run:
  - title: To the end, or to the first error
    given:
      numbers: "[8, 3, -1, 5]"
      sent: "[] as number[]"
      send: '(n: number) => (n < 0 ? err("negative") : ok(sent.push(n)))'
    pattern: iter(numbers).…
    afterwards: sent
    calls:
      - forEach(send)
      - tryForEach(send)
  - title: In the array itself, or in new ones
    given:
      numbers: "[1, 8, 3, 6, 4]"
    afterwards: numbers
    calls:
      - method: partitionInPlace
        call: iterMut(numbers).partitionInPlace((n) => n > 5)
      - method: partition
        call: iter(numbers).partition((n) => n > 5)

manage:
  - title: Use it more than once
    note: "`byRef` shares the iterator's place. `clone` has a place of its own."
    given:
      numbers: iter([1, 2, 3, 4])
    pattern: numbers.…
    afterwards: numbers.collect()
    calls:
      - byRef().take(2).collect()
      - clone().take(2).collect()
  - title: Read a one-off source twice
    note: A Set's own iterator cannot be cloned, so `tee` keeps what one side has yet to see.
    given:
      numbers: iter(new Set([1, 2, 3]).values())
    pattern: numbers.…
    calls:
      - tee().map((side) => side.collect())
  - title: Ask how much is left
    note: Only `count` uses the items up.
    cases:
      numbers: ["[4, 7, 9]", "[]"]
    pattern: iter(numbers).…
    calls:
      - len()
      - isEmpty()
      - sizeHint()
      - method: sizeHint
        call: filter((n) => n > 5).sizeHint()
      - count()
