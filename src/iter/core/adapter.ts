import { closeAll } from "./closing.ts";
import { BACK, type Bounds, CLONE, type End, SIZED, Source } from "./source.ts";

/** A source that reads from one other source. */
export abstract class Adapter<In, Out = In> extends Source<Out> {
  constructor(protected source: Source<In>) {
    super();
  }

  override abilities(): number {
    return this.source.abilities() & CLONE;
  }

  /** True of every adapter that never yields more items than it reads. */
  override bounds(): Bounds {
    return [0, this.source.bounds()[1]];
  }

  override close(): void {
    this.source.close();
  }
}

/** An adapter that yields exactly one item for each that it reads, and so loses no ability. */
export abstract class OneToOne<In, Out = In> extends Adapter<In, Out> {
  override abilities(): number {
    return this.source.abilities();
  }

  override bounds(): Bounds {
    return this.source.bounds();
  }
}

/** Passes every read on to a source that it has to look up first. */
export abstract class Forwarding<T> extends Source<T> {
  constructor(protected target: () => Source<T>) {
    super();
  }

  pull(): T | End {
    return this.target().pull();
  }

  override pullBack(): T | End {
    return this.target().pullBack();
  }

  override bounds(): Bounds {
    return this.target().bounds();
  }

  override advance(n: number): number {
    return this.target().advance(n);
  }

  override advanceBack(n: number): number {
    return this.target().advanceBack(n);
  }
}

/** A source that reads from two others. */
export abstract class Joiner<L, R, Out> extends Source<Out> {
  constructor(
    protected left: Source<L>,
    protected right: Source<R>,
  ) {
    super();
  }

  protected shared(): number {
    return this.left.abilities() & this.right.abilities();
  }

  override abilities(): number {
    return this.shared() & CLONE;
  }

  override bounds(): Bounds {
    return addBounds(this.left.bounds(), this.right.bounds());
  }

  override close(): void {
    closeAll([this.left, this.right]);
  }
}

/** For adapters that count from the front: they can only find their last item from a length. */
export function backNeedsSize(abilities: number): number {
  return abilities & SIZED ? abilities : abilities & ~BACK;
}

export function addBounds(a: Bounds, b: Bounds): Bounds {
  return [a[0] + b[0], a[1] + b[1]];
}

/** Applies a function that never decreases to both bounds. */
export function mapBounds(source: Source<unknown>, f: (count: number) => number): Bounds {
  const [low, high] = source.bounds();
  return [f(low), f(high)];
}
