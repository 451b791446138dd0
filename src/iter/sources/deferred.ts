import { Forwarding } from "../core/adapter.ts";
import { closeAfter } from "../core/closing.ts";
import { lazily } from "../core/failure.ts";
import type { Sink } from "../core/sink.ts";
import { EVERY_ABILITY, type Source } from "../core/source.ts";
import { ArraySource } from "./indexed.ts";

/** Items that must all be worked out before the first is known. Nothing happens until asked. */
export class Deferred<T, In> extends Forwarding<T> {
  constructor(
    private source: Source<In>,
    load: (source: Source<In>) => ArrayLike<T>,
  ) {
    super(lazily(() => new ArraySource(closeAfter(source, load))));
  }

  override feed(sink: Sink): void {
    this.target().feed(sink);
  }

  override abilities(): number {
    return EVERY_ABILITY;
  }

  override close(): void {
    this.source.close();
  }

  override clone(): this {
    return this.target().clone() as this;
  }
}
