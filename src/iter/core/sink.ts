import { passes } from "./callbacks.ts";

/**
 * - `count` only counts.
 * - `add` adds numbers to `total`, and stops at anything else.
 * - `push` adds to the array in `result`.
 * - `call` calls `f(item)`, and `fold` sets `result` to `f(result, item)`.
 * - `find` stops at the first item that passes the test `f`, and `while` at the first that fails it.
 */
export type SinkKind = "count" | "add" | "push" | "call" | "fold" | "find" | "while";

type Job = (...args: unknown[]) => unknown;

/**
 * What a consumer does with each item, for a source that runs its own loop. One class serves every
 * consumer, because the engine can then inline `accept` in each such loop. A function for each would
 * cost a call for every item, which is as much as one more stage in the chain.
 */
export class Sink {
  /** The items that `count`, `add`, `push` or `find` took before it stopped. */
  count = 0;
  total = 0;
  /** Whether it stopped. `result` is then the item that it stopped at. */
  stopped = false;

  constructor(
    readonly kind: SinkKind,
    readonly f?: (...args: never[]) => unknown,
    public result?: unknown,
    readonly method = "",
  ) {}

  /** Says whether it wants another item. */
  accept(item: unknown): boolean {
    const f = this.f as Job;
    switch (this.kind) {
      case "add":
        if (typeof item !== "number") return this.stopAt(item);
        this.total += item;
        break;
      case "push":
        (this.result as unknown[])[this.count] = item;
        break;
      case "find":
        if (passes(this.method, f(item), item)) return this.stopAt(item);
        break;
      case "call":
        f(item);
        return true;
      case "fold":
        this.result = f(this.result, item);
        return true;
      case "while":
        return passes(this.method, f(item), item) || this.stopAt(item);
    }
    this.count++;
    return true;
  }

  private stopAt(item: unknown): false {
    this.stopped = true;
    this.result = item;
    return false;
  }
}
