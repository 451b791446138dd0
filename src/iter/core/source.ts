import { Sink } from "./sink.ts";

/** Ability bit: `pullBack` works. */
export const BACK = 1;
/** Ability bit: the two bounds are equal. */
export const SIZED = 2;
/** Ability bit: `clone` may be called. */
export const CLONES = 4;
/** Ability bit: a clone is sure to work to its end, which `flatten` cannot promise. */
export const REPLAYS = 8;
export const CLONE = CLONES | REPLAYS;
export const EVERY_ABILITY = BACK | SIZED | CLONE;

/** Marks the end of a source. It is private, so any value at all can be an item. */
export const END: unique symbol = Symbol("end");
export type End = typeof END;

/** Testing the type first spares the engine a generic comparison for every item. */
export function isEnd(item: unknown): item is End {
  return typeof item === "symbol" && item === END;
}

/** The fewest and the most items left. `Infinity` is "endless" below and "unknown" above. */
export type Bounds = [low: number, high: number];

/** Where items come from. Every constructor and adapter is a small subclass. */
export abstract class Source<T> {
  abstract pull(): T | End;

  /**
   * Gives items to a sink until it stops or they end, with the same reads and calls as this loop
   * makes. Overridden only where that is faster. It may be read on after a stop, but not after its end.
   */
  feed(sink: Sink): void {
    for (let item = this.pull(); !isEnd(item); item = this.pull()) if (!sink.accept(item)) return;
  }

  /** Callers check `BACK` first. */
  pullBack(): T | End {
    throw new TypeError("This iterator cannot be read from its end.");
  }

  abilities(): number {
    return 0;
  }

  bounds(): Bounds {
    return [0, Infinity];
  }

  /** Discards up to `n` items and returns how many there were. Overridden only to beat O(n). */
  advance(n: number): number {
    if (n === Infinity) return fed(this, new Sink("count")).count;
    let passed = 0;
    while (passed < n && !isEnd(this.pull())) passed++;
    return passed;
  }

  advanceBack(n: number): number {
    let passed = 0;
    while (passed < n && !isEnd(this.pullBack())) passed++;
    return passed;
  }

  /** May be called more than once: a source that owns something releases it the first time. */
  close(): void {
    // Most sources own nothing.
  }

  /** Copies the fields and clones the sources among them. Subclasses copy their own buffers. */
  clone(): this {
    const copy = Object.create(Object.getPrototypeOf(this) as object) as Record<string, unknown>;
    for (const [name, field] of Object.entries(this)) {
      copy[name] = field instanceof Source ? field.clone() : field;
    }
    return copy as this;
  }
}

/** The number of items left in a `SIZED` source. */
export function lengthOf(source: Source<unknown>): number {
  return source.bounds()[0];
}

export function pullNth<T>(source: Source<T>, n: number): T | End {
  return source.advance(n) < n ? END : source.pull();
}

export function pullNthBack<T>(source: Source<T>, n: number): T | End {
  return source.advanceBack(n) < n ? END : source.pullBack();
}

export function fed(source: Source<unknown>, sink: Sink): Sink {
  source.feed(sink);
  return sink;
}

export function toArray<T>(source: Source<T>): T[] {
  return fed(source, new Sink("push", undefined, [])).result as T[];
}

/** Pulls `n` items, or as many as there are. */
export function pullMany<T>(source: Source<T>, n: number): T[] {
  const items: T[] = [];
  while (items.length < n) {
    const item = source.pull();
    if (isEnd(item)) break;
    items.push(item);
  }
  return items;
}

export function orUndefined<T>(item: T | End): T | undefined {
  return isEnd(item) ? undefined : item;
}
