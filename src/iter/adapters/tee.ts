import { mapBounds } from "../core/adapter.ts";
import { failsForGood } from "../core/failure.ts";
import { rejectClosed } from "../core/misuse.ts";
import { type Bounds, END, type End, isEnd, SIZED, Source } from "../core/source.ts";

/** Links point forwards only, so the collector frees whatever both sides have passed. */
interface Link<T> {
  item: T | End;
  next?: Link<T>;
}

interface Shared<T> {
  source: Source<T>;
  /** How many items the side ahead has passed. */
  passed: number;
  /** How many sides are open. */
  open: number;
  /** The side behind meets the same error as the side ahead, and not a quiet early end. */
  pull: () => T | End;
}

class Side<T> extends Source<T> {
  private passed = 0;

  constructor(
    private shared: Shared<T>,
    private last: Link<T> | undefined,
  ) {
    super();
  }

  pull(): T | End {
    if (!this.last) rejectClosed();
    if (!this.last.next) {
      const item = this.shared.pull();
      if (isEnd(item)) return END;
      this.last.next = { item };
      this.shared.passed++;
    }
    this.last = this.last.next;
    this.passed++;
    return this.last.item;
  }

  override abilities(): number {
    return this.shared.source.abilities() & SIZED;
  }

  override bounds(): Bounds {
    return mapBounds(this.shared.source, (count) => count + this.shared.passed - this.passed);
  }

  override close(): void {
    if (!this.last) return;
    this.last = undefined;
    if (--this.shared.open === 0) this.shared.source.close();
  }
}

export function tee<T>(source: Source<T>): [Source<T>, Source<T>] {
  const shared: Shared<T> = {
    source,
    passed: 0,
    open: 2,
    pull: failsForGood(() => source.pull()),
  };
  const start: Link<T> = { item: END };
  return [new Side(shared, start), new Side(shared, start)];
}
