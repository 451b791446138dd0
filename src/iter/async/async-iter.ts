import { build, checkTarget } from "../consumers/collect.ts";
import { checkFunction, checkString, checkWhole } from "../core/arguments.ts";
import { checkNoInit, isClosedError } from "../core/misuse.ts";
import type { Result } from "../core/result.ts";
import { END, type End, isEnd, orUndefined } from "../core/source.ts";
import type { Maybe, Ref, Tuple } from "../types/items.ts";
import type { BuiltInTarget, ClassTarget, Collected } from "../types/targets.ts";
import * as adapters from "./adapters.ts";
import { closeAfter, closeQuietly } from "./closing.ts";
import * as consumers from "./consumers.ts";
import { chain, flatten, zip } from "./joiners.ts";
import { ASYNC_DISPOSE, type AsyncSource, InTurn, TAKE_ASYNC } from "./source.ts";
import { toAsyncSource } from "./to-async-source.ts";
import type { AsyncItemOf, Awaitable, IntoAsyncIterator } from "./types.ts";

const LOOP = "for await";

/**
 * A lazy sequence of `T` whose items arrive over time.
 *
 * Its methods follow the rules of `Iter`. Any callback may be async: each is awaited before the
 * next item is pulled. Consumers return promises, but a bad argument throws at the call.
 */
export class AsyncIter<out T> implements AsyncIterableIterator<T, undefined> {
  #source: AsyncSource<T>;
  #takenBy: string | undefined;
  /** A loop never says that it reached the end or that `next` threw, so `next` closes for it. */
  #state: "open" | "looping" | "closed" = "open";

  /** Not for direct use: call `asyncIter()`. */
  constructor(source: never);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only the first is public
  constructor(source: AsyncSource<T>);
  constructor(source?: AsyncSource<T>) {
    if (typeof source?.pull !== "function") throw new TypeError("AsyncIter: call asyncIter().");
    this.#source = source;
  }

  #checkFree(method: string): void {
    if (this.#takenBy === undefined) return;
    throw new TypeError(
      `${method}: this iterator was already taken by ${this.#takenBy}. ` +
        "To use one twice, collect() it or call byRef() first.",
    );
  }

  /** Once it is lent, pulls can come from several places at once and have to queue. */
  #lend(method: string): AsyncSource<T> {
    this.#checkFree(method);
    if (!(this.#source instanceof InTurn)) this.#source = new InTurn(this.#source);
    return this.#source;
  }

  #take(method: string): AsyncSource<T> {
    this.#checkFree(method);
    this.#takenBy = method;
    return this.#source;
  }

  /** Takes neither side unless both are fit to be taken. */
  #takeWith<S>(method: string, other: S): [AsyncSource<T>, AsyncSource<AsyncItemOf<S>>] {
    this.#checkFree(method);
    const right = toAsyncSource<AsyncItemOf<S>>(method, "other", other);
    return [this.#take(method), right];
  }

  #finish(closedBy: string): AsyncSource<T> {
    if (this.#takenBy === undefined) {
      this.#takenBy = this.#state === "looping" ? LOOP : closedBy;
      this.#state = "closed";
    }
    return this.#source;
  }

  /** @internal */
  [TAKE_ASYNC](method: string): AsyncSource<T> {
    return this.#take(method);
  }

  /** Hands the iterator to a loop, which closes it however the loop ends. */
  [Symbol.asyncIterator](): this {
    this.#checkFree(LOOP);
    this.#state = "looping";
    return this;
  }

  /**
   * Closes the iterator and its sources. A loop calls this on `break`.
   *
   * It does not wait for unanswered `next` calls: one that is waiting on a stream ends as done.
   */
  async return(): Promise<IteratorResult<T, undefined>> {
    await this.#finish("return").close();
    return { value: undefined, done: true };
  }

  /** Closes the iterator and its sources at the end of an `await using` block. */
  [ASYNC_DISPOSE](): Promise<void> {
    return this.#finish("await using").close();
  }

  /** Names the class when it is printed. */
  get [Symbol.toStringTag](): string {
    return "AsyncIter";
  }

  /**
   * Takes one item from the front and leaves the rest.
   *
   * Calls that overlap are answered in the order in which they were made.
   */
  async next(): Promise<IteratorResult<T, undefined>> {
    const source = this.#state === "closed" ? undefined : this.#lend("next");
    let item: T | End;
    try {
      item = source ? await source.pull() : END;
    } catch (error) {
      // A call that was still waiting when this very iterator closed has simply reached the end.
      if (this.#state === "closed" && isClosedError(error)) return { value: undefined, done: true };
      if (this.#state === "looping") await closeQuietly(this.#finish(LOOP));
      throw error;
    }
    if (!isEnd(item)) return { value: item, done: false };
    return this.#state === "looping" ? this.return() : { value: undefined, done: true };
  }

  // Adapters that drop items

  /** Keeps the items that pass a test. */
  filter<U extends T>(predicate: (item: T) => item is U): AsyncIter<U>;
  filter(predicate: (item: T) => Awaitable<boolean>): AsyncIter<T>;
  filter(predicate: (item: T) => Awaitable<boolean>): AsyncIter<T> {
    checkFunction("filter", "predicate", predicate);
    return new AsyncIter(adapters.filter(this.#take("filter"), predicate));
  }

  /** Keeps the first item, then every `step`th one after it. */
  stepBy(step: number): AsyncIter<T> {
    checkWhole("stepBy", "step", step, 1);
    return new AsyncIter(adapters.passOver(this.#take("stepBy"), 0, step - 1));
  }

  /** Drops the first `n` items. */
  skip(n: number): AsyncIter<T> {
    checkWhole("skip", "n", n);
    return new AsyncIter(adapters.passOver(this.#take("skip"), n, 0));
  }

  /** Drops items until one fails a test, then keeps the rest. */
  skipWhile(predicate: (item: T) => Awaitable<boolean>): AsyncIter<T> {
    checkFunction("skipWhile", "predicate", predicate);
    return new AsyncIter(adapters.skipWhile(this.#take("skipWhile"), predicate));
  }

  /** Keeps the first `n` items. */
  take(n: number): AsyncIter<T> {
    checkWhole("take", "n", n);
    return new AsyncIter(adapters.take(this.#take("take"), n));
  }

  /**
   * Keeps items until one fails a test, then stops.
   *
   * The item that fails has been pulled, and is dropped.
   */
  takeWhile<U extends T>(predicate: (item: T) => item is U): AsyncIter<U>;
  takeWhile(predicate: (item: T) => Awaitable<boolean>): AsyncIter<T>;
  takeWhile(predicate: (item: T) => Awaitable<boolean>): AsyncIter<T> {
    checkFunction("takeWhile", "predicate", predicate);
    return new AsyncIter(adapters.takeWhile(this.#take("takeWhile"), predicate));
  }

  // Adapters that change items

  /** Pairs each item with its index, counting from 0. */
  enumerate(): AsyncIter<[index: number, item: T]> {
    let index = 0;
    const pair = (item: T): [number, T] => [index++, item];
    return new AsyncIter(adapters.map<T, [number, T]>(this.#take("enumerate"), pair));
  }

  /** Replaces each item with what a function makes of it. */
  map<U>(f: (item: T) => U): AsyncIter<Awaited<U>>;
  map<U>(f: (item: T) => Awaitable<U>): AsyncIter<U> {
    checkFunction("map", "f", f);
    return new AsyncIter(adapters.map<T, U>(this.#take("map"), f));
  }

  /**
   * Opens a sequence of sequences into one, a single level deep.
   *
   * Each may be sync or async. A string item is refused: use `flatMap(chars)` for its characters.
   */
  flatten(this: AsyncIter<IntoAsyncIterator & object>): AsyncIter<AsyncItemOf<T>> {
    return new AsyncIter(flatten<AsyncItemOf<T>>("flatten", this.#take("flatten")));
  }

  /** Replaces each item with any number of items, sync or async. */
  flatMap<S extends IntoAsyncIterator & object>(
    f: (item: T) => Awaitable<S>,
  ): AsyncIter<AsyncItemOf<S>> {
    checkFunction("flatMap", "f", f);
    const sequences = adapters.map(this.#take("flatMap"), f);
    return new AsyncIter(flatten<AsyncItemOf<S>>("flatMap", sequences));
  }

  /**
   * Converts each item and drops those that give nothing.
   *
   * Only `null` and `undefined` count as nothing.
   */
  filterMap<U>(f: (item: T) => U): AsyncIter<NonNullable<Awaited<U>>>;
  filterMap<U>(f: (item: T) => Awaitable<Maybe<U>>): AsyncIter<U> {
    checkFunction("filterMap", "f", f);
    return new AsyncIter(adapters.filterMap(this.#take("filterMap"), f));
  }

  /** Converts items until one gives nothing, then stops. */
  mapWhile<U>(f: (item: T) => U): AsyncIter<NonNullable<Awaited<U>>>;
  mapWhile<U>(f: (item: T) => Awaitable<Maybe<U>>): AsyncIter<U> {
    checkFunction("mapWhile", "f", f);
    return new AsyncIter(adapters.mapWhile(this.#take("mapWhile"), f));
  }

  /**
   * Converts each item while carrying state, as for a running total.
   *
   * Write to `state.value` to carry something forward. Returning `null` or `undefined` stops.
   */
  scan<S, U>(init: S, f: (state: Ref<S>, item: T) => U): AsyncIter<NonNullable<Awaited<U>>>;
  scan<S, U>(init: S, f: (state: Ref<S>, item: T) => Awaitable<Maybe<U>>): AsyncIter<U> {
    checkFunction("scan", "f", f);
    const state = { value: init };
    return new AsyncIter(adapters.mapWhile(this.#take("scan"), (item) => f(state, item)));
  }

  /** Shows each item to a function as it passes, unchanged. */
  inspect(f: (item: T) => unknown): AsyncIter<T> {
    checkFunction("inspect", "f", f);
    const watch = async (item: T): Promise<T> => {
      await f(item);
      return item;
    };
    return new AsyncIter(adapters.map<T, T>(this.#take("inspect"), watch));
  }

  // Adapters that combine and group

  /** Continues with another sequence when this one ends. */
  chain<S extends IntoAsyncIterator>(other: S): AsyncIter<T | AsyncItemOf<S>> {
    return new AsyncIter(chain(...this.#takeWith("chain", other)));
  }

  /** Pairs up two sequences, ending with the shorter. */
  zip<S extends IntoAsyncIterator>(other: S): AsyncIter<[T, AsyncItemOf<S>]> {
    return new AsyncIter(zip(...this.#takeWith("zip", other)));
  }

  /** Cuts into batches of `size`; the last may be shorter. */
  chunks(size: number): AsyncIter<T[]> {
    checkWhole("chunks", "size", size, 1);
    return new AsyncIter(adapters.chunks(this.#take("chunks"), size));
  }

  /** Slides a window of `size` items along, one step at a time. */
  windows<N extends number>(size: N): AsyncIter<Tuple<T, N>>;
  windows(size: number): AsyncIter<T[]> {
    checkWhole("windows", "size", size, 1);
    return new AsyncIter(adapters.windows(this.#take("windows"), size));
  }

  // Consumers that pick and search

  /** Gives the final item. */
  last(): Promise<T | undefined> {
    return closeAfter(this.#take("last"), (source) => consumers.reduce(source, (_, item) => item));
  }

  /** Gives the item at an index, counting from 0. */
  nth(n: number): Promise<T | undefined> {
    checkWhole("nth", "n", n);
    return closeAfter(this.#take("nth"), (source) => consumers.nth(source, n)).then(orUndefined);
  }

  /** Gives the first item that passes a test. */
  find<U extends T>(predicate: (item: T) => item is U): Promise<U | undefined>;
  find(predicate: (item: T) => Awaitable<boolean>): Promise<T | undefined>;
  find(predicate: (item: T) => Awaitable<boolean>): Promise<T | undefined> {
    checkFunction("find", "predicate", predicate);
    const found = closeAfter(this.#take("find"), (source) => consumers.find(source, predicate));
    return found.then(orUndefined);
  }

  /** Gives the first result of a function that is not nothing. */
  findMap<U>(f: (item: T) => U): Promise<NonNullable<Awaited<U>> | undefined>;
  findMap<U>(f: (item: T) => Awaitable<Maybe<U>>): Promise<U | undefined> {
    checkFunction("findMap", "f", f);
    return closeAfter(this.#take("findMap"), (source) => consumers.findMap(source, f));
  }

  /** Gives the index of the first item that passes a test. */
  position(predicate: (item: T) => Awaitable<boolean>): Promise<number | undefined> {
    checkFunction("position", "predicate", predicate);
    return closeAfter(this.#take("position"), (source) => consumers.position(source, predicate));
  }

  /** Tells whether every item passes a test. */
  all(predicate: (item: T) => Awaitable<boolean>): Promise<boolean> {
    checkFunction("all", "predicate", predicate);
    return closeAfter(this.#take("all"), (source) => consumers.all(source, predicate));
  }

  /** Tells whether at least one item passes a test. */
  any(predicate: (item: T) => Awaitable<boolean>): Promise<boolean> {
    checkFunction("any", "predicate", predicate);
    return closeAfter(this.#take("any"), (source) => consumers.any(source, predicate));
  }

  // Consumers that build one result

  /** Combines the items into one value, from a starting value. */
  fold<U>(init: U, f: (acc: U, item: T) => Awaitable<U>): Promise<U> {
    checkFunction("fold", "f", f);
    return closeAfter(this.#take("fold"), (source) => consumers.fold<T, U>(source, init, f));
  }

  /** Combines the items into one, starting from the first. */
  reduce(f: (acc: T, item: T) => Awaitable<T>): Promise<T | undefined> {
    checkNoInit("reduce", arguments.length, "fold");
    checkFunction("reduce", "f", f);
    return closeAfter(this.#take("reduce"), (source) => consumers.reduce(source, f));
  }

  /** Counts the items by using them up. */
  count(): Promise<number> {
    return closeAfter(this.#take("count"), (source) => consumers.fold(source, 0, (n) => n + 1));
  }

  /**
   * Adds up numbers or bigints.
   *
   * With no items there is no telling which was meant, so the answer is the number 0.
   */
  sum(this: AsyncIter<number>): Promise<number>;
  sum(this: AsyncIter<bigint>): Promise<bigint | 0>;
  sum(): Promise<number | bigint> {
    return closeAfter(this.#take("sum"), consumers.sum);
  }

  /**
   * Gathers the items into an array, Set, Map, string or object.
   *
   * `target` may also be a typed array, or any class whose constructor takes an iterable.
   */
  collect(): Promise<T[]>;
  collect<C extends BuiltInTarget<T>>(target: C): Promise<Collected<T, C>>;
  collect<C>(target: ClassTarget<T, C>): Promise<C>;
  collect(target?: unknown): Promise<unknown> {
    checkTarget("collect", target);
    const collected = closeAfter(this.#take("collect"), consumers.toArray);
    return collected.then((items) => build("collect", items, target));
  }

  /** Makes one string of the items, with a separator between them. */
  join(separator: string): Promise<string> {
    checkString("join", "separator", separator);
    const collected = closeAfter(adapters.map(this.#take("join"), String), consumers.toArray);
    return collected.then((texts) => texts.join(separator));
  }

  // Consumers that act

  /** Calls a function on every item, waiting for each call to finish. */
  forEach(f: (item: T) => unknown): Promise<void> {
    checkFunction("forEach", "f", f);
    return closeAfter(this.#take("forEach"), (source) => consumers.forEach(source, f));
  }

  /** Calls a function on each item, stopping at the first error. */
  tryForEach<E = never>(
    f: (item: T) => Awaitable<Result<unknown, E>>,
  ): Promise<Result<undefined, E>> {
    checkFunction("tryForEach", "f", f);
    return closeAfter(this.#take("tryForEach"), (source) => consumers.tryForEach(source, f));
  }

  // The iterator itself

  /**
   * Lends the iterator to a chain, so that you can carry on after it.
   *
   * Whatever consumes the loan leaves this iterator open. Loans that run at the same time share
   * the items out between them.
   */
  byRef(): AsyncIter<T> {
    const lent = this.#lend("byRef");
    return new AsyncIter<T>({ pull: () => lent.pull(), close: () => Promise.resolve() });
  }
}
