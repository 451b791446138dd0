import { OneToOne } from "../core/adapter.ts";
import type { Sink } from "../core/sink.ts";
import { type End, Source } from "../core/source.ts";
import { loopFor } from "./loops.ts";
import { SINKS } from "./pieces.ts";
import { linksOf } from "./plan.ts";

/** Runs a consumer as one generated loop. Any other read goes to the chain, which keeps its place. */
export class Fused<T> extends OneToOne<T> {
  pull(): T | End {
    return this.source.pull();
  }

  override pullBack(): T | End {
    return this.source.pullBack();
  }

  override advance(n: number): number {
    // Counting a source that has no shortcut is a loop like any other.
    const hasShortcut = this.source.advance !== Source.prototype.advance;
    return hasShortcut ? this.source.advance(n) : super.advance(n);
  }

  override advanceBack(n: number): number {
    return this.source.advanceBack(n);
  }

  override feed(sink: Sink): void {
    const links = [
      { piece: SINKS[sink.kind], state: sink, callback: sink.f },
      ...linksOf(this.source),
    ];
    const loop = loopFor(links);
    if (loop) while (loop(links, sink));
    else this.source.feed(sink);
  }
}
