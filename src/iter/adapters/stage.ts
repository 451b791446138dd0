import { Adapter } from "../core/adapter.ts";
import { passes } from "../core/callbacks.ts";
import type { Sink } from "../core/sink.ts";
import { type Bounds, END, type End, isEnd, SIZED, type Source } from "../core/source.ts";
import { ArraySource } from "../sources/indexed.ts";

/**
 * A filter, a map, or a filter and then a map. One class serves both because they are most of most
 * chains, and a call is fastest where it meets few classes.
 *
 * Callbacks are never called as methods: a browser would refuse `map(btoa)` for its `this`.
 */
export class Stage<T, U = T> extends Adapter<T, U> {
  declare source: Source<T>;

  constructor(
    source: Source<T>,
    readonly keeps?: (item: T) => unknown,
    readonly f?: (item: T) => U,
  ) {
    super(source);
  }

  /** Comparing with `undefined`, `true` and `false` is measurably faster here than testing for truth. */
  pull(): U | End {
    const { keeps, f } = this;
    for (;;) {
      const item = this.source.pull();
      if (isEnd(item)) return END;
      if (keeps !== undefined) {
        const answer = keeps(item);
        if (answer === false || (answer !== true && !passes("filter", answer, item))) continue;
      }
      return f === undefined ? (item as unknown as U) : f(item);
    }
  }

  /**
   * Runs all neighbouring stages in one loop, so that an item costs only its callbacks' own calls.
   * The first stage and the reading of an array are written out, which is measurably faster.
   */
  override feed(sink: Sink): void {
    let first = this as Stage<unknown>;
    let later: Stage<unknown>[] | undefined;
    for (; first.source instanceof Stage; first = first.source) (later ??= []).push(first);
    const { source, keeps, f } = first;
    const array = source instanceof ArraySource ? (source as ArraySource<unknown>) : undefined;
    items: for (;;) {
      let item: unknown;
      if (array !== undefined) {
        const { items, front } = array;
        if (front >= items.length || front === array.back) return;
        array.front = front + 1;
        item = items[front];
      } else if (isEnd((item = source.pull()))) return;
      if (keeps !== undefined) {
        const answer = keeps(item);
        if (answer === false || (answer !== true && !passes("filter", answer, item))) continue;
      }
      if (f !== undefined) item = f(item);
      for (let at = later === undefined ? 0 : later.length; at > 0; at--) {
        const { keeps, f } = later?.[at - 1] as Stage<unknown>;
        if (keeps !== undefined) {
          const answer = keeps(item);
          if (answer === false || (answer !== true && !passes("filter", answer, item)))
            continue items;
        }
        if (f !== undefined) item = f(item);
      }
      if (!sink.accept(item)) return;
    }
  }

  override pullBack(): U | End {
    const { keeps, f } = this;
    for (;;) {
      const item = this.source.pullBack();
      if (isEnd(item)) return END;
      if (keeps === undefined || passes("filter", keeps(item), item))
        return f === undefined ? (item as unknown as U) : f(item);
    }
  }

  override abilities(): number {
    return this.keeps ? this.source.abilities() & ~SIZED : this.source.abilities();
  }

  override bounds(): Bounds {
    return this.keeps ? [0, this.source.bounds()[1]] : this.source.bounds();
  }
}

/** A map joins the filter before it, unless that is a subclass, with rules of its own. */
export function mapped<T, U>(source: Source<T>, f: (item: T) => U): Source<U> {
  const before = source as Stage<T>;
  return source.constructor === Stage && !before.f
    ? new Stage(before.source, before.keeps, f)
    : new Stage(source, undefined, f);
}
