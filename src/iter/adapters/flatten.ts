import { Adapter, addBounds } from "../core/adapter.ts";
import { describe } from "../core/arguments.ts";
import { isObject } from "../core/built-ins.ts";
import { closeAll } from "../core/closing.ts";
import { checkAbilities } from "../core/misuse.ts";
import { ok, type Result } from "../core/result.ts";
import type { Sink } from "../core/sink.ts";
import { BACK, type Bounds, CLONES, END, type End, isEnd, type Source } from "../core/source.ts";
import { LEND } from "../core/symbols.ts";
import { ArraySource } from "../sources/indexed.ts";
import { toSource } from "../sources/to-source.ts";
import type { IntoIterator } from "../types/items.ts";

/** A string is iterable, but as an inner sequence it is nearly always a slip. */
export function checkNotString(method: string, inner: unknown): void {
  if (typeof inner === "string") {
    throw new TypeError(
      `${method}: got the string ${describe(inner)}. For its characters, use chars().`,
    );
  }
}

function lentSource<T>(method: string, inner: IntoIterator<T>): Source<T> | undefined {
  return isObject(inner)
    ? (inner as { [LEND]?(method: string): Source<T> })[LEND]?.(method)
    : undefined;
}

export class Flatten<T> extends Adapter<IntoIterator<T>, T> {
  protected front: Source<T> | undefined;
  protected back: Source<T> | undefined;
  /** Whether the outer source has run out. */
  private ended = false;
  /** A clone and its original meet the same inner iterators, which neither may use up. */
  private role: "alone" | "original" | "clone" = "alone";
  /** An inner array at the front is read in place: making a source for each doubles the time. */
  private items: T[] = [];
  private index = 0;

  constructor(
    source: Source<IntoIterator<T>>,
    protected method: string,
  ) {
    super(source);
  }

  /** An inner sequence's abilities are unknown until it is met, so they are checked here. */
  protected need(inner: Source<T> | undefined, ability: number): void {
    if (inner) checkAbilities(this.method, inner, ability, "an inner iterator");
  }

  protected open(inner: IntoIterator<T> | End): Source<T> | undefined {
    if (isEnd(inner)) {
      this.ended = true;
      return undefined;
    }
    checkNotString(this.method, inner);
    const lent = this.role === "alone" ? undefined : lentSource(this.method, inner);
    if (lent && lent.abilities() & CLONES) return lent.clone();
    if (this.role === "clone") this.need(lent, CLONES);
    const opened = toSource(this.method, "each inner sequence", inner);
    // Refused before it is kept, or closing the clone would close it under the original.
    if (this.role === "clone") this.need(opened, CLONES);
    return opened;
  }

  /** The next item of the inner sequence at the front, if there is one. */
  pullInner(): T | End {
    if (this.index < this.items.length) return this.items[this.index++] as T;
    if (!this.front) return END;
    const item = this.front.pull();
    if (isEnd(item)) {
      this.front.close();
      this.front = undefined;
    }
    return item;
  }

  /** Moves the front on to the next inner sequence. */
  enter(inner: IntoIterator<T> | End): void {
    if (Array.isArray(inner)) {
      this.items = inner as T[];
      this.index = 0;
    } else {
      this.settle();
      this.front = this.open(inner);
    }
  }

  pull(): T | End {
    for (;;) {
      const item = this.pullInner();
      if (!isEnd(item)) return item;
      this.enter(this.ended ? END : this.source.pull());
      if (!this.ended) continue;
      // The last items come from the sequence that the other end opened.
      if (!this.back) return END;
      this.front = this.back;
      this.back = undefined;
    }
  }

  override feed(sink: Sink): void {
    for (;;) {
      const { items } = this;
      while (this.index < items.length) if (!sink.accept(items[this.index++])) return;
      const item = this.pull();
      if (isEnd(item) || !sink.accept(item)) return;
    }
  }

  /** Hands the array being read in place to `front`, which is all that the other methods know. */
  private settle(): void {
    if (this.index < this.items.length) {
      this.front = new ArraySource(this.items);
      this.front.advance(this.index);
    }
    this.items = [];
  }

  override pullBack(): T | End {
    this.settle();
    for (;;) {
      if (this.back) {
        this.need(this.back, BACK);
        const item = this.back.pullBack();
        if (!isEnd(item)) return item;
        this.back.close();
        this.back = undefined;
      }
      this.back = this.open(this.ended ? END : this.source.pullBack());
      if (this.back) continue;
      if (!this.front) return END;
      this.back = this.front;
      this.front = undefined;
    }
  }

  override abilities(): number {
    return this.source.abilities() & (BACK | CLONES);
  }

  override bounds(): Bounds {
    this.settle();
    const [low, high] = addBounds(this.front?.bounds() ?? [0, 0], this.back?.bounds() ?? [0, 0]);
    return [low, this.ended || this.source.bounds()[1] === 0 ? high : Infinity];
  }

  override close(): void {
    closeAll([this.front, this.back, this.source]);
  }

  override clone(): this {
    this.need(this.front, CLONES);
    this.need(this.back, CLONES);
    if (this.role === "alone") this.role = "original";
    const copy = super.clone();
    copy.role = "clone";
    return copy;
  }
}

type Pull = "pull" | "pullBack";
type Side = "front" | "back";

/**
 * Opens the sequence in each success, and passes each failure on as one item.
 *
 * As in Rust, and unlike `flatten`, it asks its source again after an end, even before each item
 * that it takes from the sequence that the other end opened.
 */
export class FlattenOk<T, E> extends Flatten<Result<T, E>> {
  override pull(): Result<T, E> | End {
    return this.read("pull", "front", "back");
  }

  override pullBack(): Result<T, E> | End {
    return this.read("pullBack", "back", "front");
  }

  private read(pull: Pull, near: Side, far: Side): Result<T, E> | End {
    for (;;) {
      const item = this.readInner(pull, near);
      if (!isEnd(item)) return item;
      const result = this.source[pull]() as Result<IntoIterator<never>, E> | End;
      if (!isEnd(result)) {
        if (!result.ok) return result;
        this[near] = this.open(result.value);
      } else {
        if (!this[far]) return END;
        const last = this.readInner(pull, far);
        if (!isEnd(last)) return last;
      }
    }
  }

  private readInner(pull: Pull, side: Side): Result<T, E> | End {
    const inner = this[side];
    if (!inner) return END;
    if (pull === "pullBack") this.need(inner, BACK);
    const value = inner[pull]();
    if (!isEnd(value)) return ok(value as T);
    inner.close();
    this[side] = undefined;
    return END;
  }
}
