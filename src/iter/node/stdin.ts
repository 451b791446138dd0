import { reject } from "../core/arguments.ts";
import { LineDecoder } from "../decoding/line-decoder.ts";
import type { LineOptions } from "../decoding/options.ts";

let shared: { decoder: LineDecoder; options: LineOptions } | undefined;

/** One decoder serves the process, or lines read ahead for one call would be lost to the next. */
export function stdinDecoder(options: LineOptions): LineDecoder {
  shared ??= { decoder: new LineDecoder("stdinLines", "standard input", options), options };
  for (const name of ["encoding", "maxLineLength", "splitOnCR"] as const) {
    const value = options[name];
    if (value !== undefined && value !== shared.options[name]) {
      reject("stdinLines", name, "left out or the same as in the first call", value);
    }
  }
  return shared.decoder;
}
