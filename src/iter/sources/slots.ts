import { BACK, SIZED } from "../core/source.ts";
import type { Ref } from "../types/items.ts";
import { Indexed } from "./indexed.ts";

/** A `Ref` whose `value` is read from and written to somewhere else. */
export function refTo<T>(read: () => T, write: (value: T) => void): Ref<T> {
  return {
    get value(): T {
      return read();
    },
    set value(value: T) {
      write(value);
    },
  };
}

/** The slots that an array had at the start, and still has. */
export class Slots<T> extends Indexed<Ref<T>> {
  constructor(private array: { length: number; [index: number]: T }) {
    super(0, array.length);
  }

  protected at(index: number): Ref<T> {
    return refTo(
      () => this.array[index] as T,
      (value) => (this.array[index] = value),
    );
  }

  protected override end(): number {
    return Math.min(this.back, this.array.length);
  }

  override abilities(): number {
    return BACK | SIZED;
  }
}
