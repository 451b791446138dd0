import { isObject, reject } from "../core/arguments.ts";
import { rejectClosed } from "../core/misuse.ts";
import { BACK, type Bounds, END, type End, SIZED, Source } from "../core/source.ts";

export interface OwnIterator<T> extends Iterator<T> {
  nextBack?(): IteratorResult<T>;
  len?(): number;
}

/** The abilities that an iterator shows by having the methods for them. */
export function ownAbilities(
  iterator: OwnIterator<unknown>,
  inherited: Partial<OwnIterator<unknown>> = {},
): number {
  const has = (name: "nextBack" | "len"): boolean =>
    typeof iterator[name] === "function" && iterator[name] !== inherited[name];
  return (has("nextBack") ? BACK : 0) | (has("len") ? SIZED : 0);
}

export function unwrap<T>(method: string, step: IteratorResult<T> | undefined): T | End {
  // A `next` that returns bare items would otherwise read as an endless run of `undefined`.
  if (!isObject(step) || (step.done === undefined && !("value" in step))) {
    reject(method, "its result", "{ value, done }", step);
  }
  return step.done ? END : step.value;
}

/** Reads a JavaScript iterator. The only kind of source in the core with something to close. */
export class ProtocolSource<T> extends Source<T> {
  private closed = false;

  constructor(
    private iterator: OwnIterator<T>,
    private able: number,
  ) {
    super();
  }

  pull(): T | End {
    return this.closed ? rejectClosed() : unwrap("next", this.iterator.next());
  }

  override pullBack(): T | End {
    return this.closed ? rejectClosed() : unwrap("nextBack", this.iterator.nextBack?.());
  }

  override abilities(): number {
    return this.able;
  }

  override bounds(): Bounds {
    const length = this.able & SIZED ? this.iterator.len?.() : undefined;
    return [length ?? 0, length ?? Infinity];
  }

  override close(): void {
    if (this.closed) return;
    this.closed = true;
    this.iterator.return?.();
  }
}
