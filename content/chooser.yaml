# The questions of /choose/, each under its path in the URL. An answer that ends on a method or a
# how-to is in that page, under `choose`. docs/writing-pages.md describes the fields.

ask: I have…
questions:
  list:
    order: 10
    say: "a list: an array, a Set or any iterable"
    hint: filter it, sort it, group it, add it up…
    ask: and I want to…

  list/keep:
    order: 10
    say: keep some items and drop the rest
    hint: by a test, the first few, no duplicates, at random
    ask: Which items should stay?
    inputs: ["[1, 2, 3, 4, 5]"]
  list/keep/duplicates:
    order: 20
    say: one of each, with no duplicates
    hint: remove repeats, or list them
    ask: What should happen to repeats?
    inputs: ["[1, 1, 2, 1, 3]"]
  list/keep/place:
    order: 30
    say: the first few, the last few or every nth
    hint: or all but the first few, or all but the last
    ask: Which positions?
  list/keep/shared:
    order: 40
    sameAs: lists/shared
    say: the items that are, or are not, in another list
  list/keep/until:
    order: 70
    say: the items before or after a certain point
    hint: up to a marker, or starting at a marker
    ask: Suppose that the 9 is the first item that fails my test. I want…
    inputs: ["[1, 2, 9, 3]"]
  list/keep/top:
    order: 80
    say: the largest or smallest few
    hint: a top ten, the three nearest
    ask: Which few?
    inputs: ["[8, 3, 9, 1]"]

  list/change:
    order: 20
    say: change every item
    hint: convert, flatten, number, copy
    ask: Each item should become…
    inputs: ["[1, 2, 3]"]
  list/change/copy:
    order: 90
    say: a copy of itself
    hint: so that changing the copy does not change the original
    ask: How deep should the copy go?

  list/find:
    order: 30
    say: find an item or its index
    hint: the first match, the largest, by id, at random
    ask: I am looking for…
    inputs: ["[4, 9, 2, 7]"]
  list/find/index:
    order: 20
    say: an index
    hint: of a match, or of the largest item
    ask: The index of…
  list/find/extreme:
    order: 30
    say: the largest or the smallest
    hint: by value, by a field, or both at once
    ask: Which one?
    inputs: ["[4, 9, 2, 7]"]
  list/find/place:
    order: 40
    say: the item at a certain position
    hint: first, last, nth
    ask: Which position?
    inputs: ['["a", "b", "c", "d"]']
  list/find/only:
    order: 90
    say: the only item, because several would be a mistake
    hint: exactly one, or at most one
    ask: And if there is none?

  list/total:
    order: 40
    say: turn it into one value or collection
    hint: sum, average, count, join, reduce, a Set or a Map
    ask: I want to end up with…
    inputs: ["[2, 5, 2]"]
  list/total/average:
    order: 15
    say: the average
    hint: the mean, the median, weighted or moving
    ask: Which kind?
    inputs: ["[2, 3, 10]"]
  list/total/tally:
    order: 30
    say: a count or a total for each group
    hint: how often each value appears, the sum for each customer
    ask: What do I need for each group?
  list/total/collection:
    order: 50
    say: an array, a Set, a Map or an object
    hint: a new one, one that I already have, or a look-up by id
    ask: Which collection do I want?
  list/total/extreme:
    order: 60
    sameAs: list/find/extreme
  list/total/own:
    order: 80
    say: something that my own function builds
    hint: reduce, fold, accumulate
    ask: How should the items be combined?
    inputs: ['["a", "b", "c"]']
  list/total/own/failing:
    order: 60
    say: until a step fails
    hint: and then give me the error
    ask: Where does it start?

  list/group:
    order: 50
    say: group it or split it up
    hint: by a key, into batches or equal parts, in two
    ask: I want to split it…
    inputs: ["[1, 2, 3, 4, 5]"]
  list/group/two:
    order: 50
    say: in two, by a test
    hint: the items that pass and the items that fail
    ask: What should I get?
  list/group/runs:
    order: 60
    say: into groups of neighbours that belong together
    hint: repeats in a row, their lengths, merged ranges
    ask: Each group should become…
    inputs: ['["a", "a", "b", "a"]']

  list/sort:
    order: 60
    say: sort it, reverse it or shuffle it
    hint: by value, by a field, largest first, the top few
    ask: In what order?
    inputs: ["[3, 1, 4, 2]"]
  list/sort/top:
    order: 50
    sameAs: list/keep/top

  list/check:
    order: 70
    say: ask a yes-or-no question
    hint: any, all, contains, sorted
    ask: I want to know whether…
  list/check/order:
    order: 60
    say: it is in order
    hint: ascending, descending, by a field
    ask: In what order?

  list/loop:
    order: 80
    say: loop over it
    hint: with an index, until an error
    ask: In the loop, I want to…
  list/loop/pace:
    order: 90
    sameAs: outside/pace
    say: make async calls, such as requests

  list/add:
    order: 90
    say: add to it, edit it, or list its combinations
    hint: append, insert, replace, move, pad, pairs, subsets
    ask: I want…
    inputs: ["[1, 2, 3]"]
  list/add/edit:
    order: 25
    say: to insert, remove, replace or move an item
    hint: by its index or its id
    ask: I want to…
    inputs: ['["a", "b", "c"]']
  list/add/choices:
    order: 70
    say: every way to pick from the items
    hint: combinations, permutations, subsets
    ask: Which selections do I want?
    inputs: ["[1, 2, 3]"]

  lists:
    order: 20
    say: two or more lists
    hint: append, pair up, join on a key, subtract, merge or compare
    ask: and I want to…
    inputs: ["[1, 5]", "[2, 3]"]
  lists/shared:
    order: 12
    say: find what they share, or what only one has
    hint: intersection, difference, union
    ask: Which items do I want?
    inputs: ["[1, 2, 3]", "[2, 3, 4]"]
  lists/pair:
    order: 20
    say: pair them up, item by item
    hint: first with first, second with second
    ask: If their lengths differ…
    inputs: ["[1, 2, 3]", '["a", "b"]']
  lists/compare:
    order: 30
    say: compare them
    hint: equal, in any order, a subset, what changed
    ask: I want to know…
  lists/compare/shared:
    order: 35
    sameAs: lists/shared
    say: which items they share, or which are missing
  lists/compare/order:
    order: 40
    say: which would sort first
    hint: as with version numbers, or words in a dictionary
    ask: The answer should be…
  lists/merge:
    order: 70
    say: merge sorted lists, and keep them sorted
    hint: two or many
    ask: How many, and in what order?
    inputs: ["[1, 5]", "[2, 3]"]

  text:
    order: 30
    say: a string
    hint: its lines, words, characters or matches
    ask: and I want…
  text/split:
    order: 10
    say: the pieces between separators
    hint: at commas, at a pattern, from the end
    ask: How do I want the pieces?
    inputs: ['"a,b,c"']
  text/matches:
    order: 70
    say: every match of some text or a regular expression
    hint: the text, or where it is
    ask: Suppose that I search for digits. What do I need from each match?
    inputs: ['"a1 b2"']

  map:
    order: 40
    say: an object or a Map
    hint: loop over it, change it, filter it, sort it, merge it
    ask: and I want…
    inputs: ["{ a: 1, b: 2 }"]

  tree:
    order: 45
    say: a tree, or lists inside lists
    hint: nested comments, menus, categories, grids
    ask: and I want…

  nothing:
    order: 50
    say: nothing yet
    hint: a range of numbers, or a value repeated
    ask: and I want to make…
  nothing/function:
    order: 70
    say: items by calling a function
    hint: random numbers, new objects, a queue
    ask: How often should it be called?

  outside:
    order: 60
    say: a file, a stream or the command line
    hint: lines, bytes, folders, arguments
    ask: and I want…
  outside/async:
    order: 40
    say: what arrives over time, with `await`
    hint: a download, a stream, connections
    ask: What arrives?
  outside/pace:
    order: 45
    say: to control async work, such as requests
    hint: a few at once, a rate limit, a timeout, cancelling
    ask: I want to…

  results:
    order: 65
    say: results that may be errors
    hint: items made with ok() and err()
    ask: and I want to…

  iterator:
    order: 70
    say: an iterator that I read one item at a time
    hint: look ahead, skip, reuse it, or add a step of my own
    ask: and I want to…
  iterator/take:
    order: 10
    say: take some items, and leave the rest
    hint: one item or several, from either end
    ask: What do I want to take?
  iterator/twice:
    order: 60
    say: read it twice
    hint: a copy, or two readers
    ask: Where do its items come from?
  iterator/size:
    order: 70
    say: know how many items are left
    hint: without using it up
    ask: What do I need to know?

# Paths that were published before an answer moved. Each still shows the step at its new path.
moved:
  list/keep/take: list/keep/place/take
  list/keep/tail: list/keep/place/tail
  list/keep/skip: list/keep/place/skip
  list/keep/step-by: list/keep/place/step-by
  list/keep/drain: list/keep/place/drain
  lists/filter: lists/shared/filter
