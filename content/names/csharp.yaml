# Names that no method's page lists. docs/writing-pages.md gives the format.

- name: Cast
  reason: >-
    Types do not exist while JavaScript runs, so there is nothing to convert. To tell TypeScript what
    the items are, write `map((item) => item as T)`. To check them, give `filter` a type guard.

- name: GroupJoin
  method: intoGroupMapBy
  chain:
    does: Pairs each item with the list of all its matches in a second list. An item with no match gets an empty list.
    given:
      pets: '[{ owner: "Ada", kind: "cat" }, { owner: "Ada", kind: "dog" }]'
      petsOf: iter(pets).intoGroupMapBy((pet) => pet.owner)
    code: |-
      iter(["Ada", "Bo"])
        .map((name) => [name, petsOf.get(name) ?? []])
        .collect()
