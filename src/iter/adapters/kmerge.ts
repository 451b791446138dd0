import { addBounds } from "../core/adapter.ts";
import { closeAll } from "../core/closing.ts";
import { failsForGood } from "../core/failure.ts";
import { type Above, heapify, sink, swap } from "../core/heap.ts";
import { type Bounds, END, type End, isEnd, Source } from "../core/source.ts";
import { toSource } from "../sources/to-source.ts";
import type { IntoIterator } from "../types/items.ts";

/** A sequence, and the item that it has in waiting. */
interface Run<T> {
  item: T;
  source: Source<T>;
}

export class KMerge<T> extends Source<T> {
  private opened: Source<T>[] = [];
  private heap: Run<T>[] | undefined;
  private above: Above<Run<T>>;
  private start = failsForGood(() => this.open());

  constructor(
    private source: Source<IntoIterator<T>>,
    private method: string,
    goesFirst: Above<T>,
  ) {
    super();
    this.above = (a, b) => goesFirst(a.item, b.item);
  }

  private open(): Run<T>[] {
    const heap: Run<T>[] = [];
    for (let inner = this.source.pull(); !isEnd(inner); inner = this.source.pull()) {
      const rest = toSource(this.method, "each item", inner);
      this.opened.push(rest);
      const head = rest.pull();
      if (!isEnd(head)) heap.push({ item: head, source: rest });
    }
    heapify(heap, this.above);
    return heap;
  }

  pull(): T | End {
    const heap = (this.heap ??= this.start());
    const top = heap[0];
    if (!top) return END;
    const item = top.item;
    const following = top.source.pull();
    if (isEnd(following)) {
      swap(heap, 0, heap.length - 1);
      heap.pop();
    } else {
      top.item = following;
    }
    sink(heap, this.above);
    return item;
  }

  override bounds(): Bounds {
    const { heap } = this;
    if (!heap) return super.bounds();
    return heap.map((run) => run.source.bounds()).reduce(addBounds, [heap.length, heap.length]);
  }

  override close(): void {
    closeAll([...this.opened, this.source]);
  }
}
