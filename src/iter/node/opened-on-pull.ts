import { type Closable, closeQuietly } from "../core/closing.ts";
import { rejectClosed } from "../core/misuse.ts";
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
  private state: "open" | "ended" | "closed" = "open";

  constructor(private open: () => Reader<T>) {
    super();
  }

  pull(): T | End {
    if (this.state === "ended") return END;
    if (this.state === "closed") rejectClosed();
    let item: T | End;
    try {
      item = (this.reader ??= this.open()).pull();
    } catch (error) {
      this.state = "ended";
      if (this.reader) closeQuietly(this.reader);
      throw error;
    }
    if (isEnd(item)) {
      this.state = "ended";
      this.reader.close();
    }
    return item;
  }

  override close(): void {
    if (this.state !== "open") return;
    this.state = "closed";
    this.reader?.close();
  }
}
