import { Server, type Socket } from "node:net";
import { AsyncIter } from "../async/async-iter.ts";
import { reject } from "../core/arguments.ts";
import { checkNoExtras } from "../core/extra-arguments.ts";
import { LineDecoder } from "../decoding/line-decoder.ts";
import { checkLineOptions, type LineOptions } from "../decoding/options.ts";
import { Iter } from "../iter.ts";
import { Connections } from "./connections.ts";
import { OpenedOnPull } from "./opened-on-pull.ts";
import { checkPath } from "./paths.ts";
import { ByteReader, LineReader, openFile, openStdin } from "./readers.ts";
import { stdinDecoder } from "./stdin.ts";

/**
 * Goes over the bytes of a file, as numbers from 0 to 255.
 *
 * The file opens on the first pull, and closes at the end, on an error or with the iterator.
 *
 * @param path The file to read, as a string or a `file:` URL.
 */
export function readBytes(path: string | URL): Iter<number> {
  checkNoExtras("readBytes", arguments, 1);
  const checked = checkPath("readBytes", path);
  return new Iter(new OpenedOnPull(() => new ByteReader(openFile("readBytes", checked))));
}

/**
 * Goes over the lines of a file of any size, without their line endings.
 *
 * The file opens on the first pull, and closes at the end, on an error or with the iterator. LF and
 * CRLF end a line. The text is UTF-8 unless a byte-order mark or `encoding` says otherwise. Invalid
 * bytes, or a line over `maxLineLength`, throw an error that names the line.
 *
 * @param path The file to read, as a string or a `file:` URL.
 * @param options How to turn the bytes into lines. Default: `{}`.
 */
export function readLines(path: string | URL, options?: LineOptions): Iter<string> {
  checkNoExtras("readLines", arguments, 2);
  const checked = checkPath("readLines", path);
  const settings = checkLineOptions("readLines", options);
  const decoder = new LineDecoder("readLines", `"${checked}"`, settings);
  return new Iter(new OpenedOnPull(() => new LineReader(openFile("readLines", checked), decoder)));
}

/**
 * Goes over the lines of standard input, waiting for each.
 *
 * It decodes as `readLines` does, and blocks the thread while it waits. Standard input stays open:
 * a later call continues from the next line, with the options of the first.
 *
 * @param options How to turn the bytes into lines. Default: `{}`.
 */
export function stdinLines(options?: LineOptions): Iter<string> {
  checkNoExtras("stdinLines", arguments, 1);
  const decoder = stdinDecoder(checkLineOptions("stdinLines", options));
  return new Iter(new OpenedOnPull(() => new LineReader(openStdin("stdinLines"), decoder)));
}

/**
 * Goes over a server's connections until the server closes.
 *
 * Connections queue from the call on, so none is lost while you are busy. Closing the iterator
 * closes the server and the connections still queued; `byRef()` leaves them open.
 *
 * @param server A server from `node:net`, `node:tls` or `node:http`. It does not have to be
 *   listening yet.
 */
export function incoming(server: Server): AsyncIter<Socket> {
  checkNoExtras("incoming", arguments, 1);
  if (!(server instanceof Server)) reject("incoming", "server", "a net.Server", server);
  return new AsyncIter(new Connections(server));
}
