import { type Lender, Loan, type PullIf } from "./adapters/borrow.ts";
import { type Peek, peeking } from "./adapters/peek.ts";
import { addMethods } from "./core/add-methods.ts";
import { checkWhole } from "./core/arguments.ts";
import { checkDeciding, passes } from "./core/callbacks.ts";
import { closeQuietly } from "./core/closing.ts";
import { equal } from "./core/equality.ts";
import { heedExtraArguments } from "./core/extra-arguments.ts";
import { checkAbilities, inspection, rejectOwnPull, rejectSecondUse } from "./core/misuse.ts";
import {
  BACK,
  CLONES,
  END,
  type End,
  isEnd,
  orUndefined,
  REPLAYS,
  type Source,
} from "./core/source.ts";
import { BORROW, DISPOSE, INSPECT, LEND, RESERVE, STEP, TAKE, WRAP } from "./core/symbols.ts";
import { CollectMethods } from "./methods/accumulate-collect.ts";
import { ExtremesMethods } from "./methods/accumulate-extremes.ts";
import { FoldMethods } from "./methods/accumulate-fold.ts";
import { GroupsMethods } from "./methods/accumulate-groups.ts";
import { TotalsMethods } from "./methods/accumulate-totals.ts";
import { CombineMethods } from "./methods/combine.ts";
import { CompareMethods } from "./methods/compare.ts";
import { ExpandMethods } from "./methods/expand.ts";
import { FilterMethods } from "./methods/filter.ts";
import { GroupMethods } from "./methods/group.ts";
import { ManageMethods } from "./methods/manage.ts";
import type { Needs } from "./methods/needs.ts";
import { ObserveMethods } from "./methods/observe.ts";
import { OrderMethods } from "./methods/order.ts";
import { RunMethods } from "./methods/run.ts";
import { SearchMethods } from "./methods/search.ts";
import { SelectMethods } from "./methods/select.ts";
import { TransformMethods } from "./methods/transform.ts";
import { ValidateMethods } from "./methods/validate.ts";
import { methodsOf, ProtocolSource } from "./sources/protocol.ts";
import type { ABILITIES, AllAbilities, Cloneable, DoubleEnded } from "./types/abilities.ts";
import type { Truthy } from "./types/items.ts";

/** Who took an iterator that went through the protocol, which cannot tell these apart. */
const LOOP = "for…of, a spread or destructuring";

function toStep<T>(item: T | End): IteratorResult<T, undefined> {
  return isEnd(item) ? { value: undefined, done: true } : { value: item, done: false };
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- `addMethods` supplies the code */

// The methods are in `methods/`, one family a file. This gives the class their types.
export interface Iter<out T, in A extends AllAbilities = never>
  extends
    CollectMethods<T>,
    ExtremesMethods<T>,
    FoldMethods<T, A>,
    GroupsMethods<T>,
    TotalsMethods<T>,
    CombineMethods<T, A>,
    CompareMethods<T>,
    ExpandMethods<T, A>,
    FilterMethods<T, A>,
    GroupMethods<T, A>,
    ManageMethods<T, A>,
    ObserveMethods<T, A>,
    OrderMethods<T, A>,
    RunMethods<T>,
    SearchMethods<T>,
    SelectMethods<T>,
    TransformMethods<T, A>,
    ValidateMethods<T> {}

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

  static {
    addMethods(this, [
      CollectMethods,
      ExtremesMethods,
      FoldMethods,
      GroupsMethods,
      TotalsMethods,
      CombineMethods,
      CompareMethods,
      ExpandMethods,
      FilterMethods,
      GroupMethods,
      ManageMethods,
      ObserveMethods,
      OrderMethods,
      RunMethods,
      SearchMethods,
      SelectMethods,
      TransformMethods,
      ValidateMethods,
    ]);
    heedExtraArguments(this.prototype, ["peekable"]);
  }

  #source: Source<T>;
  #takenBy: string | undefined;
  /** A loop never says that it reached the end or that `next` threw, so `next` closes for it. */
  #looping = false;
  #closed = false;
  #pulling = false;

  /** For subclasses, which supply `next`. Everyone else calls `iter()`. */
  constructor();
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only the first is public
  constructor(source: Source<T>);
  constructor(source?: Source<T>) {
    if (!source && !this.#hasOwnNext()) {
      throw new TypeError("Iter: call iter(), or subclass Iter with a next().");
    }
    this.#source = source ?? this.#ownSource();
  }

  /** `next` is looked up late, as a subclass's constructor has yet to run and may replace it. */
  #ownSource(): Source<T> {
    return new ProtocolSource<T>(this, {
      ...methodsOf(this, Iter.prototype),
      next: () => this.next(),
    });
  }

  #hasOwnNext(): boolean {
    return this.next !== Iter.prototype.next;
  }

  #lookAhead(): PullIf<T> {
    const source = this.#source;
    if (source instanceof Loan) return (source as Loan<T>).lookAhead();
    if (this.#hasOwnNext()) {
      throw new TypeError("peekingTakeWhile: call peekable() first on a subclass of Iter.");
    }
    const peek = peeking(source);
    this.#source = peek;
    return (test) => {
      const item = this.#step("peekingTakeWhile", () => peek.peek());
      // Unlike `nextIf`, this uses up an end that it meets, so a source that resumes can go on.
      return isEnd(item) || test(item) ? peek.pull() : END;
    };
  }

  /** A callback that pulled from the chain that is calling it would steal an item. */
  #step<R>(method: string, work: (source: Source<T>) => R): R {
    if (this.#pulling) rejectOwnPull(method);
    this.#pulling = true;
    try {
      return work(this.#source);
    } finally {
      this.#pulling = false;
    }
  }

  #finish(closedBy: string): Source<T> {
    if (!this.#takenBy) {
      this.#takenBy = this.#looping ? LOOP : closedBy;
      this.#closed = true;
    }
    return this.#source;
  }

  /** @internal */
  [LEND](method: string, needs?: number): Source<T> {
    if (this.#takenBy !== undefined) {
      rejectSecondUse(method, this.#takenBy, (this.#source.abilities() & REPLAYS) !== 0);
    }
    if (needs) checkAbilities(method, this.#source, needs);
    return this.#source;
  }

  /** @internal */
  [TAKE](method: string, needs?: number): Source<T> {
    const source = this[LEND](method, needs);
    if (this.#pulling) rejectOwnPull(method);
    this.#takenBy = method;
    return source;
  }

  /** @internal */
  [STEP]<R>(method: string, work: (source: Source<T>) => R, needs?: number): R {
    this[LEND](method, needs);
    return this.#step(method, work);
  }

  /** @internal */
  [BORROW](method: string): Lender<T> {
    this[LEND](method);
    return {
      source: () => this.#source,
      step: (work) => this.#step(method, work),
      lookAhead: () => this.#lookAhead(),
    };
  }

  /** @internal */
  [RESERVE](method: string): () => void {
    const before = this.#takenBy;
    this.#takenBy ??= method;
    return () => (this.#takenBy = before);
  }

  /** @internal */
  [INSPECT](): unknown {
    // A subclass has fields of its own to show.
    return this.#hasOwnNext() ? this : inspection("Iter", this.#takenBy);
  }

  /** @internal */
  [WRAP]<U>(source: Source<U>): Iter<U, AllAbilities> {
    return new Iter(source);
  }

  /** Hands the iterator to a loop, which closes it however the loop ends. */
  // eslint-disable-next-line @typescript-eslint/prefer-return-this-type -- not so for a subclass
  [Symbol.iterator](): Iter<T> {
    if (this.#hasOwnNext()) return new Iter(this[TAKE](LOOP))[Symbol.iterator]();
    this[LEND]("for…of");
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
    const source = this[LEND]("next");
    // What `#step` does, written out, because every turn of a `for…of` comes this way.
    if (this.#pulling) rejectOwnPull("next");
    this.#pulling = true;
    let item: T | End;
    try {
      item = source.pull();
    } catch (error) {
      if (this.#looping) closeQuietly(this.#finish(LOOP));
      throw error;
    } finally {
      this.#pulling = false;
    }
    return isEnd(item) && this.#looping ? this.return() : toStep(item);
  }

  /**
   * Lets you look at the next item without taking it.
   *
   * The result also has `peek`, `peekNth`, `nextIf`, `nextIfEq` and `putBack`.
   */
  peekable(): Peekable<T, A> {
    return new Peekable(peeking(this[TAKE]("peekable")));
  }

  /** Takes one item from the end and leaves the rest. */
  nextBack(this: Needs<T, DoubleEnded>): IteratorResult<T, undefined> {
    return toStep(this.#closed ? END : this[STEP]("nextBack", (source) => source.pullBack(), BACK));
  }
}

/** An iterator that can show its next item without giving it up. Made by `peekable()`. */
export class Peekable<out T, in A extends AllAbilities = never> extends Iter<T, A> {
  static {
    heedExtraArguments(this.prototype, Object.getOwnPropertyNames(this.prototype));
  }

  #peek(method: string, n?: number): T | End {
    return this[STEP](method, (source) => (source as Peek<T>).peek(n));
  }

  #nextIf(method: string, test: (item: T) => unknown): T | undefined {
    const item = this.#peek(method);
    if (isEnd(item) || !passes(method, test(item), item)) return undefined;
    return orUndefined(this[LEND](method).pull());
  }

  /** Shows the next item and leaves it in place. Gives `undefined` at the end. */
  peek(): T | undefined {
    return orUndefined(this.#peek("peek"));
  }

  /**
   * Shows the item `n` places ahead, counting from 0, and leaves them all in place.
   *
   * @param n How many places to look ahead. 0 is the next item.
   */
  peekNth(n: number): T | undefined {
    checkWhole("peekNth", "n", n);
    return orUndefined(this.#peek("peekNth", n));
  }

  /**
   * Puts an item at the front, so that it comes next. The last one put back comes first.
   *
   * @param item The item that comes next. It does not have to be one that you took.
   */
  putBack(item: T): void {
    (this[LEND]("putBack") as Peek<T>).putBack(item);
  }

  /**
   * Takes the next item only if it passes a test.
   *
   * @param predicate Gets the next item. Return true to take it, or false to leave it in place.
   */
  nextIf<U extends T>(predicate: (item: T) => item is U): U | undefined;
  nextIf(predicate: (item: T) => Truthy): T | undefined;
  nextIf(predicate: (item: T) => Truthy): T | undefined {
    checkDeciding("nextIf", "predicate", predicate);
    return this.#nextIf("nextIf", predicate);
  }

  /**
   * Takes the next item only if it equals a value.
   *
   * @param expected The value that the next item must equal.
   */
  nextIfEq(expected: T): T | undefined {
    return this.#nextIf("nextIfEq", (item) => equal(item, expected));
  }

  /** Makes an independent copy of the iterator, at the same place. */
  override clone(this: Needs<T, Cloneable>): Peekable<T, A> {
    return new Peekable(this[LEND]("clone", CLONES).clone());
  }
}
