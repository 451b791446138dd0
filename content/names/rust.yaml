# Names that no method's page lists. docs/writing-pages.md gives the format.

# Methods and functions that are a chain here

- name: get
  method: skip
  chain:
    does: Keeps the items in a range of positions. This is `get(1..4)`.
    code: iter(["a", "b", "c", "d", "e"]).skip(1).take(4 - 1).collect()

- name: update
  method: inspect
  chain:
    does: Changes each object when it is read. The callback of `inspect` gets the object itself, not a copy.
    code: iter([[3, 1], [5]]).inspect((row) => row.unshift(0)).collect()

- name: collect_array
  method: exactlyOne
  chain: &exactly-two
    does: Gives the items as a tuple if there are exactly as many as you ask for, and fails otherwise. This example asks for two.
    code: split("800x600", "x").windows(2).exactlyOne()
  note: &gives-none Gives `None` where the chain gives an error.

- name: collect_tuple
  method: exactlyOne
  chain: *exactly-two
  note: *gives-none

- name: set_from
  method: iterMut
  chain:
    does: Overwrites the elements of an array with the items of a sequence, and returns how many it wrote.
    given: { slots: "[0, 0, 0]" }
    code: |-
      iter([7, 8])
        .zip(iterMut(slots))
        .inspect(([n, slot]) => (slot.value = n))
        .count()

- name: format_with
  method: join
  chain:
    does: Formats each item with a function, and puts a separator between them.
    code: iter([4.5, 12]).map((price) => price.toFixed(2)).join(" | ")

- name: fold_options
  method: tryFold
  chain:
    does: Combines values that may be missing, and fails at the first missing value.
    code: |-
      iter([4, 5, undefined, 6]).tryFold(0, (sum, n) =>
        n === undefined ? err("missing") : ok(sum + n))
  note: *gives-none

- name: sum1
  method: reduce
  chain:
    does: Adds the numbers up. For no items it gives `undefined`, where `sum` gives 0.
    code: iter([4, 5, 6]).reduce((a, b) => a + b)

- name: product1
  method: reduce
  chain:
    does: Multiplies the numbers. For no items it gives `undefined`, where `product` gives 1.
    code: iter([4, 5, 6]).reduce((a, b) => a * b)

- name: strip_prefix
  method: byRef
  chain:
    does: Gives the rest of the items if they start with a given list.
    given: { parts: 'iter(["api", "v2", "users"])', prefix: '["api", "v2"]' }
    code: "parts.byRef().take(prefix.length).eq(prefix) ? parts.collect() : undefined"
  note: &tells-mismatch When the start is different, its error holds the items that did not match.

- name: strip_prefix_by
  method: eqBy
  chain:
    does: Gives the rest of the items if they start with a given list, by your own test.
    given: { parts: 'iter(["API", "V2", "users"])', prefix: '["api", "v2"]' }
    code: |-
      parts.byRef().take(prefix.length).eqBy(prefix, (a, b) => a.toLowerCase() === b)
        ? parts.collect()
        : undefined
  note: *tells-mismatch

- name: itertools::diff_with
  method: zipLongest
  chain:
    does: Finds the first position at which two sequences differ, or at which one of them ends.
    code: |-
      iter([1, 2, 3])
        .zipLongest([1, 2, 9])
        .findPosition((pair) => pair.kind !== "both" || pair.left !== pair.right)
  note: Also returns the unread items of both sequences.

- name: itertools::cons_tuples
  method: map
  chain:
    does: Makes flat rows from the nested pairs that come from calling `zip` twice.
    code: iter([1, 2]).zip("ab").zip("xy").map(([pair, c]) => [...pair, c]).collect()

- name: iproduct!
  method: multiCartesianProduct
  chain:
    does: Yields every way to pick one item from each of several lists. For two lists, `cartesianProduct` is enough.
    code: iter([[1, 2], [3], [4, 5]]).multiCartesianProduct().collect()

- name: chain!
  method: chain
  chain:
    does: Reads any number of sequences, one after another.
    code: iter([1, 2]).chain([3]).chain([4, 5]).collect()

- name: izip!
  method: multizip

# Variants that are one method here

- name: sorted_by_cached_key
  method: sortedByKey
  note: Calculates each key only once. In Iterwise, `sortedByKey` always does that.

- name: try_len
  method: sizeHint
  note: Gives the length if the two bounds are equal, and otherwise gives an error that holds the bounds.

- name: k_smallest_relaxed
  method: kSmallest
  note: &relaxed Holds twice as many items, to be faster. It picks the same values.

- name: k_smallest_relaxed_by
  method: kSmallestBy
  note: *relaxed

- name: k_smallest_relaxed_by_key
  method: kSmallestByKey
  note: *relaxed

- name: k_largest_relaxed
  method: kLargest
  note: *relaxed

- name: k_largest_relaxed_by
  method: kLargestBy
  note: *relaxed

- name: k_largest_relaxed_by_key
  method: kLargestByKey
  note: *relaxed

# What JavaScript has no use for

- name: map_into
  reason: >-
    Rust picks a conversion from the types, through its `Into` trait. JavaScript has nothing like that,
    so name the conversion yourself: `map(String)`, `map(BigInt)`.

- name: itertools::rciter
  reason: >-
    It lets several owners share one iterator. In JavaScript, any number of variables can already hold
    the same iterator. To use it in several chains, start each chain with `byRef()`.

- name: counts_with_hasher
  method: counts
  note: &hasher Lets you choose the hash function. JavaScript's `Map` and `Set` offer no such choice.

- name: all_unique_with_hasher
  method: allUnique
  note: *hasher

- name: counts_by_with_hasher
  method: countsBy
  note: *hasher

- name: duplicates_with_hasher
  method: duplicates
  note: *hasher

- name: duplicates_by_with_hasher
  method: duplicatesBy
  note: *hasher

- name: unique_with_hasher
  method: unique
  note: *hasher

- name: unique_by_with_hasher
  method: uniqueBy
  note: *hasher

- name: into_group_map_with_hasher
  method: intoGroupMap
  note: *hasher

- name: into_group_map_by_with_hasher
  method: intoGroupMapBy
  note: *hasher

- name: into_grouping_map_with_hasher
  method: intoGroupingMap
  note: *hasher

- name: into_grouping_map_by_with_hasher
  method: intoGroupingMapBy
  note: *hasher

# Free functions

- name: itertools::assert_equal
  method: eq
  note: Panics if the two sequences differ, and says where. In a test, `collect` both sequences and compare the arrays.

- name: itertools::partition
  method: partitionInPlace
  note: Rearranges the items in the collection itself. In Iterwise, `partition` makes two new arrays.
  falseFriend: differs

- name: itertools::concat
  method: flatten
  note: Call `flatten`, then `collect`.

- name: itertools::multipeek
  method: peekable
  note: Looks one item further with each `peek`. In Iterwise, call `peekNth(0)`, then `peekNth(1)`, and so on.

- { name: "itertools::all", method: all }
- { name: "itertools::any", method: any }
- { name: "itertools::chain", method: chain }
- { name: "itertools::cloned", method: cloned }
- { name: "itertools::enumerate", method: enumerate }
- { name: "itertools::fold", method: fold }
- { name: "itertools::interleave", method: interleave }
- { name: "itertools::intersperse", method: intersperse }
- { name: "itertools::intersperse_with", method: intersperseWith }
- { name: "itertools::join", method: join }
- { name: "itertools::kmerge", method: kmerge }
- { name: "itertools::kmerge_by", method: kmergeBy }
- { name: "itertools::max", method: max }
- { name: "itertools::merge", method: merge }
- { name: "itertools::merge_join_by", method: mergeJoinBy }
- { name: "itertools::min", method: min }
- { name: "itertools::multiunzip", method: multiunzip }
- { name: "itertools::process_results", method: processResults }
- { name: "itertools::rev", method: rev }
- { name: "itertools::sorted", method: sorted }
- { name: "itertools::sorted_unstable", method: sorted }
- { name: "itertools::zip", method: zip }
- { name: "itertools::zip_eq", method: zipEq }
