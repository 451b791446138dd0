import { type Closable, closeAfter } from "../core/closing.ts";
import { failsForGood } from "../core/failure.ts";
import { type Bounds, type End, EVERY_ABILITY, Source } from "../core/source.ts";
import { ArraySource } from "./indexed.ts";

/** Items that must all be worked out before the first is known. Nothing happens until asked. */
export class Deferred<T, In extends Closable = Closable> extends Source<T> {
  private loaded: Source<T> | undefined;
  private load: () => ArrayLike<T>;

  constructor(
    private input: In,
    load: (input: In) => ArrayLike<T>,
  ) {
    super();
    this.load = failsForGood(() => closeAfter(input, load));
  }

  private items(): Source<T> {
    return (this.loaded ??= new ArraySource(this.load()));
  }

  pull(): T | End {
    return this.items().pull();
  }

  override pullBack(): T | End {
    return this.items().pullBack();
  }

  override abilities(): number {
    return EVERY_ABILITY;
  }

  override bounds(): Bounds {
    return this.items().bounds();
  }

  override close(): void {
    this.input.close();
  }

  override clone(): this {
    return this.items().clone() as this;
  }
}
