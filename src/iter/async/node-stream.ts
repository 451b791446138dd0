import { ignore } from "./source.ts";
import { IteratorOrigin } from "./sources.ts";

/** The part of a Node stream that reading needs, so that the async half imports nothing of Node's. */
export interface NodeStream<T> extends AsyncIterable<T> {
  on(event: string, listener: (chunk: T) => void): unknown;
  off?(event: string, listener: (chunk: T) => void): unknown;
  listenerCount?(event: string): number;
  pause?(): unknown;
  resume?(): unknown;
  destroy(): unknown;
  readonly readableFlowing?: boolean | null;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  /** These two mark a request that an HTTP server has received. */
  readonly httpVersion?: string;
  readonly method?: string | null;
}

export class NodeStreamOrigin<T> extends IteratorOrigin<T> {
  private state: "unread" | "reading" | "between items" = "unread";
  /** What flowed out before the first pull, last first. */
  private kept: T[] = [];
  private keeping = false;
  private wasDrained: boolean;

  constructor(
    private method: string,
    private stream: NodeStream<T>,
  ) {
    const iterator = stream[Symbol.asyncIterator]();
    super(iterator, iterator.next.bind(iterator));
    // Unheard, an error before the first pull would end the process. That pull reports it.
    stream.on("error", ignore);
    // When a child process exits, Node lets its output flow away if nobody is reading it yet.
    const flowsAway = stream.readableFlowing === true && stream.listenerCount?.("data") === 0;
    this.wasDrained = flowsAway && stream.readableDidRead === true && stream.readableEnded === true;
    if (flowsAway) this.startKeeping();
    else stream.on("resume", this.startKeeping);
  }

  private keep = (chunk: T): unknown => this.kept.push(chunk);

  private startKeeping = (): void => {
    if (!this.keeping) this.stream.on("data", this.keep);
    this.keeping = true;
  };

  private stopKeeping(): void {
    this.stream.off?.("resume", this.startKeeping);
    this.stream.off?.("data", this.keep);
    if (this.keeping) this.stream.pause?.();
    this.kept.reverse();
  }

  protected override async read(): Promise<IteratorResult<T>> {
    if (this.wasDrained) {
      throw new TypeError(
        `${this.method}: the stream's data was lost before it was read. ` +
          "Call asyncIter() or asyncLines() on a child's output straight after spawn().",
      );
    }
    if (this.state === "unread") this.stopKeeping();
    this.state = "reading";
    if (this.kept.length > 0) return { value: this.kept.pop() as T };
    try {
      return await super.read();
    } catch (error) {
      // Node calls it a premature close when we destroy the stream under a waiting pull.
      if (this.closed) return { value: undefined, done: true };
      throw error;
    } finally {
      this.state = "between items";
    }
  }

  /** Node's iterator is a generator, which hears `return` only between two items. */
  protected override release(): unknown {
    const { stream, state } = this;
    if (state === "unread") this.stopKeeping();
    if (state === "between items") return super.release();
    // Destroying a request would take its socket with it, which the response still needs.
    const isRequest = stream.httpVersion !== undefined && typeof stream.method === "string";
    if (isRequest && state === "unread") return stream.resume?.();
    if (isRequest) Reflect.set(stream, "socket", null);
    stream.destroy();
    return super.release();
  }
}
