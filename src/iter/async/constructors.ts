import { reject } from "../core/arguments.ts";
import { isObject } from "../core/built-ins.ts";
import { checkNoExtras } from "../core/extra-arguments.ts";
import { LineDecoder } from "../decoding/line-decoder.ts";
import { checkLineOptions, type LineOptions } from "../decoding/options.ts";
import { AsyncIter } from "./async-iter.ts";
import { closeAll } from "./closing.ts";
import { AsyncLines } from "./lines.ts";
import { checkNotListOfSources } from "./pace/arguments.ts";
import { Merge } from "./pace/merge.ts";
import { type AsyncSource, ignore } from "./source.ts";
import { toAsyncSource } from "./to-async-source.ts";
import type { AsyncItemOf, IntoAsyncIterator } from "./types.ts";

/**
 * Goes over a stream or any iterable, awaiting each item.
 *
 * It takes an async or sync iterable, a Node stream or a web stream. Closing it destroys a Node
 * stream and cancels a web stream, even one that was never read. An HTTP request can still be
 * answered.
 *
 * @param source An async or sync iterable, a Node stream or a web stream. Items that are promises
 *   are awaited.
 */
export function asyncIter<S extends IntoAsyncIterator>(source: S): AsyncIter<AsyncItemOf<S>>;
export function asyncIter<T>(source: IntoAsyncIterator<T>): AsyncIter<T>;
export function asyncIter<T>(source: IntoAsyncIterator<T>): AsyncIter<T> {
  checkNoExtras("asyncIter", arguments, 1);
  return new AsyncIter(toAsyncSource<T>("asyncIter", "source", source));
}

/** Node's file streams know their path, which is worth more in an error than "the stream". */
function nameOf(stream: object): string {
  return "path" in stream && typeof stream.path === "string" ? `"${stream.path}"` : "the stream";
}

/**
 * Goes over the lines of a stream as they arrive.
 *
 * Chunks may be bytes or strings. LF and CRLF end a line. Bytes are UTF-8 unless a byte-order mark
 * or `encoding` says otherwise. Invalid bytes, or a line over `maxLineLength`, are an error.
 *
 * @param stream A Node stream, a web stream or another iterable whose chunks are bytes or strings.
 * @param options How to turn the bytes into lines. Default: `{}`.
 */
export function asyncLines(
  stream: IntoAsyncIterator<ArrayBufferView | ArrayBuffer | string> & object,
  options?: LineOptions,
): AsyncIter<string> {
  checkNoExtras("asyncLines", arguments, 2);
  if (!isObject(stream))
    reject("asyncLines", "stream", "a stream or an iterable of chunks", stream);
  const checked = checkLineOptions("asyncLines", options);
  const decoder = new LineDecoder("asyncLines", nameOf(stream), checked);
  return new AsyncIter(new AsyncLines(toAsyncSource("asyncLines", "stream", stream), decoder));
}

/**
 * Goes over the items of several sources, in the order in which they arrive.
 *
 * Sources that are all ready take turns, and none is read more than one item ahead. It ends when
 * all have ended. If one fails, or you stop early, all are closed.
 *
 * @param sources The streams or iterables to read at the same time, each as its own argument.
 */
export function asyncMerge<S extends IntoAsyncIterator[]>(
  ...sources: S
): AsyncIter<AsyncItemOf<S[number]>> {
  checkNotListOfSources(sources);
  const taken: AsyncSource<AsyncItemOf<S[number]>>[] = [];
  try {
    for (const [index, source] of sources.entries()) {
      taken.push(toAsyncSource("asyncMerge", `sources[${index}]`, source));
    }
  } catch (error) {
    // The sources before the bad one are already taken, so nobody else can close them.
    closeAll(taken).catch(ignore);
    throw error;
  }
  return new AsyncIter(new Merge(taken));
}
