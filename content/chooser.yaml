# The questions of /choose/, with common goals first. docs/choosing.md describes the fields.

ask: I have…
options:
  - say: "a list: an array, a Set or any iterable"
    hint: filter it, sort it, group it, add it up…
    id: list
    ask: and I want to…
    options:
      - say: keep some items and drop the rest
        hint: by a test, the first few, no duplicates
        id: keep
        ask: Which items should stay?
        inputs: ["[1, 2, 3, 4, 5]"]
        options:
          - say: those that pass a test, such as being odd
            method: filter
            example: .filter((n) => n % 2 === 1)
          - say: one of each, with no duplicates
            hint: remove repeats, or list them
            id: duplicates
            ask: What should happen to repeats?
            inputs: ["[1, 1, 2, 1, 3]"]
            options:
              - say: remove them all
                method: unique
                example: .unique()
              - say: keep one item for each id or other key
                method: uniqueBy
                inputs: ['["a1", "b1", "a2"]']
                example: .uniqueBy((s) => s[0])
              - say: remove them only where they are side by side
                method: dedup
                example: .dedup()
              - say: remove neighbours that I count as the same
                method: dedupBy
                inputs: ['["a", "A", "b", "a"]']
                example: .dedupBy((a, b) => a.toLowerCase() === b.toLowerCase())
              - say: list the items that repeat
                method: duplicates
                example: .duplicates()
              - say: list the items whose key repeats
                method: duplicatesBy
                inputs: ['["a1", "b1", "a2"]']
                example: .duplicatesBy((s) => s[0])
          - say: the first few
            method: take
            example: .take(2)
          - say: the last few
            method: tail
            example: .tail(2)
          - say: all but the first few
            method: skip
            example: .skip(2)
          - say: every second, third or nth one
            method: stepBy
            example: .stepBy(2)
          - say: those before or after a certain point
            hint: up to a marker, or from it on
            id: until
            ask: Say that the 9 is the first to fail my test. I want…
            inputs: ["[1, 2, 9, 3]"]
            options:
              - say: what comes before it
                method: takeWhile
                example: .takeWhile((n) => n < 5)
              - say: what comes before it, and the item itself
                method: takeWhileInclusive
                example: .takeWhileInclusive((n) => n < 5)
              - say: everything from there on
                method: skipWhile
                example: .skipWhile((n) => n < 5)
              - say: what comes before it, converted
                method: mapWhile
                example: ".mapWhile((n) => (n < 5 ? n * 10 : null))"
              - say: what comes before it now, and the rest later
                method: peekingTakeWhile
          - &top
            say: the largest or smallest few
            hint: a top ten, the three nearest
            id: top
            ask: Which few?
            inputs: ["[8, 3, 9, 1]"]
            options:
              - say: the largest
                method: kLargest
                example: .kLargest(2)
              - say: the smallest
                method: kSmallest
                example: .kSmallest(2)
              - say: the highest by a field or a score, such as length
                method: kLargestByKey
                inputs: ['["ox", "mole", "yak"]']
                example: .kLargestByKey(2, (s) => s.length)
              - say: the lowest by a field or a score
                method: kSmallestByKey
                inputs: ['["ox", "mole", "yak"]']
                example: .kSmallestByKey(2, (s) => s.length)
          - say: a stretch that I cut out of the array itself
            method: drain
            example: drain(input, 1, 3)
      - say: change every item
        hint: convert, flatten, number, copy
        id: change
        ask: Each item should become…
        inputs: ["[1, 2, 3]"]
        options:
          - say: one new item
            method: map
            example: .map((n) => n * 10)
          - say: a new item, or be dropped if there is none
            method: filterMap
            inputs: ['["1", "x", "3"]']
            example: ".filterMap((s) => (isNaN(+s) ? null : +s))"
          - say: several items
            method: flatMap
            example: .flatMap((n) => [n, -n])
          - say: its own contents, as it is a list itself
            method: flatten
            inputs: ["[[1, 2], [3]]"]
            example: .flatten()
          - say: a pair of its index and itself
            method: enumerate
            inputs: ['["a", "b"]']
            example: .enumerate()
          - say: a running total, or the like
            method: scan
            example: .scan(0, (sum, n) => (sum.value += n))
          - say: something worked out with its neighbour, such as the gap
            method: mapWindows
            inputs: ["[1, 4, 9]"]
            example: .mapWindows(2, ([a, b]) => b - a)
          - say: a new value in the same array
            method: iterMut
          - say: a copy of itself
            hint: so that changing it leaves the original alone
            id: copy
            ask: How deep should the copy go?
            options:
              - say: the top level only
                method: copied
              - say: all the way down
                method: cloned
      - say: find an item or its index
        hint: the first match, the largest, the last
        id: find
        ask: I am looking for…
        inputs: ["[4, 9, 2, 7]"]
        options:
          - say: the first item that passes a test, such as being odd
            method: find
            example: .find((n) => n % 2 === 1)
          - say: an index
            hint: of a match, or of the largest item
            id: index
            ask: The index of…
            options:
              - say: the first item that passes a test, such as being odd
                method: position
                example: .position((n) => n % 2 === 1)
              - say: the last item that passes
                method: rposition
                example: .rposition((n) => n % 2 === 1)
              - say: every item that passes
                method: positions
                example: .positions((n) => n % 2 === 1)
              - say: the largest item
                method: positionMax
                example: .positionMax()
              - say: the smallest item
                method: positionMin
                example: .positionMin()
              - say: the highest by a field or a score
                method: positionMaxByKey
              - say: the lowest by a field or a score
                method: positionMinByKey
          - &extreme
            say: the largest or the smallest
            hint: by value, by a field, or both at once
            id: extreme
            ask: Which one?
            inputs: ["[4, 9, 2, 7]"]
            options:
              - say: the largest
                method: max
                example: .max()
              - say: the smallest
                method: min
                example: .min()
              - say: the highest by a field or a score, such as length
                method: maxByKey
                inputs: ['["ox", "mole", "yak"]']
                example: .maxByKey((s) => s.length)
              - say: the lowest by a field or a score
                method: minByKey
                inputs: ['["ox", "mole", "yak"]']
                example: .minByKey((s) => s.length)
              - say: both at once
                method: minmax
                example: .minmax()
              - say: both at once, by a field or a score
                method: minmaxByKey
                inputs: ['["ox", "mole", "yak"]']
                example: .minmaxByKey((s) => s.length)
              - say: the largest, by a function that compares two items
                method: maxBy
              - say: the smallest, by a function that compares two items
                method: minBy
          - say: the item at a certain place
            hint: first, last, nth
            id: place
            ask: Which place?
            inputs: ['["a", "b", "c", "d"]']
            options:
              - say: the first
                method: next
                example: .next().value
              - say: the last
                method: last
                example: .last()
              - say: an index, such as 1
                method: nth
                example: .nth(1)
              - say: an index counted from the end
                method: nthBack
                example: .nthBack(1)
          - say: whether a value is there at all
            method: contains
          - say: the last item that passes a test
            method: rfind
            example: .rfind((n) => n % 2 === 1)
          - say: the first item that converts, already converted
            method: findMap
            inputs: ['["x", "7", "3"]']
            example: ".findMap((s) => (isNaN(+s) ? null : +s))"
          - say: the first match, with a test that can fail
            method: tryFind
          - say: the only item, as several would be a mistake
            hint: exactly one, or at most one
            id: only
            ask: And if there is none?
            options:
              - say: that is a mistake too
                method: exactlyOne
              - say: that is fine
                method: atMostOne
      - say: turn it into one value or collection
        hint: sum, count, join, reduce, a Set or a Map
        id: total
        ask: I want to end up with…
        inputs: ["[2, 5, 2]"]
        options:
          - say: the sum
            method: sum
            example: .sum()
          - say: the number of items
            method: count
            example: .count()
          - say: a count for each kind of item
            hint: how often each appears
            id: tally
            ask: What is counted?
            options:
              - say: each value
                method: counts
                inputs: ['["a", "b", "a"]']
                example: .counts()
              - say: each category, such as length
                method: countsBy
                inputs: ['["ox", "yak", "eel"]']
                example: .countsBy((s) => s.length)
          - say: one string
            method: join
            example: .join("-")
          - say: an array, a Set, a Map or an object
            hint: new, or one that I have
            id: collection
            ask: Which describes it?
            options:
              - say: a new one
                method: collect
                example: .collect(Set)
              - say: one that I already have
                method: collectInto
                example: .collectInto([0])
              - say: a new one, unless an item is an error
                method: tryCollect
          - *extreme
          - say: the product
            method: product
            example: .product()
          - say: something that my own function builds up
            hint: reduce, fold, accumulate
            id: own
            ask: How should it go?
            inputs: ['["a", "b", "c"]']
            options:
              - say: from a starting value
                method: fold
                example: .fold(">", (text, s) => text + s)
              - say: from the first item
                method: reduce
                example: .reduce((text, s) => text + s)
              - say: giving me every step on the way
                method: scan
                example: .scan(">", (text, s) => (text.value += s))
              - say: from the last item backwards
                method: rfold
                example: .rfold(">", (text, s) => text + s)
              - say: until I say that it is done
                method: foldWhile
              - say: until a step fails
                hint: giving me the error
                id: failing
                ask: Where does it start?
                options:
                  - say: from a starting value
                    method: tryFold
                  - say: from the first item
                    method: tryReduce
                  - say: from a starting value, last item first
                    method: tryRfold
      - say: group it or split it up
        hint: by a key, into batches, in two
        id: group
        ask: I want to split it…
        inputs: ["[1, 2, 3, 4, 5]"]
        options:
          - say: into groups by a field or other key
            method: intoGroupMapBy
            inputs: ['["a1", "b1", "a2"]']
            example: .intoGroupMapBy((s) => s[0])
          - say: into batches of a given size
            method: chunks
            example: .chunks(2)
          - say: into full batches only
            method: arrayChunks
            example: .arrayChunks(2)
          - say: into overlapping pairs or windows
            method: windows
            inputs: ["[1, 2, 3, 4]"]
            example: .windows(2)
          - say: in two, by a test
            hint: those that pass and those that fail
            id: two
            ask: What should I get?
            options:
              - say: two new arrays
                method: partition
                example: .partition((n) => n % 2 === 1)
              - say: two new arrays, with the items converted
                method: partitionMap
              - say: the same array, with those that pass at the front
                method: partitionInPlace
          - say: into runs of neighbours that belong together
            hint: streaks, run lengths, merged ranges
            id: runs
            ask: Each run should become…
            inputs: ['["a", "a", "b", "a"]']
            options:
              - say: its key and its items
                method: chunkBy
                inputs: ['["a1", "a2", "b1"]']
                example: .chunkBy((s) => s[0])
              - say: its length and its item
                method: dedupWithCount
                example: .dedupWithCount()
              - say: one merged item
                method: coalesce
                example: ".coalesce((a, b) => (a[0] === b ? a + b : null))"
          - say: from pairs into two arrays
            method: unzip
            inputs: ['[["a", 1], ["b", 2]]']
            example: .unzip()
          - say: from pairs into groups
            method: intoGroupMap
            inputs: ['[["a", 1], ["a", 2]]']
            example: .intoGroupMap()
      - say: sort it or reverse it
        hint: by value, by a field, the top few
        id: sort
        ask: In what order?
        inputs: ["[3, 1, 4, 2]"]
        options:
          - say: smallest first
            method: sorted
            example: .sorted()
          - say: by a field or other key, such as length
            method: sortedByKey
            inputs: ['["mole", "ox", "yak"]']
            example: .sortedByKey((s) => s.length)
          - say: largest first, or by a function that compares two items
            method: sortedBy
            example: .sortedBy((a, b) => b - a)
          - say: back to front
            method: rev
            example: .rev()
          - *top
      - say: ask a yes-or-no question
        hint: any, all, contains, sorted
        id: check
        ask: I want to know whether…
        options:
          - say: at least one item passes a test
            method: any
          - say: every item passes a test
            method: all
          - say: it holds a certain value
            method: contains
          - say: it is free of duplicates
            method: allUnique
          - say: all the items are the same
            method: allEqual
          - say: it is in order
            hint: ascending, descending, by a field
            id: order
            ask: In what order?
            options:
              - say: smallest first
                method: isSorted
              - say: by a field or other key
                method: isSortedByKey
              - say: largest first, or by my own rule
                method: isSortedBy
              - say: all that pass a test, then all that fail
                method: isPartitioned
          - say: it is empty
            method: isEmpty
          - say: it equals another list
            method: eq
      - say: loop over it
        hint: with an index, until an error
        id: loop
        ask: As I go, I want to…
        options:
          - say: do something with each item
            method: forEach
          - say: know each item's index
            method: enumerate
            inputs: ['["a", "b"]']
            example: .enumerate()
          - say: know which item is the first or the last
            method: withPosition
            inputs: ['["a", "b"]']
            example: .withPosition()
          - say: stop at the first error
            method: tryForEach
          - say: log the items in the middle of a chain
            method: inspect
          - say: chain other methods on
            method: iter
          - say: overwrite the items
            method: iterMut
          - say: add to the list or remove from it safely
            method: intoIter
      - say: add to it, or list its combinations
        hint: append, pad, repeat, pairs, subsets
        id: add
        ask: I want…
        inputs: ["[1, 2, 3]"]
        options:
          - say: more items at the end
            method: chain
            example: .chain([8, 9])
          - say: one more item at the start
            method: once
            example: once(0).chain(input)
          - say: a separator between the items
            method: intersperse
            example: .intersperse(0)
          - say: a separator that is made afresh each time
            method: intersperseWith
          - say: filler up to a given length
            method: padUsing
            example: .padUsing(5, () => 0)
          - say: the items over and over
            method: cycle
            example: .cycle().take(7)
          - say: every way to pick from the items
            hint: combinations, permutations, subsets
            id: choices
            ask: Which picks count?
            inputs: ["[1, 2, 3]"]
            options:
              - say: a given number of items, in any order
                method: combinations
                example: .combinations(2)
              - say: a given number, where the order matters
                method: permutations
                inputs: ["[1, 2]"]
                example: .permutations(2)
              - say: a given number, where an item may repeat
                method: combinationsWithReplacement
                inputs: ["[1, 2]"]
                example: .combinationsWithReplacement(2)
              - say: every subset, of any size
                method: powerset
                inputs: ["[1, 2]"]
                example: .powerset()

  - say: two or more lists
    hint: join, pair up, merge or compare them
    id: lists
    ask: and I want to…
    inputs: ["[1, 5]", "[2, 3]"]
    options:
      - say: put one after the other
        method: chain
        example: .chain(other)
      - say: pair them up, item by item
        hint: first with first, second with second
        id: pair
        ask: If their lengths differ…
        inputs: ["[1, 2, 3]", '["a", "b"]']
        options:
          - say: stop with the shorter
            method: zip
            example: .zip(other)
          - say: carry on to the end of the longer
            method: zipLongest
          - say: throw an error
            method: zipEq
          - say: stop with the shortest, as I have three or more
            method: multizip
      - say: compare them
        hint: equal, different, which comes first
        id: compare
        ask: I want to know…
        options:
          - say: whether they are equal
            method: eq
          - say: whether they differ
            method: ne
          - say: whether they match by my own test
            method: eqBy
          - say: which would sort first
            hint: as with version numbers, or words in a dictionary
            id: order
            ask: The answer should be…
            options:
              - say: -1, 0 or 1
                method: cmp
              - say: yes if the first comes before
                method: lt
              - say: yes if it comes before or ties
                method: le
              - say: yes if the first comes after
                method: gt
              - say: yes if it comes after or ties
                method: ge
              - say: -1, 0 or 1, comparing the items my way
                method: cmpBy
              - say: -1, 0 or 1, or nothing if there is a NaN
                method: partialCmp
              - say: -1, 0 or 1, or nothing if my comparison has no answer
                method: partialCmpBy
      - say: keep the items of one that are, or are not, in the other
        method: filter
        inputs: ["[1, 2, 3]", "[2, 3, 4]"]
        example: .filter((n) => other.includes(n))
      - say: make one list of a list of lists
        method: flatten
        inputs: ["[[1, 5], [2], [3]]"]
        example: .flatten()
      - say: take from each in turn
        method: interleave
        example: .interleave(other)
      - say: merge sorted lists, and keep them sorted
        hint: two or many
        id: merge
        ask: How many, and in what order?
        inputs: ["[1, 5]", "[2, 3]"]
        options:
          - say: two, smallest first
            method: merge
            example: .merge(other)
          - say: two, in my own order
            method: mergeBy
            inputs: ["[5, 1]", "[3, 2]"]
            example: .mergeBy(other, (a, b) => b - a)
          - say: any number, smallest first
            method: kmerge
            inputs: ["[[1, 5], [4], [2, 3]]"]
            example: .kmerge()
          - say: any number, in my own order
            method: kmergeBy
            inputs: ["[[5, 1], [4], [3, 2]]"]
            example: .kmergeBy((a, b) => b - a)
      - say: pair every item of one with every item of the other
        method: cartesianProduct
        example: .cartesianProduct(other)
      - say: pick one item from each of many, in every way
        method: multiCartesianProduct
        inputs: ["[[1, 2], [5], [8]]"]
        example: .multiCartesianProduct()

  - say: a string
    hint: its lines, words, characters or matches
    id: text
    ask: and I want…
    options:
      - say: the pieces between separators
        hint: at commas, at a pattern, from the end
        id: split
        ask: How should they come?
        inputs: ['"a,b,c"']
        options:
          - say: in order
            method: split
            example: split(input, ",")
          - say: in order, each with its separator
            method: splitInclusive
            example: splitInclusive(input, ",")
          - say: last piece first
            method: rsplit
            example: rsplit(input, ",")
      - say: its lines
        method: lines
        inputs: ['"a\nb\n"']
        example: lines(input)
      - say: its words
        method: splitWhitespace
        inputs: ['" to  be "']
        example: splitWhitespace(input)
      - say: its words, split at plain ASCII spacing only
        method: splitAsciiWhitespace
      - say: its characters
        method: chars
        inputs: ['"hi!"']
        example: chars(input)
      - say: its characters, each with its index
        method: charIndices
        inputs: ['"hi"']
        example: charIndices(input)
      - say: every match of some text or a regular expression
        hint: the text, or where it is
        id: matches
        ask: What do I need of each, say for digits?
        inputs: ['"a1 b2"']
        options:
          - say: the text
            method: matches
            example: matches(input, /\d/)
          - say: its index and the text
            method: matchIndices
            example: matchIndices(input, /\d/)
          - say: the text, last match first
            method: rmatches
            example: rmatches(input, /\d/)
          - say: its index and the text, last match first
            method: rmatchIndices
            example: rmatchIndices(input, /\d/)
      - say: its UTF-8 bytes
        method: bytes
        inputs: ['"£5"']
        example: bytes(input)

  - say: an object or a Map
    hint: its keys, its values or both
    id: map
    ask: and I want…
    inputs: ["{ a: 1, b: 2 }"]
    options:
      - say: its keys and values together
        method: entries
        example: entries(input)
      - say: its keys
        method: keys
        example: keys(input)
      - say: its values
        method: values
        example: values(input)
      - say: to change its values in place
        method: valuesMut
      - say: its keys as they are now, as I will add or delete some
        method: intoKeys
      - say: its values as they are now
        method: intoValues

  - say: nothing yet
    hint: a range of numbers, or a value repeated
    id: nothing
    ask: and I want to make…
    options:
      - say: the numbers from 1 to just before 5
        method: range
        example: range(1, 5)
      - say: the numbers from 1 to 5
        method: rangeInclusive
        example: rangeInclusive(1, 5)
      - say: the numbers from 1, with no end
        method: rangeFrom
      - say: the same value a number of times
        method: repeatN
        example: repeatN(0, 3)
      - say: the same value forever
        method: repeat
      - say: each item from the one before, as in doubling
        method: successors
        example: "successors(1, (n) => (n < 8 ? n * 2 : null))"
      - say: items by calling a function
        hint: random numbers, fresh objects, a queue
        id: function
        ask: How often should it be called?
        options:
          - say: forever
            method: repeatWith
          - say: until it gives nothing
            method: fromFn
          - say: once, when the item is needed
            method: onceWith
      - say: a sequence of one item
        method: once
        example: once(7)
      - say: a sequence of no items
        method: empty
        example: empty()

  - say: a file, a stream or the command line
    hint: lines, bytes, folders, arguments
    id: outside
    ask: and I want…
    options:
      - say: the lines of a file
        method: readLines
      - say: the bytes of a file
        method: readBytes
      - say: the lines of standard input
        method: stdinLines
      - say: what arrives over time, with `await`
        hint: a download, a stream, connections
        id: async
        ask: What arrives?
        options:
          - say: text, which I want line by line
            method: asyncLines
          - say: the items of a stream or an async generator
            method: asyncIter
          - say: connections to a server
            method: incoming
      - say: the files in a folder
        method: readDir
      - say: the parts of a path
        method: components
      - say: a path's parent folders, up to the root
        method: ancestors
      - say: the program's arguments
        method: args
      - say: the environment variables
        method: vars

  - say: an iterator that I step through by hand
    hint: look ahead, skip, pause or reuse it
    id: iterator
    ask: and I want to…
    options:
      - say: take from it, and leave the rest
        hint: one item or several, from either end
        id: take
        ask: Take what?
        options:
          - say: the next item
            method: next
          - say: the next few items
            method: nextChunk
          - say: items for as long as they pass a test
            method: peekingTakeWhile
          - say: the item at the far end
            method: nextBack
      - say: see the next item without taking it
        method: peekable
      - say: use part of it in a chain, then carry on
        method: byRef
      - say: throw away the next few items
        method: advanceBy
      - say: throw away the last few items
        method: advanceBackBy
      - say: go through it twice
        hint: a copy, or two readers
        id: twice
        ask: Where do its items come from?
        options:
          - say: an array, a string or a range
            method: clone
          - say: a generator, or anything else that runs once
            method: tee
      - say: know how much is left
        hint: without using it up
        id: size
        ask: What will do?
        options:
          - say: the exact number
            method: len
          - say: whether anything is left
            method: isEmpty
          - say: the fewest and the most that there may be
            method: sizeHint
      - say: be sure that it stays ended once it ends
        method: fuse
