import { type Closable, closeQuietly } from "../core/closing.ts";
import { END, type End, isEnd, Source } from "../core/source.ts";

export interface Reader<T> extends Closable {
  pull(): T | End;
}

/**
 * Opens something on the first pull. It also closes it at the end and on an error, so that even
 * stepping with `next`, which never closes, leaks nothing.
 */
export class OpenedOnPull<T> extends Source<T> {
  private reader: Reader<T> | undefined;
  private closed = false;

  constructor(private open: () => Reader<T>) {
    super();
  }

  pull(): T | End {
    if (this.closed) return END;
    let item: T | End;
    try {
      item = (this.reader ??= this.open()).pull();
    } catch (error) {
      closeQuietly(this);
      throw error;
    }
    if (isEnd(item)) this.close();
    return item;
  }

  override close(): void {
    if (this.closed) return;
    this.closed = true;
    this.reader?.close();
  }
}
