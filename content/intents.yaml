# The groups of the catalogue, in order. A method's intent is the folder that its page is in.
# The home page follows this order, so what most readers come for stands first.
# A long intent has `topics`: its subheadings, in order, each under the id that pages and tables use.

- id: filter
  kind: adapter
  title: Filter
  goal: keep only some items
  description: Drop items by a test, by their position, because they repeat, or by looking in another list. You can also pick a few at random. The items that stay are unchanged.
  topics:
    test: By a test
    place: By position or at random
    repeats: Repeated items
    other-list: Against another list
- id: transform
  kind: adapter
  title: Transform
  goal: change each item
  description: Replace each item with one new item, with none, or with many.
  topics:
    convert: Convert or copy
    place: Use an item's position
- id: order
  kind: adapter
  title: Order
  goal: sort, reverse, rank or shuffle
  description: Sort the items, reverse them or put them in a random order. Except for rev, these must read every item before they give the first one.
- id: group
  kind: adapter
  title: Group
  goal: cut a list into batches or parts
  description: Cut a list into batches, a given number of parts, overlapping windows, or runs of similar items. Only items that are next to each other go into the same group.
  topics:
    size: By size
    content: By what the items are
- id: combine
  kind: adapter
  title: Combine
  goal: pair, join or merge lists
  description: Put two or more lists together, by position, by a shared key or in sorted order. You can also list every way to choose items from them.
  topics:
    pairs: Into pairs
    one-sequence: Into one sequence
    choices: Every way to choose
- id: expand
  kind: adapter
  title: Expand
  goal: add more items
  description: Make a sequence longer, by adding items at its end, repeating it, putting separators in it or filling it up to a length.
- id: pace
  kind: adapter
  title: Pace
  goal: limit or cancel async work
  description: Run several async calls at once, leave time between them, or cancel them. These work only on a chain that starts with asyncIter.
- id: observe
  kind: adapter
  title: Observe
  goal: look at items as they pass
  description: See an item as it passes, or look at the next item without taking it.

- id: accumulate
  kind: consumer
  title: Accumulate
  goal: collect, add up or count
  description: Turn all the items into one thing, such as a collection, an average, the largest item or a total for each group.
  topics:
    collections: Into collections
    totals: One number or string
    extremes: Largest or smallest
    by-key: For each key
    own-function: Your own function
- id: search
  kind: consumer
  title: Search
  goal: find an item or its index
  description: Look for an item by its value or with a test. You get the item, its index, or true or false.
  topics:
    item: An item
    index: An index
- id: validate
  kind: consumer
  title: Validate
  goal: check the items
  description: Ask a yes-or-no question. Each of these stops as soon as the answer is certain.
- id: select
  kind: consumer
  title: Select
  goal: pick an item by its position
  description: Take an item by its position, or because it is the only one.
- id: compare
  kind: consumer
  title: Compare
  goal: compare two lists
  description: Compare two lists item by item. The first difference decides the result.
- id: run
  kind: consumer
  title: Run
  goal: do something with each item
  description: Run a function on each item for what it does, such as printing or saving.

- id: from-collection
  kind: constructor
  title: From a collection
  goal: an array, a Set or any iterable
  description: Start from data that you already have. These differ in what they do to the collection, which is to read it, write to it, copy it or empty it.
- id: from-map
  kind: constructor
  title: From a Map or an object
  goal: a Map or an object
  description: Read keys, values or both. Each of these takes a Map or a plain object.
- id: from-range
  kind: constructor
  title: From a range
  goal: a range of numbers
  description: Count through whole numbers, up or down and by any step, without building an array. The three differ only in where they stop.
- id: from-string
  kind: constructor
  title: From a string
  goal: a string
  description: Read text by character, line, word or match, one piece at a time.
  topics:
    pieces: Cut into pieces
    characters: Characters
    matches: Matches
- id: from-stream
  kind: constructor
  title: From a file or a stream
  goal: a file, a stream or a socket
  description: Read input of any size as it arrives. The file or stream is closed when you stop.
- id: from-function
  kind: constructor
  title: From a value or a function
  goal: a value, a function or a tree
  description: Repeat a value, call a function for each item, or walk a tree. Several of these never end, so follow them with a method that stops, such as take.
- id: from-path
  kind: constructor
  title: From a path
  goal: a path or a folder
  description: Split a path into its parts, list its parent folders, or list what is in a folder.
- id: from-process
  kind: constructor
  title: From the process
  goal: arguments or the environment
  description: Read the command-line arguments and the environment variables of a Node program.

- id: manage
  kind: other
  title: Manage
  goal: reuse or measure a chain
  description: Use an iterator more than once, ask how many items are left, add a step of your own to a chain, or reverse the order of a sort key.
  topics:
    reuse: Use it again
    measure: Measure it
    extend: Your own step or order
