import { closeSync, openSync, readSync } from "node:fs";
import { END, type End, isEnd } from "../core/source.ts";
import type { LineDecoder } from "../decoding/line-decoder.ts";
import type { Reader } from "./opened-on-pull.ts";
import { type Attempt, explained } from "./system-errors.ts";

const CHUNK_BYTES = 64 * 1024;
const LONGEST_PAUSE_MS = 16;

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Waits for input even on a non-blocking descriptor, as merely touching `process.stdin` makes. */
function readWhenReady(descriptor: number, buffer: Uint8Array): number {
  for (let pause = 0.25; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      sleep(pause);
    }
  }
}

/** Each chunk is a view of one buffer, and holds only until the next pull. */
function chunksOf(descriptor: number, attempt: Attempt, close: () => void): Reader<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  return {
    pull() {
      const length = attempt(() => readWhenReady(descriptor, buffer));
      return length === 0 ? END : buffer.subarray(0, length);
    },
    close,
  };
}

export function openFile(method: string, path: string): Reader<Uint8Array> {
  const attempt = explained(method, `"${path}"`);
  const descriptor = attempt(() => openSync(path, "r"));
  return chunksOf(descriptor, attempt, () => closeSync(descriptor));
}

export function openStdin(method: string): Reader<Uint8Array> {
  return chunksOf(0, explained(method, "standard input"), () => {
    // It belongs to the whole process.
  });
}

export class ByteReader implements Reader<number> {
  private chunk: Uint8Array = new Uint8Array(0);
  private offset = 0;

  constructor(private chunks: Reader<Uint8Array>) {}

  pull(): number | End {
    if (this.offset === this.chunk.length) {
      const chunk = this.chunks.pull();
      if (isEnd(chunk)) return END;
      this.chunk = chunk;
      this.offset = 0;
    }
    return this.chunk[this.offset++] as number;
  }

  close(): void {
    this.chunks.close();
  }
}

export class LineReader implements Reader<string> {
  private ended = false;

  constructor(
    private chunks: Reader<Uint8Array>,
    private decoder: LineDecoder,
  ) {}

  pull(): string | End {
    for (;;) {
      const line = this.decoder.next();
      if (line !== undefined) return line;
      if (this.ended) return END;
      const chunk = this.chunks.pull();
      this.ended = isEnd(chunk);
      if (isEnd(chunk)) this.decoder.end();
      else this.decoder.write(chunk);
    }
  }

  close(): void {
    this.chunks.close();
  }
}
