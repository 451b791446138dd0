# Names that no method's page lists. docs/writing-pages.md gives the format.

# Comparing with a test

- name: _.differenceWith
  method: filter
  chain:
    does: Keeps the items that match nothing in another list, by your own test. If you can compare by a key, `difference` is much faster.
    given: { booked: "[30, 90]" }
    code: |-
      iter([25, 60, 95])
        .filter((a) => !iter(booked).any((b) => Math.abs(a - b) < 10))
        .collect()
    theirs: _.differenceWith([25, 60, 95], booked, (a, b) => Math.abs(a - b) < 10)

- name: _.intersectionWith
  method: filter
  chain:
    does: Keeps the items that match something in another list, by your own test.
    given: { booked: "[30, 90]" }
    code: |-
      iter([25, 60, 95])
        .filter((a) => iter(booked).any((b) => Math.abs(a - b) < 10))
        .collect()
    theirs: _.intersectionWith([25, 60, 95], booked, (a, b) => Math.abs(a - b) < 10)
  note: Also drops an item that matches an item that was already kept. See `_.uniqWith` for that step.

- name: _.uniqWith
  method: fold
  chain:
    does: Drops each item that matches an item that was already kept, by your own test. If you can compare by a key, `uniqueBy` is much faster.
    given: { near: "(a: number, b: number) => Math.abs(a - b) < 10" }
    code: |-
      iter([25, 60, 28, 95]).fold([] as number[], (kept, a) =>
        kept.some((b) => near(a, b)) ? kept : [...kept, a])
    theirs: _.uniqWith([25, 60, 28, 95], near)

- name: _.unionWith
  method: fold
  chain:
    does: Joins two lists, and drops each item that matches an item that was already kept.
    given: { near: "(a: number, b: number) => Math.abs(a - b) < 10" }
    code: |-
      iter([25, 60]).chain([28, 95]).fold([] as number[], (kept, a) =>
        kept.some((b) => near(a, b)) ? kept : [...kept, a])
    theirs: _.unionWith([25, 60], [28, 95], near)

# In one list but not in both

- name: _.xor
  method: difference
  chain:
    does: Keeps the values that only one of two lists has.
    given: { a: "[1, 1, 2, 3]", b: "[3, 4]" }
    code: iter(a).difference(b).chain(iter(b).difference(a)).unique().collect()
    theirs: _.xor(a, b)

- name: _.xorBy
  method: difference
  chain:
    does: Keeps the items whose key is in only one of two lists.
    given:
      a: '["Red", "Blue"]'
      b: '["blue", "green"]'
      key: "(word: string) => word.toLowerCase()"
    code: |-
      iter(a).difference(b, key)
        .chain(iter(b).difference(a, key))
        .uniqueBy(key)
        .collect()
    theirs: _.xorBy(a, b, key)

- name: _.xorWith
  method: filter
  chain:
    does: Keeps the items of each list that match nothing in the other, by your own test.
    given:
      a: "[25, 60]"
      b: "[28, 95]"
      near: "(x: number, y: number) => Math.abs(x - y) < 10"
    code: |-
      iter(a).filter((x) => !b.some((y) => near(x, y)))
        .chain(iter(b).filter((y) => !a.some((x) => near(x, y))))
        .collect()
    theirs: _.xorWith(a, b, near)
  note: Also drops an item that matches an item that was already kept. See `_.uniqWith` for that step.

# Changing the array itself

- name: _.pull
  method: difference
  chain:
    does: Removes some values from the array itself. `drain` empties the array, and `collectInto` adds the remaining values to it again.
    given: { tags: '["new", "sale", "old", "sale"]' }
    code: drain(tags).difference(["sale"]).collectInto(tags)
    theirs: (_.pull(tags, "sale"), tags)

- name: _.pullAll
  method: difference
  chain:
    does: Removes a list of values from the array itself. For a new array, `difference` is enough.
    given: { seats: "[1, 2, 3, 4]" }
    code: drain(seats).difference([2, 4]).collectInto(seats)
    theirs: (_.pullAll(seats, [2, 4]), seats)

- name: _.pullAllBy
  method: difference
  chain:
    does: Changes the array itself, and removes each item whose key is also in another list.
    given: { cart: "[{ id: 1 }, { id: 2 }]" }
    code: "drain(cart).difference([{ id: 2 }], (item) => item.id).collectInto(cart)"
    theirs: '(_.pullAllBy(cart, [{ id: 2 }], "id"), cart)'

- name: _.pullAllWith
  method: filter
  chain:
    does: Changes the array itself, and removes the items that match something in another list, by your own test.
    given: { files: '["src/a.ts", "tmp/b.ts"]' }
    code: |-
      drain(files)
        .filter((file) => !iter(["tmp/", "out/"]).any((dir) => file.startsWith(dir)))
        .collectInto(files)
    theirs: (_.pullAllWith(files, ["tmp/", "out/"], (file, dir) => file.startsWith(dir)), files)

# Places in a sorted array

- name: _.sortedIndex
  method: takeWhile
  chain:
    does: Gives the index at which a value belongs in a sorted list, before any equal items.
    code: iter([10, 20, 20, 30]).takeWhile((n) => n < 20).count()
    theirs: _.sortedIndex([10, 20, 20, 30], 20)
  note: &binary-search Uses a binary search, which is much faster on a long array than reading one item after another.

- name: _.sortedIndexBy
  method: takeWhile
  chain:
    does: Gives the index at which an item belongs in a list sorted by a key, before any equal keys.
    code: iter(["a", "to", "be", "sea"]).takeWhile((s) => s.length < "we".length).count()
    theirs: _.sortedIndexBy(["a", "to", "be", "sea"], "we", "length")
  note: *binary-search

- name: _.sortedLastIndex
  method: takeWhile
  chain:
    does: Gives the index at which a value belongs in a sorted list, after any equal items.
    code: iter([10, 20, 20, 30]).takeWhile((n) => n <= 20).count()
    theirs: _.sortedLastIndex([10, 20, 20, 30], 20)
  note: *binary-search

- name: _.sortedLastIndexBy
  method: takeWhile
  chain:
    does: Gives the index at which an item belongs in a list sorted by a key, after any equal keys.
    code: iter(["a", "to", "be", "sea"]).takeWhile((s) => s.length <= "we".length).count()
    theirs: _.sortedLastIndexBy(["a", "to", "be", "sea"], "we", "length")
  note: *binary-search

- name: _.sortedIndexOf
  method: position
  chain:
    does: Gives the first index of a value in a sorted list.
    code: iter([10, 20, 20, 30]).position((n) => n === 20) ?? -1
    theirs: _.sortedIndexOf([10, 20, 20, 30], 20)
  note: *binary-search

- name: _.sortedLastIndexOf
  method: rposition
  chain:
    does: Gives the last index of a value in a sorted list.
    code: iter([10, 20, 20, 30]).rposition((n) => n === 20) ?? -1
    theirs: _.sortedLastIndexOf([10, 20, 20, 30], 20)
  note: *binary-search

# From the end

- name: _.dropRightWhile
  method: skipWhile
  chain:
    does: Drops items from the end for as long as they pass a test.
    code: iter([4, 0, 7, 0, 0]).rev().skipWhile((n) => n === 0).collect().reverse()
    theirs: _.dropRightWhile([4, 0, 7, 0, 0], (n) => n === 0)

- name: _.takeRightWhile
  method: takeWhile
  chain:
    does: Keeps the items at the end for as long as they pass a test.
    code: iter([4, 0, 7, 9]).rev().takeWhile((n) => n > 0).collect().reverse()
    theirs: _.takeRightWhile([4, 0, 7, 9], (n) => n > 0)

- name: _.eachRight
  method: rev
  note: Another name for `_.forEachRight`. Call `rev`, then `forEach`.

# Nested lists

- name: _.flatMapDeep
  method: traverse
  chain:
    does: Replaces each item with a list, and flattens every level of lists inside it.
    code: |-
      iter([1, 2])
        .flatMap((n) => traverse<unknown>([n, [[-n]]], (x) => (Array.isArray(x) ? x : [])))
        .filter((x) => !Array.isArray(x))
        .collect()
    theirs: _.flatMapDeep([1, 2], (n) => [n, [[-n]]])

- name: _.flatMapDepth
  method: flatMap
  chain:
    does: Replaces each item with a nested list. Add one `flatten` for each level after the first.
    code: iter([1, 2]).flatMap((n) => [[n], [-n]]).flatten().collect()
    theirs: _.flatMapDepth([1, 2], (n) => [[n], [-n]], 2)

- name: _.unzipWith
  method: multizip
  chain:
    does: Calculates one value from each column of a table.
    given: { rows: "[[1, 10], [2, 20], [3, 30]]" }
    code: multizip(...rows).map((column) => iter(column).sum()).collect()
    theirs: _.unzipWith(rows, (...column) => _.sum(column))

# Objects

- name: _.zipObjectDeep
  method: zip
  chain:
    does: Builds a nested object from a list of paths and a list of values.
    given: { paths: '["size.width", "size.height"]' }
    code: |-
      iter(paths).zip([3, 4]).fold({} as any, (root, [path, value]) => {
        const steps = split(path, ".");
        const last = steps.nextBack().value!;
        steps.fold(root, (node, step) => (node[step] ??= {}))[last] = value;
        return root;
      })
    theirs: _.zipObjectDeep(paths, [3, 4])
  note: Also reads paths such as `a[0]`, and guards against `__proto__`. The chain does neither, so give it only paths that you wrote yourself.

- name: _.invert
  method: entries
  chain:
    does: Swaps the keys and the values of an object.
    code: |-
      entries({ en: "English", fr: "French" })
        .map(([key, value]) => [value, key] as const)
        .collect(Object)
    theirs: '_.invert({ en: "English", fr: "French" })'

- name: _.invertBy
  method: intoGroupMap
  chain:
    does: Lists, for each value of an object, the keys that have it.
    given: { teams: '{ ada: "red", bo: "blue", cy: "red" }' }
    code: |-
      Object.fromEntries(
        entries(teams).map(([key, value]) => [value, key] as const).intoGroupMap(),
      )
    theirs: _.invertBy(teams)

- name: _.mapKeys
  method: entries
  chain:
    does: Makes an object with new keys and the same values.
    code: |-
      entries({ Host: "a.org", Port: "80" })
        .map(([key, value]) => [key.toLowerCase(), value] as const)
        .collect(Object)
    theirs: '_.mapKeys({ Host: "a.org", Port: "80" }, (value, key) => key.toLowerCase())'

- name: _.pickBy
  method: filter
  chain:
    does: Makes an object of the properties that pass a test.
    code: "entries({ tea: 3, jam: 0 }).filter(([, count]) => count > 0).collect(Object)"
    theirs: "_.pickBy({ tea: 3, jam: 0 }, (count) => count > 0)"

- name: _.omitBy
  method: filter
  chain:
    does: Makes an object without the properties that pass a test. Put `!` before the test.
    code: 'entries({ id: 7, _rev: 2 }).filter(([key]) => !key.startsWith("_")).collect(Object)'
    theirs: '_.omitBy({ id: 7, _rev: 2 }, (value, key) => key.startsWith("_"))'
