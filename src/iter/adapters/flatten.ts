import { Adapter, addBounds } from "../core/adapter.ts";
import { describe } from "../core/arguments.ts";
import { closeAll } from "../core/closing.ts";
import { checkAbilities } from "../core/misuse.ts";
import { BACK, type Bounds, CLONES, END, type End, isEnd, type Source } from "../core/source.ts";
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

export class Flatten<T> extends Adapter<IntoIterator<T>, T> {
  private front: Source<T> | undefined;
  private back: Source<T> | undefined;
  /** Whether the outer source has run out. */
  private ended = false;
  private cloned = false;

  constructor(
    source: Source<IntoIterator<T>>,
    private method: string,
  ) {
    super(source);
  }

  /** An inner sequence's abilities are unknown until it is met, so they are checked here. */
  private need(inner: Source<T> | undefined, ability: number): void {
    if (inner) checkAbilities(this.method, inner, ability, "an inner iterator");
  }

  private open(inner: IntoIterator<T> | End): Source<T> | undefined {
    if (isEnd(inner)) {
      this.ended = true;
      return undefined;
    }
    checkNotString(this.method, inner);
    return toSource(this.method, "each inner sequence", inner);
  }

  /** The last items come from the sequence that the other end opened, which is done once empty. */
  private drop(side: "front" | "back", item: T | End): T | End {
    if (isEnd(item)) {
      this[side]?.close();
      this[side] = undefined;
    }
    return item;
  }

  pull(): T | End {
    for (;;) {
      if (this.front) {
        if (this.cloned) this.need(this.front, CLONES);
        const item = this.front.pull();
        if (!isEnd(item)) return item;
        this.front.close();
        this.front = undefined;
      }
      if (!this.ended) this.front = this.open(this.source.pull());
      if (!this.front) return this.drop("back", this.back ? this.back.pull() : END);
    }
  }

  override pullBack(): T | End {
    for (;;) {
      if (this.back) {
        this.need(this.back, BACK);
        if (this.cloned) this.need(this.back, CLONES);
        const item = this.back.pullBack();
        if (!isEnd(item)) return item;
        this.back.close();
        this.back = undefined;
      }
      if (!this.ended) this.back = this.open(this.source.pullBack());
      if (!this.back) {
        this.need(this.front, BACK);
        return this.drop("front", this.front ? this.front.pullBack() : END);
      }
    }
  }

  override abilities(): number {
    return this.source.abilities() & (BACK | CLONES);
  }

  override bounds(): Bounds {
    const [low, high] = addBounds(this.front?.bounds() ?? [0, 0], this.back?.bounds() ?? [0, 0]);
    return [low, this.ended || this.source.bounds()[1] === 0 ? high : Infinity];
  }

  override close(): void {
    closeAll([this.front, this.back, this.source]);
  }

  override clone(): this {
    this.need(this.front, CLONES);
    this.need(this.back, CLONES);
    this.cloned = true;
    return super.clone();
  }
}
