// Not alphabetical on purpose: a bundle keeps the order of these imports, and this one gzips well.
import { checkAbilities, checkNoInit } from "./core/misuse.ts";
import { DISPOSE, LEND, TAKE } from "./core/symbols.ts";
import { all, any, isSorted } from "./consumers/validate.ts";
import { checkFunction, checkPair, checkString, checkWhole } from "./core/arguments.ts";
import { err, ok, type Result } from "./core/result.ts";
import { deepCopy, shallowCopy } from "./core/copy.ts";
import { equal } from "./core/equality.ts";
import { closeAfter, closeQuietly } from "./core/closing.ts";
import { ownAbilities, ProtocolSource } from "./sources/protocol.ts";
import { toSource } from "./sources/to-source.ts";
import { tee } from "./adapters/tee.ts";
import { mapped, Stage } from "./adapters/stage.ts";
import { TakeWhile } from "./adapters/take-while.ts";
import { Flatten } from "./adapters/flatten.ts";
import { Scan } from "./adapters/scan.ts";
import { Borrow, PeekingTakeWhile } from "./adapters/borrow.ts";
import { Take } from "./adapters/take.ts";
import { StepBy } from "./adapters/step-by.ts";
import { Enumerate } from "./adapters/enumerate.ts";
import { Chunks } from "./adapters/chunks.ts";
import { Skip } from "./adapters/skip.ts";
import { Peek } from "./adapters/peek.ts";
import { Pad } from "./adapters/pad.ts";
import { Zip } from "./adapters/zip.ts";
import { chunkBy, dedup, Runs } from "./adapters/runs.ts";
import { ZipEq } from "./adapters/zip-eq.ts";
import { Interleave } from "./adapters/interleave.ts";
import { ZipLongest } from "./adapters/zip-longest.ts";
import { SkipWhile } from "./adapters/skip-while.ts";
import { Fuse } from "./adapters/fuse.ts";
import { Merge } from "./adapters/merge.ts";
import { find, position, tryFind } from "./consumers/search.ts";
import { CartesianProduct } from "./adapters/cartesian-product.ts";
import { WithPosition } from "./adapters/with-position.ts";
import { Cycle } from "./adapters/cycle.ts";
import { Intersperse } from "./adapters/intersperse.ts";
import { MultiProduct } from "./adapters/multi-product.ts";
import { Windows } from "./adapters/windows.ts";
import {
  combinationRule,
  permutationRule,
  powersetRule,
  Selections,
} from "./adapters/selections.ts";
import { last, one, shortfall } from "./consumers/select.ts";
import { KMerge } from "./adapters/kmerge.ts";
import { tail } from "./adapters/tail.ts";
import { fold, foldWhile, forEach, reduce, tryFold } from "./consumers/fold.ts";
import {
  checkedComparator,
  checkOrdered,
  type Comparable,
  type Comparator,
  type Ordering,
  orderTest,
  partialOrder,
  totalOrder,
} from "./core/order.ts";
import { compareSources, partialComparator, toPartialOrdering } from "./consumers/compare.ts";
import { total } from "./consumers/arithmetic.ts";
import {
  countsBy,
  groupMap,
  partition,
  partitionInPlace,
  partitionMap,
  unzip,
} from "./consumers/divide.ts";
import { filterMap } from "./adapters/filter-map.ts";
import {
  BACK,
  CLONES,
  END,
  type End,
  isEnd,
  lengthOf,
  orUndefined,
  pullMany,
  pullNth,
  pullNthBack,
  SIZED,
  type Source,
} from "./core/source.ts";
import { Occurrence } from "./adapters/occurrence.ts";
import { Rev } from "./adapters/rev.ts";
import { type Extreme, extremeByKey, minmax, replaces } from "./consumers/extremes.ts";
import { build, checkTarget, filler, tryCollect } from "./consumers/collect.ts";
import { type Arrange, best, sorted } from "./adapters/sorted.ts";
import { Chain } from "./adapters/chain.ts";
import type {
  ABILITIES,
  AbilitiesOf,
  AllAbilities,
  BackIfSized,
  Cloneable,
  DoubleEnded,
  ExactSize,
} from "./types/abilities.ts";
import type {
  Either,
  EitherOrBoth,
  FoldStep,
  IntoIterator,
  ItemOf,
  Maybe,
  Nested,
  Position,
  Ref,
  Tuple,
} from "./types/items.ts";
import type { BuiltInTarget, ClassTarget, Collected, Extendable } from "./types/targets.ts";

/** Who took an iterator that went through the protocol, which cannot tell these apart. */
const LOOP = "for…of, a spread or destructuring";

type OrderRule<T> = (a: T, b: T) => boolean | number;
type Key<T> = (item: T) => unknown;

function itself<T>(item: T): T {
  return item;
}

/** States what the compiler cannot see: that every array from this source has `N` items. */
function tuples<T, N extends number>(source: Source<T[]>): Source<Tuple<T, N>> {
  return source as Source<Tuple<T, N>>;
}

function toStep<T>(item: T | End): IteratorResult<T, undefined> {
  return isEnd(item) ? { value: undefined, done: true } : { value: item, done: false };
}

/**
 * A lazy sequence of `T` that can be gone over once.
 *
 * `A` lists its abilities (`DoubleEnded`, `ExactSize`, `Cloneable`); a plain `Iter<T>` accepts an
 * iterator with any of them. To make your own, pass `iter()` an object with a `next` method, or
 * extend this class and override `next`.
 */
export class Iter<out T, in A extends AllAbilities = never> implements IterableIterator<
  T,
  undefined
> {
  declare readonly [ABILITIES]: (ability: A) => void;

  #source: Source<T>;
  #takenBy: string | undefined;
  /** A loop never says that it reached the end or that `next` threw, so `next` closes for it. */
  #looping = false;
  #closed = false;

  /** For subclasses, which supply `next`. Everyone else calls `iter()`. */
  constructor();
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only the first is public
  constructor(source: Source<T>);
  constructor(source?: Source<T>) {
    if (!source && !this.#hasOwnNext()) {
      throw new TypeError("Iter: call iter(), or subclass Iter with a next().");
    }
    this.#source = source ?? new ProtocolSource<T>(this, ownAbilities(this, Iter.prototype));
  }

  #hasOwnNext(): boolean {
    return this.next !== Iter.prototype.next;
  }

  #lend(method: string, needs?: number): Source<T> {
    if (this.#takenBy !== undefined) {
      throw new TypeError(
        `${method}: this iterator was already taken by ${this.#takenBy}. ` +
          "To use one twice, call clone() or byRef() first.",
      );
    }
    if (needs) checkAbilities(method, this.#source, needs);
    return this.#source;
  }

  #take(method: string, needs?: number): Source<T> {
    const source = this.#lend(method, needs);
    this.#takenBy = method;
    return source;
  }

  /** Checks the callback `name` first, so that a refusal leaves the iterator usable. */
  #takeCalling(method: string, name: string, callback: unknown, needs?: number): Source<T> {
    checkFunction(method, name, callback);
    return this.#take(method, needs);
  }

  /** The same for a whole number that is `least` or more. */
  #takeCounting(
    method: string,
    name: string,
    count: number,
    least?: number,
    needs?: number,
  ): Source<T> {
    checkWhole(method, name, count, least);
    return this.#take(method, needs);
  }

  /** Takes neither side unless both are fit to be taken. */
  #takeWith<S extends IntoIterator>(method: string, other: S): [Source<T>, Source<ItemOf<S>>] {
    this.#lend(method);
    const right = toSource(method, "other", other as IntoIterator<ItemOf<S>>);
    return [this.#take(method), right];
  }

  /** The look-ahead must sit on the owner of the items, or a borrower would walk off with one. */
  #lookAhead(): Peek<T> {
    const source = this.#source;
    if (source instanceof Borrow) return (source as Borrow<T>).lookAhead();
    if (this.#hasOwnNext()) {
      throw new TypeError("peekingTakeWhile: call peekable() first on a subclass of Iter.");
    }
    const peek = source instanceof Peek ? (source as Peek<T>) : new Peek(source);
    this.#source = peek;
    return peek;
  }

  #finish(closedBy: string): Source<T> {
    if (!this.#takenBy) {
      this.#takenBy = this.#looping ? LOOP : closedBy;
      this.#closed = true;
    }
    return this.#source;
  }

  // What a family of methods shares. A method with no `key` passes `itself`.

  #sorted(method: string, key: Key<T>, arrange?: Arrange): Iter<T, AllAbilities> {
    return new Iter(
      sorted(
        this.#takeCalling(method, "key", key),
        (item) => checkOrdered(method, key(item)),
        totalOrder(method),
        arrange,
      ),
    );
  }

  #merge(method: string, other: IntoIterator<T>, goesFirst: OrderRule<T>): Iter<T, AllAbilities> {
    checkFunction(method, "goesFirst", goesFirst);
    return new Iter(
      new Merge<T>(...this.#takeWith(method, other), orderTest(method, goesFirst, true)),
    );
  }

  #kmerge<U>(method: string, goesFirst: OrderRule<U>): Iter<U> {
    return new Iter(
      new KMerge(
        this.#takeCalling(method, "goesFirst", goesFirst) as Source<IntoIterator<U>>,
        method,
        orderTest(method, goesFirst, false),
      ),
    );
  }

  #extreme(method: string, extreme: Extreme, key: Key<T>): { index: number; item: T } | undefined {
    return closeAfter(this.#takeCalling(method, "key", key), (source) =>
      extremeByKey(method, source, extreme, key),
    );
  }

  #extremeBy(method: string, extreme: Extreme, compare: Comparator<T>): T | undefined {
    const order = checkedComparator(method, compare);
    return closeAfter(this.#takeCalling(method, "compare", compare), (source) =>
      reduce(source, (best, item) => (replaces(extreme, order(best, item)) ? item : best)),
    );
  }

  #minmax(method: string, key: Key<T>): [T, T] | undefined {
    return closeAfter(this.#takeCalling(method, "key", key), (source) =>
      minmax(method, source, key),
    );
  }

  #isSorted(method: string, key: Key<T>): boolean {
    return closeAfter(this.#takeCalling(method, "key", key), (source) =>
      isSorted(mapped(source, key), orderTest(method, partialOrder(method), true)),
    );
  }

  #partialCmp(method: string, other: IntoIterator): number {
    return compareSources(...this.#takeWith(method, other), partialOrder(method));
  }

  #matches<U>(method: string, other: IntoIterator<U>, same: (a: T, b: U) => boolean): boolean {
    checkFunction(method, "same", same);
    return compareSources(...this.#takeWith(method, other), (a, b) => (same(a, b) ? 0 : 1)) === 0;
  }

  /** @internal */
  [TAKE](method: string): Source<T> {
    return this.#take(method);
  }

  /** @internal */
  [LEND](method: string, needs?: number): Source<T> {
    return this.#lend(method, needs);
  }

  /** Hands the iterator to a loop, which closes it however the loop ends. */
  // eslint-disable-next-line @typescript-eslint/prefer-return-this-type -- not so for a subclass
  [Symbol.iterator](): Iter<T> {
    if (this.#hasOwnNext()) return new Iter(this.#take(LOOP))[Symbol.iterator]();
    this.#lend("for…of");
    this.#looping = true;
    return this;
  }

  /** Closes the iterator and its sources. A loop calls this on `break`. */
  return(): IteratorResult<T, undefined> {
    const source = this.#finish("return");
    // A subclass's source is the subclass: closing it from `super.return()` would run that twice.
    if (!this.#hasOwnNext() || this.return === Iter.prototype.return) source.close();
    return toStep<T>(END);
  }

  /** Closes the iterator and its sources at the end of a `using` block. */
  [DISPOSE](): void {
    this.#finish("using").close();
  }

  /** Names the class when it is printed. */
  get [Symbol.toStringTag](): string {
    return "Iter";
  }

  /**
   * Takes one item from the front and leaves the rest.
   *
   * The answer is `{ value, done }`, as for any JavaScript iterator.
   */
  next(): IteratorResult<T, undefined> {
    if (this.#closed) return toStep<T>(END);
    const source = this.#lend("next");
    if (!this.#looping) return toStep(source.pull());
    let item: T | End;
    try {
      item = source.pull();
    } catch (error) {
      closeQuietly(this.#finish(LOOP));
      throw error;
    }
    return isEnd(item) ? this.return() : toStep(item);
  }

  // Adapters that drop items

  /** Keeps the items that pass a test. */
  filter<U extends T>(predicate: (item: T) => item is U): Iter<U, Exclude<A, ExactSize>>;
  filter(predicate: (item: T) => boolean): Iter<T, Exclude<A, ExactSize>>;
  filter(predicate: (item: T) => boolean): Iter<T, Exclude<A, ExactSize>> {
    return new Iter(new Stage(this.#takeCalling("filter", "predicate", predicate), predicate));
  }

  /** Keeps the first item, then every `step`th one after it. */
  stepBy(step: number): Iter<T, BackIfSized<A>> {
    return new Iter(new StepBy(this.#takeCounting("stepBy", "step", step, 1), step));
  }

  /** Drops the first `n` items. */
  skip(n: number): Iter<T, BackIfSized<A>> {
    return new Iter(new Skip(this.#takeCounting("skip", "n", n), n));
  }

  /** Drops items until one fails a test, then keeps the rest. */
  skipWhile(predicate: (item: T) => boolean): Iter<T, A & Cloneable> {
    return new Iter(
      new SkipWhile(this.#takeCalling("skipWhile", "predicate", predicate), predicate),
    );
  }

  /** Keeps the first `n` items. */
  take(n: number): Iter<T, BackIfSized<A>> {
    return new Iter(new Take(this.#takeCounting("take", "n", n), n));
  }

  /**
   * Keeps items until one fails a test, then stops.
   *
   * The item that fails has been pulled, and is dropped.
   */
  takeWhile<U extends T>(predicate: (item: T) => item is U): Iter<U, A & Cloneable>;
  takeWhile(predicate: (item: T) => boolean): Iter<T, A & Cloneable>;
  takeWhile(predicate: (item: T) => boolean): Iter<T, A & Cloneable> {
    return new Iter(
      new TakeWhile(this.#takeCalling("takeWhile", "predicate", predicate), predicate, false),
    );
  }

  /** Makes the first end final, even if the source would resume. */
  fuse(): Iter<T, A> {
    return new Iter(new Fuse(this.#take("fuse")));
  }

  /** Keeps items up to and including the first that fails a test. */
  takeWhileInclusive(predicate: (item: T) => boolean): Iter<T, A & Cloneable> {
    return new Iter(
      new TakeWhile(
        this.#takeCalling("takeWhileInclusive", "predicate", predicate),
        predicate,
        true,
      ),
    );
  }

  /**
   * Takes items while they pass, leaving the first failure in place.
   *
   * It borrows this iterator, which stays open and usable afterwards.
   */
  peekingTakeWhile(predicate: (item: T) => boolean): Iter<T> {
    checkFunction("peekingTakeWhile", "predicate", predicate);
    this.#lend("peekingTakeWhile");
    return new Iter(new PeekingTakeWhile(this.#lookAhead(), predicate));
  }

  /**
   * Keeps the last `n` items.
   *
   * It reads to the end on the first pull, holding `n` items at most.
   */
  tail(n: number): Iter<T, AllAbilities> {
    return new Iter(tail(this.#takeCounting("tail", "n", n), n));
  }

  /** Collapses each run of equal neighbours to one item. */
  dedup(): Iter<T, A & Cloneable> {
    return new Iter(dedup(this.#take("dedup"), equal));
  }

  /**
   * Collapses each run of neighbours that you call the same.
   *
   * Each item is compared with the first of its run, which is the one kept.
   */
  dedupBy(same: (kept: T, item: T) => boolean): Iter<T, A & Cloneable> {
    return new Iter(dedup(this.#takeCalling("dedupBy", "same", same), same));
  }

  /** Drops every item that has been seen before. */
  unique(): Iter<T, Exclude<A, ExactSize>> {
    return new Iter(new Occurrence(this.#take("unique"), itself, 1));
  }

  /** Keeps the first item for each key. */
  uniqueBy(key: (item: T) => unknown): Iter<T, Exclude<A, ExactSize>> {
    return new Iter(new Occurrence(this.#takeCalling("uniqueBy", "key", key), key, 1));
  }

  /** Yields each repeated item once, when it turns up again. */
  duplicates(): Iter<T, Exclude<A, ExactSize>> {
    return new Iter(new Occurrence(this.#take("duplicates"), itself, 2));
  }

  /** Yields the second item for each key that repeats. */
  duplicatesBy(key: (item: T) => unknown): Iter<T, Exclude<A, ExactSize>> {
    return new Iter(new Occurrence(this.#takeCalling("duplicatesBy", "key", key), key, 2));
  }

  // Adapters that add items

  /** Continues with another sequence when this one ends. */
  chain<S extends IntoIterator>(
    other: S,
  ): Iter<T | ItemOf<S>, Exclude<A & AbilitiesOf<S>, ExactSize>> {
    return new Iter<T | ItemOf<S>, AllAbilities>(new Chain(...this.#takeWith("chain", other)));
  }

  /**
   * Starts over each time it ends, forever.
   *
   * A source that cannot be cloned is remembered on the first lap. An empty one stays empty.
   */
  cycle(): Iter<T, A & Cloneable> {
    return new Iter(new Cycle(this.#take("cycle")));
  }

  /** Puts a separator between neighbouring items. */
  intersperse<S = T>(separator: S): Iter<T | S, A & Cloneable> {
    return new Iter<T | S, AllAbilities>(
      new Intersperse(this.#take("intersperse"), () => separator),
    );
  }

  /** Puts a freshly made separator between neighbouring items. */
  intersperseWith<S = T>(make: () => S): Iter<T | S, A & Cloneable> {
    return new Iter<T | S, AllAbilities>(
      new Intersperse(this.#takeCalling("intersperseWith", "make", make), make),
    );
  }

  /** Adds filler at the end to reach a minimum length. */
  padUsing<U = T>(length: number, fill: (index: number) => U): Iter<T | U, BackIfSized<A>> {
    checkWhole("padUsing", "length", length);
    return new Iter<T | U, AllAbilities>(
      new Pad(this.#takeCalling("padUsing", "fill", fill), length, fill),
    );
  }

  // Adapters that change items

  /** Pairs each item with its index, counting from 0. */
  enumerate(): Iter<[index: number, item: T], BackIfSized<A>> {
    return new Iter(new Enumerate(this.#take("enumerate")));
  }

  /** Replaces each item with what a function makes of it. */
  map<U>(f: (item: T) => U): Iter<U, A> {
    return new Iter(mapped(this.#takeCalling("map", "f", f), f));
  }

  /**
   * Opens a sequence of sequences into one, a single level deep.
   *
   * A string item is refused: use `flatMap(chars)` for its characters.
   */
  flatten(this: Iter<Nested>): Iter<ItemOf<T>, Exclude<A & AbilitiesOf<T>, ExactSize>> {
    return new Iter(
      new Flatten(this.#take("flatten") as Source<IntoIterator<ItemOf<T>>>, "flatten"),
    );
  }

  /**
   * Replaces each item with a shallow copy.
   *
   * It cannot copy `#private` fields: for a class that has them, use `cloned` and a `clone` method.
   */
  copied(): Iter<T, A> {
    return new Iter(mapped(this.#take("copied"), shallowCopy));
  }

  /**
   * Replaces each item with a deep copy.
   *
   * An object with a `clone` method is asked to copy itself.
   * Nothing else can copy its `#private` fields.
   */
  cloned(): Iter<T, A> {
    return new Iter(mapped(this.#take("cloned"), deepCopy));
  }

  /** Replaces each item with any number of items. */
  flatMap<S extends Nested>(
    f: (item: T) => S,
  ): Iter<ItemOf<S>, Exclude<A & AbilitiesOf<S>, ExactSize>> {
    return new Iter(
      new Flatten(
        mapped(this.#takeCalling("flatMap", "f", f), f) as Source<IntoIterator<ItemOf<S>>>,
        "flatMap",
      ),
    );
  }

  /**
   * Converts each item and drops those that give nothing.
   *
   * Only `null` and `undefined` count as nothing.
   */
  filterMap<U>(f: (item: T) => Maybe<U>): Iter<U, Exclude<A, ExactSize>> {
    return new Iter(filterMap(this.#takeCalling("filterMap", "f", f), f));
  }

  /** Converts items until one gives nothing, then stops. */
  mapWhile<U>(f: (item: T) => Maybe<U>): Iter<U, A & Cloneable> {
    return new Iter(
      new Scan(this.#takeCalling("mapWhile", "f", f), { value: undefined }, (_, item) => f(item)),
    );
  }

  /**
   * Converts each item while carrying state, as for a running total.
   *
   * Write to `state.value` to carry something forward. Returning `null` or `undefined` stops.
   */
  scan<S, U>(init: S, f: (state: Ref<S>, item: T) => Maybe<U>): Iter<U, A & Cloneable> {
    return new Iter(new Scan(this.#takeCalling("scan", "f", f), { value: init }, f));
  }

  /** Labels each item as first, middle, last or only. */
  withPosition(): Iter<[position: Position, item: T], Exclude<A, DoubleEnded>> {
    return new Iter(new WithPosition(this.#take("withPosition")));
  }

  /** Yields the index of every item that passes a test. */
  positions(predicate: (item: T) => boolean): Iter<number, Exclude<BackIfSized<A>, ExactSize>> {
    return new Iter(
      filterMap(
        new Enumerate(this.#takeCalling("positions", "predicate", predicate)),
        ([index, item]) => (predicate(item) ? index : undefined),
      ),
    );
  }

  // Adapters that combine

  /** Pairs up two sequences, ending with the shorter. */
  zip<S extends IntoIterator>(other: S): Iter<[T, ItemOf<S>], BackIfSized<A & AbilitiesOf<S>>> {
    return new Iter(new Zip(...this.#takeWith("zip", other)));
  }

  /** Pairs up two sequences, carrying on to the end of the longer. */
  zipLongest<S extends IntoIterator>(
    other: S,
  ): Iter<EitherOrBoth<T, ItemOf<S>>, BackIfSized<A & AbilitiesOf<S>>> {
    return new Iter(new ZipLongest(...this.#takeWith("zipLongest", other)));
  }

  /** Pairs up two sequences, and throws if their lengths differ. */
  zipEq<S extends IntoIterator>(other: S): Iter<[T, ItemOf<S>], A & AbilitiesOf<S>> {
    return new Iter(new ZipEq(...this.#takeWith("zipEq", other)));
  }

  /** Takes from two sequences in turn until both are spent. */
  interleave<S extends IntoIterator>(
    other: S,
  ): Iter<T | ItemOf<S>, A & AbilitiesOf<S> & Cloneable> {
    return new Iter<T | ItemOf<S>, AllAbilities>(
      new Interleave<T | ItemOf<S>>(...this.#takeWith("interleave", other)),
    );
  }

  /** Merges two sorted sequences into one sorted sequence. */
  merge<S extends IntoIterator<T>>(
    this: Iter<Comparable>,
    other: S,
  ): Iter<T, A & AbilitiesOf<S> & Cloneable> {
    return (this as Iter<unknown> as Iter<T>).#merge("merge", other, partialOrder("merge"));
  }

  /**
   * Merges two sequences that are sorted by your own rule.
   *
   * `goesFirst` is a comparator, or says whether `a`, from this side, goes before `b`.
   */
  mergeBy<S extends IntoIterator<T>>(
    other: S,
    goesFirst: (a: T, b: T) => boolean | number,
  ): Iter<T, A & AbilitiesOf<S> & Cloneable> {
    return this.#merge("mergeBy", other, goesFirst);
  }

  /** Merges any number of sorted sequences into one. */
  kmerge(this: Iter<IntoIterator<Comparable>>): Iter<ItemOf<T>> {
    return this.#kmerge<ItemOf<T>>("kmerge", partialOrder("kmerge"));
  }

  /**
   * Merges any number of sequences sorted by your own rule.
   *
   * `goesFirst` is a comparator, or says whether `a` goes strictly before `b`.
   * Ties are unstable: they need not follow the order of the sequences.
   */
  kmergeBy(
    this: Iter<IntoIterator>,
    goesFirst: (a: ItemOf<T>, b: ItemOf<T>) => boolean | number,
  ): Iter<ItemOf<T>> {
    return this.#kmerge("kmergeBy", goesFirst);
  }

  /** Pairs every item with every item of another sequence. */
  cartesianProduct<S extends IntoIterator>(
    other: S,
  ): Iter<[T, ItemOf<S>], A & AbilitiesOf<S> & Cloneable> {
    return new Iter(new CartesianProduct(...this.#takeWith("cartesianProduct", other)));
  }

  /** Yields every way to pick one item from each of several lists. */
  multiCartesianProduct(this: Iter<IntoIterator>): Iter<ItemOf<T>[]> {
    return new Iter(
      new MultiProduct(this.#take("multiCartesianProduct") as Source<IntoIterator<ItemOf<T>>>),
    );
  }

  /** Yields every way to choose `k` items, order aside. */
  combinations<K extends number>(k: K): Iter<Tuple<T, K>, A & Cloneable> {
    return new Iter(
      tuples<T, K>(
        new Selections(this.#takeCounting("combinations", "k", k), combinationRule(k, 1)),
      ),
    );
  }

  /** Yields every way to choose `k` items when repeats are allowed. */
  combinationsWithReplacement<K extends number>(k: K): Iter<Tuple<T, K>, A & Cloneable> {
    return new Iter(
      tuples<T, K>(
        new Selections(
          this.#takeCounting("combinationsWithReplacement", "k", k),
          combinationRule(k, 0),
        ),
      ),
    );
  }

  /** Yields every way to line up `k` of the items. */
  permutations<K extends number>(k: K): Iter<Tuple<T, K>, A & Cloneable> {
    return new Iter(
      tuples<T, K>(new Selections(this.#takeCounting("permutations", "k", k), permutationRule(k))),
    );
  }

  /** Yields every subset, smallest first. */
  powerset(): Iter<T[], A & Cloneable> {
    return new Iter(new Selections(this.#take("powerset"), powersetRule));
  }

  // Adapters that group neighbours

  /** Cuts into groups of exactly `size`, dropping any leftover. */
  arrayChunks<N extends number>(size: N): Iter<Tuple<T, N>, BackIfSized<A>> {
    return new Iter(
      tuples<T, N>(new Chunks(this.#takeCounting("arrayChunks", "size", size, 1), size, size)),
    );
  }

  /** Computes one value from each sliding window. */
  mapWindows<N extends number, U>(
    size: N,
    f: (window: Tuple<T, N>) => U,
  ): Iter<U, Exclude<A, DoubleEnded>> {
    checkWhole("mapWindows", "size", size, 1);
    const windows = new Windows(new Fuse(this.#takeCalling("mapWindows", "f", f)), size);
    return new Iter(mapped(tuples<T, N>(windows), f));
  }

  /** Cuts into batches of `size`; the last may be shorter. */
  chunks(size: number): Iter<T[], BackIfSized<A>> {
    return new Iter(new Chunks(new Fuse(this.#takeCounting("chunks", "size", size, 1)), size, 1));
  }

  /** Slides a window of `size` items along, one step at a time. */
  windows<N extends number>(size: N): Iter<Tuple<T, N>, Exclude<A, DoubleEnded>> {
    return new Iter(
      tuples<T, N>(new Windows(this.#takeCounting("windows", "size", size, 1), size)),
    );
  }

  /** Groups neighbours that share a key. */
  chunkBy<K>(key: (item: T) => K): Iter<[key: K, items: T[]], A & Cloneable> {
    return new Iter(chunkBy(this.#takeCalling("chunkBy", "key", key), key));
  }

  /** Turns each run of equal neighbours into a count and the item. */
  dedupWithCount(): Iter<[count: number, item: T], A & Cloneable> {
    return new Iter(
      new Runs<T, [number, T]>(
        this.#take("dedupWithCount"),
        (item) => [1, item],
        ([count, kept], item) => (equal(kept, item) ? [count + 1, kept] : END),
      ),
    );
  }

  /**
   * Fuses neighbours into one wherever a function can merge them.
   *
   * Return the merged item, or `null` or `undefined` to keep the two apart.
   */
  coalesce(merge: (previous: T, item: T) => Maybe<T>): Iter<T, A & Cloneable> {
    return new Iter(
      new Runs<T, T>(
        this.#takeCalling("coalesce", "merge", merge),
        itself,
        (run, item) => merge(run, item) ?? END,
      ),
    );
  }

  // Adapters that reorder

  /** Goes from the last item to the first. */
  rev(this: Iter<T, DoubleEnded>): Iter<T, A> {
    return new Iter(new Rev(this.#take("rev", BACK)));
  }

  /**
   * Sorts from smallest to largest.
   *
   * It reads everything on the first pull. Numbers sort as numbers.
   */
  sorted(this: Iter<Comparable>): Iter<T, AllAbilities> {
    return (this as Iter<unknown> as Iter<T>).#sorted("sorted", itself);
  }

  /** Sorts with a comparator; ties keep their order. */
  sortedBy(compare: Comparator<T>): Iter<T, AllAbilities> {
    return new Iter(
      sorted(
        this.#takeCalling("sortedBy", "compare", compare),
        itself,
        checkedComparator("sortedBy", compare),
      ),
    );
  }

  /** Sorts by a key; ties keep their order. */
  sortedByKey(key: (item: T) => Comparable): Iter<T, AllAbilities> {
    return this.#sorted("sortedByKey", key);
  }

  /**
   * Keeps the `k` smallest items, smallest first.
   *
   * Ties are unstable: equal items may change order, and any of them may miss the cut.
   */
  kSmallest(this: Iter<Comparable>, k: number): Iter<T, AllAbilities> {
    checkWhole("kSmallest", "k", k);
    return (this as Iter<unknown> as Iter<T>).#sorted("kSmallest", itself, best(k, 1));
  }

  /**
   * Keeps the `k` items with the smallest keys, smallest first.
   *
   * Ties are unstable: items with equal keys may change order, and any of them may miss the cut.
   */
  kSmallestByKey(k: number, key: (item: T) => Comparable): Iter<T, AllAbilities> {
    checkWhole("kSmallestByKey", "k", k);
    return this.#sorted("kSmallestByKey", key, best(k, 1));
  }

  /**
   * Keeps the `k` largest items, largest first.
   *
   * Ties are unstable: equal items may change order, and any of them may miss the cut.
   */
  kLargest(this: Iter<Comparable>, k: number): Iter<T, AllAbilities> {
    checkWhole("kLargest", "k", k);
    return (this as Iter<unknown> as Iter<T>).#sorted("kLargest", itself, best(k, -1));
  }

  /**
   * Keeps the `k` items with the largest keys, largest first.
   *
   * Ties are unstable: items with equal keys may change order, and any of them may miss the cut.
   */
  kLargestByKey(k: number, key: (item: T) => Comparable): Iter<T, AllAbilities> {
    checkWhole("kLargestByKey", "k", k);
    return this.#sorted("kLargestByKey", key, best(k, -1));
  }

  // Adapters that watch

  /** Shows each item to a function as it passes, unchanged. */
  inspect(f: (item: T) => unknown): Iter<T, A> {
    const watch = (item: T): T => {
      f(item);
      return item;
    };
    return new Iter(mapped(this.#takeCalling("inspect", "f", f), watch));
  }

  /**
   * Lets you look at the next item without taking it.
   *
   * The result also has `peek`, `nextIf` and `nextIfEq`.
   */
  peekable(): Peekable<T, A> {
    return new Peekable(new Peek(this.#take("peekable")));
  }

  // Consumers that pick by place

  /** Takes one item from the back and leaves the rest. */
  nextBack(this: Iter<T, DoubleEnded>): IteratorResult<T, undefined> {
    return toStep(this.#closed ? END : this.#lend("nextBack", BACK).pullBack());
  }

  /** Gives the final item. */
  last(): T | undefined {
    return closeAfter(this.#take("last"), last);
  }

  /** Gives the item at an index, counting from 0. */
  nth(n: number): T | undefined {
    return closeAfter(this.#takeCounting("nth", "n", n), (source) =>
      orUndefined(pullNth(source, n)),
    );
  }

  /** Gives the item at an index counted from the end. */
  nthBack(this: Iter<T, DoubleEnded>, n: number): T | undefined {
    return closeAfter(this.#takeCounting("nthBack", "n", n, 0, BACK), (source) =>
      orUndefined(pullNthBack(source, n)),
    );
  }

  /**
   * Takes exactly `n` items and leaves the rest.
   *
   * If there are too few, the error holds the ones that there were.
   */
  nextChunk<N extends number>(n: N): Result<Tuple<T, N>, T[]> {
    checkWhole("nextChunk", "n", n);
    const items = pullMany(this.#lend("nextChunk"), n);
    return items.length === n ? ok(items as Tuple<T, N>) : err(items);
  }

  /**
   * Discards `n` items from the front, right now.
   *
   * If there are too few, the error is how many were missing.
   */
  advanceBy(n: number): Result<undefined, number> {
    checkWhole("advanceBy", "n", n);
    return shortfall(n, this.#lend("advanceBy").advance(n));
  }

  /**
   * Discards `n` items from the back, right now.
   *
   * If there are too few, the error is how many were missing.
   */
  advanceBackBy(this: Iter<T, DoubleEnded>, n: number): Result<undefined, number> {
    checkWhole("advanceBackBy", "n", n);
    return shortfall(n, this.#lend("advanceBackBy", BACK).advanceBack(n));
  }

  /**
   * Gives the only item, or fails if there are none or several.
   *
   * The error holds the items seen: none, or the first two.
   */
  exactlyOne(): Result<T, T[]> {
    return closeAfter(this.#take("exactlyOne"), (source) => one(source, 1) as Result<T, T[]>);
  }

  /**
   * Gives the only item if there is one, and fails on several.
   *
   * The error holds the first two items.
   */
  atMostOne(): Result<T | undefined, T[]> {
    return closeAfter(this.#take("atMostOne"), (source) => one(source, 0));
  }

  // Consumers that search

  /** Gives the first item that passes a test. */
  find<U extends T>(predicate: (item: T) => item is U): U | undefined;
  find(predicate: (item: T) => boolean): T | undefined;
  find(predicate: (item: T) => boolean): T | undefined {
    return closeAfter(this.#takeCalling("find", "predicate", predicate), (source) =>
      orUndefined(find(source, predicate)),
    );
  }

  /** Gives the last item that passes a test. */
  rfind<U extends T>(this: Iter<T, DoubleEnded>, predicate: (item: T) => item is U): U | undefined;
  rfind(this: Iter<T, DoubleEnded>, predicate: (item: T) => boolean): T | undefined;
  rfind(predicate: (item: T) => boolean): T | undefined {
    return closeAfter(this.#takeCalling("rfind", "predicate", predicate, BACK), (source) =>
      orUndefined(find(new Rev(source), predicate)),
    );
  }

  /** Gives the first result of a function that is not nothing. */
  findMap<U>(f: (item: T) => Maybe<U>): U | undefined {
    return closeAfter(this.#takeCalling("findMap", "f", f), (source) =>
      orUndefined(filterMap(source, f).pull()),
    );
  }

  /** Gives the first item that passes a test that can itself fail. */
  tryFind<E = never>(predicate: (item: T) => Result<boolean, E>): Result<T | undefined, E> {
    return closeAfter(this.#takeCalling("tryFind", "predicate", predicate), (source) =>
      tryFind(source, predicate),
    );
  }

  /** Gives the index of the first item that passes a test. */
  position(predicate: (item: T) => boolean): number | undefined {
    return closeAfter(this.#takeCalling("position", "predicate", predicate), (source) =>
      position(source, predicate),
    );
  }

  /** Gives the index of the last item that passes a test. */
  rposition(
    this: Iter<T, DoubleEnded | ExactSize>,
    predicate: (item: T) => boolean,
  ): number | undefined {
    return closeAfter(
      this.#takeCalling("rposition", "predicate", predicate, BACK | SIZED),
      (source) => (isEnd(find(new Rev(source), predicate)) ? undefined : lengthOf(source)),
    );
  }

  /** Tells whether any item equals a value. */
  contains(value: T): boolean {
    return closeAfter(this.#take("contains"), (source) =>
      any(source, (item) => equal(item, value)),
    );
  }

  /**
   * Gives the index of the largest item.
   *
   * Of equal items the last wins. NaN throws a TypeError.
   */
  positionMax(this: Iter<Comparable>): number | undefined {
    return this.#extreme("positionMax", "max", itself)?.index;
  }

  /**
   * Gives the index of the item with the largest key.
   *
   * Of equal keys the last wins. A key of NaN throws a TypeError.
   */
  positionMaxByKey(key: (item: T) => Comparable): number | undefined {
    return this.#extreme("positionMaxByKey", "max", key)?.index;
  }

  /**
   * Gives the index of the smallest item.
   *
   * Of equal items the first wins. NaN throws a TypeError.
   */
  positionMin(this: Iter<Comparable>): number | undefined {
    return this.#extreme("positionMin", "min", itself)?.index;
  }

  /**
   * Gives the index of the item with the smallest key.
   *
   * Of equal keys the first wins. A key of NaN throws a TypeError.
   */
  positionMinByKey(key: (item: T) => Comparable): number | undefined {
    return this.#extreme("positionMinByKey", "min", key)?.index;
  }

  // Consumers that answer yes or no

  /** Tells whether every item passes a test. */
  all(predicate: (item: T) => boolean): boolean {
    return closeAfter(this.#takeCalling("all", "predicate", predicate), (source) =>
      all(source, predicate),
    );
  }

  /** Tells whether at least one item passes a test. */
  any(predicate: (item: T) => boolean): boolean {
    return closeAfter(this.#takeCalling("any", "predicate", predicate), (source) =>
      any(source, predicate),
    );
  }

  /** Tells whether the items never go down. */
  isSorted(this: Iter<Comparable>): boolean {
    return this.#isSorted("isSorted", itself);
  }

  /**
   * Tells whether every two neighbours are in order by your rule.
   *
   * `inOrder` is a comparator, or says whether `b` may follow `a`.
   */
  isSortedBy(inOrder: (a: T, b: T) => boolean | number): boolean {
    return closeAfter(this.#takeCalling("isSortedBy", "inOrder", inOrder), (source) =>
      isSorted(source, orderTest("isSortedBy", inOrder, true)),
    );
  }

  /** Tells whether the items' keys never go down. */
  isSortedByKey(key: (item: T) => Comparable): boolean {
    return this.#isSorted("isSortedByKey", key);
  }

  /** Tells whether all the items that pass come before all that fail. */
  isPartitioned(predicate: (item: T) => boolean): boolean {
    return closeAfter(
      this.#takeCalling("isPartitioned", "predicate", predicate),
      (source) => all(source, predicate) || !any(source, predicate),
    );
  }

  /** Tells whether every item is the same. */
  allEqual(): boolean {
    return closeAfter(this.#take("allEqual"), (source) => isSorted(source, equal));
  }

  /** Tells whether no item appears twice. */
  allUnique(): boolean {
    return closeAfter(this.#take("allUnique"), (source) =>
      isEnd(new Occurrence(source, itself, 2).pull()),
    );
  }

  // Consumers that build one result

  /** Combines the items into one value, from a starting value. */
  fold<U>(init: U, f: (acc: U, item: T) => U): U {
    return closeAfter(this.#takeCalling("fold", "f", f), (source) => fold(source, init, f));
  }

  /** Combines the items into one value, last item first. */
  rfold<U>(this: Iter<T, DoubleEnded>, init: U, f: (acc: U, item: T) => U): U {
    return closeAfter(this.#takeCalling("rfold", "f", f, BACK), (source) =>
      fold(new Rev(source), init, f),
    );
  }

  /**
   * Combines the items into one, starting from the first.
   *
   * It takes no starting value: for that, use `fold`.
   */
  reduce(f: (acc: T, item: T) => T): T | undefined {
    checkNoInit("reduce", arguments.length, "fold");
    return closeAfter(this.#takeCalling("reduce", "f", f), (source) => reduce(source, f));
  }

  /** Folds with a step that can fail, stopping at the first error. */
  tryFold<U, E = never>(init: U, f: (acc: U, item: T) => Result<U, E>): Result<U, E> {
    return closeAfter(this.#takeCalling("tryFold", "f", f), (source) =>
      tryFold("tryFold", source, init, f),
    );
  }

  /** Folds from the back with a step that can fail. */
  tryRfold<U, E = never>(
    this: Iter<T, DoubleEnded>,
    init: U,
    f: (acc: U, item: T) => Result<U, E>,
  ): Result<U, E> {
    return closeAfter(this.#takeCalling("tryRfold", "f", f, BACK), (source) =>
      tryFold("tryRfold", new Rev(source), init, f),
    );
  }

  /** Reduces with a step that can fail, stopping at the first error. */
  tryReduce<E = never>(f: (acc: T, item: T) => Result<T, E>): Result<T | undefined, E> {
    checkNoInit("tryReduce", arguments.length, "tryFold");
    return closeAfter(this.#takeCalling("tryReduce", "f", f), (source) => {
      const first = source.pull();
      return isEnd(first) ? ok() : tryFold("tryReduce", source, first, f);
    });
  }

  /**
   * Folds until a step says that it is done.
   *
   * Each step returns `{ value, done }`. In the result, `done` tells whether a step stopped it.
   */
  foldWhile<U>(init: U, f: (acc: U, item: T) => FoldStep<U>): FoldStep<U> {
    return closeAfter(this.#takeCalling("foldWhile", "f", f), (source) =>
      foldWhile(source, init, f),
    );
  }

  /** Counts the items by using them up. */
  count(): number {
    return closeAfter(this.#take("count"), (source) => source.advance(Infinity));
  }

  /**
   * Adds up numbers or bigints.
   *
   * With no items there is no telling which was meant, so the answer is the number 0.
   */
  sum(this: Iter<number>): number;
  sum(this: Iter<bigint>): bigint | 0;
  sum(): number | bigint {
    return closeAfter(this.#take("sum"), (source) => total("sum", source));
  }

  /**
   * Multiplies numbers or bigints together.
   *
   * With no items there is no telling which was meant, so the answer is the number 1.
   */
  product(this: Iter<number>): number;
  product(this: Iter<bigint>): bigint | 1;
  product(): number | bigint {
    return closeAfter(this.#take("product"), (source) => total("product", source));
  }

  /**
   * Gives the largest item.
   *
   * Of equal items the last wins. NaN throws a TypeError.
   */
  max(this: Iter<Comparable>): T | undefined {
    return this.#extreme("max", "max", itself)?.item as T | undefined;
  }

  /**
   * Gives the largest item according to a comparator.
   *
   * Of equal items the last wins.
   */
  maxBy(compare: Comparator<T>): T | undefined {
    return this.#extremeBy("maxBy", "max", compare);
  }

  /**
   * Gives the item with the largest key.
   *
   * Of equal keys the last wins.
   */
  maxByKey(key: (item: T) => Comparable): T | undefined {
    return this.#extreme("maxByKey", "max", key)?.item;
  }

  /**
   * Gives the smallest item.
   *
   * Of equal items the first wins. NaN throws a TypeError.
   */
  min(this: Iter<Comparable>): T | undefined {
    return this.#extreme("min", "min", itself)?.item as T | undefined;
  }

  /**
   * Gives the smallest item according to a comparator.
   *
   * Of equal items the first wins.
   */
  minBy(compare: Comparator<T>): T | undefined {
    return this.#extremeBy("minBy", "min", compare);
  }

  /**
   * Gives the item with the smallest key.
   *
   * Of equal keys the first wins.
   */
  minByKey(key: (item: T) => Comparable): T | undefined {
    return this.#extreme("minByKey", "min", key)?.item;
  }

  /**
   * Gives the smallest and the largest item in one pass.
   *
   * Of equal items the first is the smallest and the last is the largest. NaN does not throw, and
   * can make the answer wrong.
   */
  minmax(this: Iter<Comparable>): [min: T, max: T] | undefined {
    return this.#minmax("minmax", itself) as [T, T] | undefined;
  }

  /**
   * Gives the items with the smallest and the largest key.
   *
   * Of equal keys the first is the smallest and the last is the largest. A key of NaN does not
   * throw, and can make the answer wrong.
   */
  minmaxByKey(key: (item: T) => Comparable): [min: T, max: T] | undefined {
    return this.#minmax("minmaxByKey", key);
  }

  /**
   * Gathers the items into an array, Set, Map, string or object.
   *
   * `target` may also be a typed array, or any class whose constructor takes an iterable.
   */
  collect(): T[];
  collect<C extends BuiltInTarget<T>>(target: C): Collected<T, C>;
  collect<C>(target: ClassTarget<T, C>): C;
  collect(target?: unknown): unknown {
    checkTarget("collect", target);
    return build("collect", closeAfter(this.#take("collect"), pullMany), target);
  }

  /**
   * Gathers the values of `Result` items, or gives the first error.
   *
   * It takes the same targets as `collect`.
   */
  tryCollect<U = never, E = never>(this: Iter<Result<U, E>>): Result<U[], E>;
  tryCollect<U, E, C extends BuiltInTarget<U>>(
    this: Iter<Result<U, E>>,
    target: C,
  ): Result<Collected<U, C>, E>;
  tryCollect<U, E, C>(this: Iter<Result<U, E>>, target: ClassTarget<U, C>): Result<C, E>;
  tryCollect(this: Iter<Result<unknown, unknown>>, target?: unknown): Result<unknown, unknown> {
    checkTarget("tryCollect", target);
    return closeAfter(this.#take("tryCollect"), (source) => tryCollect(source, target));
  }

  /** Adds the items to a collection that you already have. */
  collectInto<C extends Extendable<T>>(collection: C): C {
    const fill = filler(collection);
    closeAfter(this.#take("collectInto"), fill);
    return collection;
  }

  /** Splits pairs into two arrays. */
  unzip<L, R>(this: Iter<readonly [L, R]>): [L[], R[]] {
    return closeAfter(this.#take("unzip"), unzip);
  }

  /** Splits the items into those that pass a test and those that fail. */
  partition<U extends T>(predicate: (item: T) => item is U): [passed: U[], failed: Exclude<T, U>[]];
  partition(predicate: (item: T) => boolean): [passed: T[], failed: T[]];
  partition(predicate: (item: T) => boolean): [T[], T[]] {
    return closeAfter(this.#takeCalling("partition", "predicate", predicate), (source) =>
      partition(source, predicate),
    );
  }

  /** Sends each item left or right, converting it on the way. */
  partitionMap<L = never, R = never>(f: (item: T) => Either<L, R>): [left: L[], right: R[]] {
    return closeAfter(this.#takeCalling("partitionMap", "f", f), (source) =>
      partitionMap(source, f),
    );
  }

  /** Makes one string of the items, with a separator between them. */
  join(separator: string): string {
    checkString("join", "separator", separator);
    return closeAfter(mapped(this.#take("join"), String), pullMany).join(separator);
  }

  /** Counts how often each item appears. */
  counts(): Map<T, number> {
    return closeAfter(this.#take("counts"), (source) => countsBy(source, itself));
  }

  /** Counts how many items have each key. */
  countsBy<K>(key: (item: T) => K): Map<K, number> {
    return closeAfter(this.#takeCalling("countsBy", "key", key), (source) => countsBy(source, key));
  }

  /** Groups `[key, value]` pairs into a Map of arrays. */
  intoGroupMap<K, V>(this: Iter<readonly [K, V]>): Map<K, V[]> {
    return closeAfter(this.#take("intoGroupMap"), (source) =>
      groupMap(source, (pair) => checkPair("intoGroupMap", pair)),
    );
  }

  /** Groups the items by key into a Map of arrays. */
  intoGroupMapBy<K>(key: (item: T) => K): Map<K, T[]> {
    return closeAfter(this.#takeCalling("intoGroupMapBy", "key", key), (source) =>
      groupMap(source, (item) => [key(item), item]),
    );
  }

  // Consumers that compare two sequences

  /** Orders two sequences as a dictionary would: -1, 0 or 1. */
  cmp(this: Iter<Comparable>, other: IntoIterator<T>): Ordering {
    const order = totalOrder("cmp");
    return compareSources(...this.#takeWith("cmp", other), (a, b) =>
      order(checkOrdered("cmp", a), checkOrdered("cmp", b)),
    ) as Ordering;
  }

  /** Orders two sequences with a comparator for their items. */
  cmpBy<U>(other: IntoIterator<U>, compare: Comparator<T, U>): Ordering {
    checkFunction("cmpBy", "compare", compare);
    return compareSources(
      ...this.#takeWith("cmpBy", other),
      checkedComparator("cmpBy", compare),
    ) as Ordering;
  }

  /**
   * Orders two sequences, or gives `undefined` if NaN gets in the way.
   *
   * Items of different types, such as a number and a string, have no order either.
   */
  partialCmp(this: Iter<Comparable>, other: IntoIterator<T>): Ordering | undefined {
    return toPartialOrdering(this.#partialCmp("partialCmp", other));
  }

  /** Orders two sequences with a comparator that may have no answer. */
  partialCmpBy<U>(
    other: IntoIterator<U>,
    compare: (a: T, b: U) => Maybe<number>,
  ): Ordering | undefined {
    checkFunction("partialCmpBy", "compare", compare);
    return toPartialOrdering(
      compareSources(...this.#takeWith("partialCmpBy", other), partialComparator(compare)),
    );
  }

  /** Tells whether two sequences have equal items in the same order. */
  eq(other: IntoIterator<T>): boolean {
    return this.#matches("eq", other, equal);
  }

  /** Tells whether two sequences match item for item, by your test. */
  eqBy<U>(other: IntoIterator<U>, same: (a: T, b: U) => boolean): boolean {
    return this.#matches("eqBy", other, same);
  }

  /** Tells whether two sequences differ anywhere. */
  ne(other: IntoIterator<T>): boolean {
    return !this.#matches("ne", other, equal);
  }

  /** Tells whether this sequence sorts before another. */
  lt(this: Iter<Comparable>, other: IntoIterator<T>): boolean {
    return this.#partialCmp("lt", other) < 0;
  }

  /** Tells whether this sequence sorts before another or ties with it. */
  le(this: Iter<Comparable>, other: IntoIterator<T>): boolean {
    return this.#partialCmp("le", other) <= 0;
  }

  /** Tells whether this sequence sorts after another. */
  gt(this: Iter<Comparable>, other: IntoIterator<T>): boolean {
    return this.#partialCmp("gt", other) > 0;
  }

  /** Tells whether this sequence sorts after another or ties with it. */
  ge(this: Iter<Comparable>, other: IntoIterator<T>): boolean {
    return this.#partialCmp("ge", other) >= 0;
  }

  // Consumers that act

  /** Calls a function on every item, for its effect. */
  forEach(f: (item: T) => unknown): void {
    closeAfter(this.#takeCalling("forEach", "f", f), (source) => forEach(source, f));
  }

  /** Calls a function on each item, stopping at the first error. */
  tryForEach<E = never>(f: (item: T) => Result<unknown, E>): Result<undefined, E> {
    const result = closeAfter(this.#takeCalling("tryForEach", "f", f), (source) =>
      tryFold<T, unknown, E>("tryForEach", source, undefined, (_, item) => f(item)),
    );
    return result.ok ? ok() : result;
  }

  /**
   * Moves the items that pass a test to the front of their array.
   *
   * Call it on `iterMut(array)`. It returns how many passed, and does not keep their order.
   */
  partitionInPlace<U>(this: Iter<Ref<U>, DoubleEnded>, predicate: (item: U) => boolean): number {
    return closeAfter(
      this.#takeCalling("partitionInPlace", "predicate", predicate, BACK),
      (source) => partitionInPlace(source, predicate),
    );
  }

  // The iterator itself

  /**
   * Lends the iterator to a chain, so that you can carry on after it.
   *
   * Whatever consumes the loan leaves this iterator open.
   */
  byRef(): Iter<T, Exclude<A, Cloneable>> {
    this.#lend("byRef");
    return new Iter(
      new Borrow(
        () => this.#source,
        () => this.#lookAhead(),
      ),
    );
  }

  /**
   * Gives the fewest and the most items that may be left.
   *
   * `high` is `undefined` when there is no known limit; `low` is `Infinity` when there is no end.
   * After `sorted` and its kin, this reads the whole source.
   */
  sizeHint(): [low: number, high: number | undefined] {
    const [low, high] = this.#lend("sizeHint").bounds();
    return [low, high === Infinity ? undefined : high];
  }

  /**
   * Tells how many items are left, without using them up.
   *
   * After `sorted` and its kin, this reads the whole source.
   */
  len(this: Iter<T, ExactSize>): number {
    return lengthOf(this.#lend("len", SIZED));
  }

  /**
   * Tells whether no items are left, without using one up.
   *
   * After `sorted` and its kin, this reads the whole source.
   */
  isEmpty(this: Iter<T, ExactSize>): boolean {
    return lengthOf(this.#lend("isEmpty", SIZED)) === 0;
  }

  /**
   * Makes an independent iterator at the same place.
   *
   * The two share their callbacks, and each runs them again for itself.
   * After `sorted` and its kin, this reads the whole source.
   */
  clone(this: Iter<T, Cloneable>): Iter<T, A> {
    return new Iter(this.#lend("clone", CLONES).clone());
  }

  /**
   * Splits any iterator into two that each see every item.
   *
   * Items wait in memory until both sides have passed them. The source closes when both have.
   */
  tee(): [Iter<T, A & ExactSize>, Iter<T, A & ExactSize>] {
    const [first, second] = tee(this.#take("tee"));
    return [new Iter(first), new Iter(second)];
  }
}

/** An iterator that can show its next item without giving it up. Made by `peekable()`. */
export class Peekable<out T, in A extends AllAbilities = never> extends Iter<T, A> {
  #peek(method: string): Peek<T> {
    return this[LEND](method) as Peek<T>;
  }

  /** Shows the next item and leaves it in place. Gives `undefined` at the end. */
  peek(): T | undefined {
    return orUndefined(this.#peek("peek").peek());
  }

  /** Takes the next item only if it passes a test. */
  nextIf<U extends T>(predicate: (item: T) => item is U): U | undefined;
  nextIf(predicate: (item: T) => boolean): T | undefined;
  nextIf(predicate: (item: T) => boolean): T | undefined {
    checkFunction("nextIf", "predicate", predicate);
    return orUndefined(this.#peek("nextIf").pullIf(predicate));
  }

  /** Takes the next item only if it equals a value. */
  nextIfEq(expected: T): T | undefined {
    return orUndefined(this.#peek("nextIfEq").pullIf((item) => equal(item, expected)));
  }

  /** Makes an independent iterator at the same place, with the same item peeked. */
  override clone(this: Iter<T, Cloneable>): Peekable<T, A> {
    return new Peekable(this[LEND]("clone", CLONES).clone());
  }
}
