import { mapped } from "../adapters/stage.ts";
import { checkWhole, reject } from "../core/arguments.ts";
import { checkDeciding, checkFunction } from "../core/callbacks.ts";
import { checkNoExtras } from "../core/extra-arguments.ts";
import { BACK, CLONE, END } from "../core/source.ts";
import { Iter } from "../iter.ts";
import { Endless, FromFn, Repeated, Successors } from "../sources/generated.ts";
import { ArraySource } from "../sources/indexed.ts";
import { Tree } from "../sources/tree.ts";
import type { AllAbilities, Cloneable, DoubleEnded } from "../types/abilities.ts";
import type { IntoIterator, Maybe } from "../types/items.ts";

/**
 * Calls a function to get each item, until it returns `null` or `undefined`.
 *
 * @param next Called with no arguments. Return the next item, or `null` or `undefined` to end.
 */
export function fromFn<T>(next: () => Maybe<T>): Iter<T> {
  checkNoExtras("fromFn", arguments, 1);
  checkFunction("fromFn", "next", next, 0);
  return new Iter(new FromFn(next));
}

/** Yields no items. */
export function empty<T = never>(): Iter<T, AllAbilities> {
  return new Iter(new ArraySource<T>([]));
}

/**
 * Yields one item.
 *
 * @param item The one item to yield.
 */
export function once<T>(item: T): Iter<T, AllAbilities> {
  checkNoExtras("once", arguments, 1);
  return new Iter(new ArraySource([item]));
}

/**
 * Yields one item, made only when it is asked for.
 *
 * @param make Called at most once, with no arguments. Return the item.
 */
export function onceWith<T>(make: () => T): Iter<T, AllAbilities> {
  checkNoExtras("onceWith", arguments, 1);
  checkFunction("onceWith", "make", make, 0);
  return new Iter(mapped(new ArraySource([make]), (f) => f()));
}

/**
 * Yields the same item forever.
 *
 * For a new object each time, use `repeatWith`.
 *
 * @param item The item to repeat. An object is not copied.
 */
export function repeat<T>(item: T): Iter<T, DoubleEnded | Cloneable> {
  checkNoExtras("repeat", arguments, 1);
  return new Iter(new Endless(() => item, BACK | CLONE));
}

/**
 * Yields the same item `n` times.
 *
 * @param item The item to repeat. An object is not copied.
 * @param n How many times to yield it.
 */
export function repeatN<T>(item: T, n: number): Iter<T, AllAbilities> {
  checkNoExtras("repeatN", arguments, 2);
  checkWhole("repeatN", "n", n);
  return new Iter(new Repeated(item, n));
}

/**
 * Calls a function to get each item, forever.
 *
 * @param make Called with no arguments. Return the next item. Even `undefined` is an item, and does
 *   not end it.
 */
export function repeatWith<T>(make: () => T): Iter<T> {
  checkNoExtras("repeatWith", arguments, 1);
  checkFunction("repeatWith", "make", make, 0);
  return new Iter(new Endless(make, 0));
}

/**
 * Calculates each item from the one before it.
 *
 * It ends when `step` gives `null` or `undefined`, and is empty if `first` is one of those.
 *
 * @param first The first item.
 * @param step Gets the item before. Return the next item, or `null` or `undefined` to end.
 */
export function successors<T>(
  first: Maybe<T>,
  step: (previous: T) => Maybe<T>,
): Iter<T, Cloneable> {
  checkNoExtras("successors", arguments, 2);
  checkFunction("successors", "step", step);
  return new Iter(new Successors<T>(first ?? END, step));
}

/**
 * Goes over every node of a tree, however deep.
 *
 * @param root The node to start from. It is the first item.
 * @param children Gets each node. Return an iterable of its children, or `null` or `undefined` if
 *   it has none.
 * @param order `"depth"` puts each node just before its children. `"breadth"` goes level by level.
 *   Default: `"depth"`.
 */
export function traverse<T>(
  root: T,
  children: (node: T) => Maybe<IntoIterator<T>>,
  order: "depth" | "breadth" = "depth",
): Iter<T> {
  checkNoExtras("traverse", arguments, 3);
  checkDeciding("traverse", "children", children);
  if (!["depth", "breadth"].includes(order)) {
    reject(
      "traverse",
      "order",
      '"depth" or "breadth"',
      order,
      typeof order === "string" ? RangeError : TypeError,
    );
  }
  return new Iter(new Tree(root, children, order === "depth"));
}
