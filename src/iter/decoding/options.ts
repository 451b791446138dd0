import { checkString, checkWhole, reject } from "../core/arguments.ts";
import { isObject } from "../core/built-ins.ts";

/** How `readLines`, `stdinLines` and `asyncLines` turn bytes into lines. */
export interface LineOptions {
  /**
   * The encoding of input that has no byte-order mark. Any name that `TextDecoder` knows works,
   * such as `"windows-1252"`, and so does Node's `"utf16le"`. Default: `"utf-8"`.
   */
  encoding?: string | undefined;
  /**
   * The longest line allowed, as `length` counts it. It stops input with no line breaks from
   * filling memory. Default: `10_000_000`.
   */
  maxLineLength?: number | undefined;
  /**
   * Whether a CR with no LF after it ends a line too. Default: it does not, and input with several
   * CRs and no LF at all is refused.
   */
  splitOnCR?: boolean | undefined;
}

export const DEFAULT_MAX_LINE_LENGTH = 10_000_000;

/** Names spelt as `fs` and `Buffer` spell them, which `TextDecoder` does not know. */
const NODE_SPELLINGS = new Map([
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
  ["ucs2", "utf-16le"],
  ["binary", "latin1"],
]);

function standardName(method: string, encoding: string): string {
  checkString(method, "encoding", encoding);
  try {
    return new TextDecoder(NODE_SPELLINGS.get(encoding.toLowerCase()) ?? encoding).encoding;
  } catch {
    const wanted = 'a name that TextDecoder knows, such as "windows-1252" or "utf-16le"';
    reject(method, "encoding", wanted, encoding, RangeError);
  }
}

/** Returns a copy in which the encoding goes by its standard name. */
export function checkLineOptions(method: string, options: LineOptions = {}): LineOptions {
  if (!isObject(options) || Array.isArray(options)) {
    reject(method, "options", 'an object such as { encoding: "utf-8" }', options);
  }
  const { encoding, maxLineLength, splitOnCR, ...others } = options;
  const [stray] = Object.keys(others);
  if (stray !== undefined)
    reject(method, "each option", "encoding, maxLineLength or splitOnCR", stray);
  if (maxLineLength !== undefined) checkWhole(method, "maxLineLength", maxLineLength, 1);
  if (typeof (splitOnCR ?? false) !== "boolean")
    reject(method, "splitOnCR", "a boolean", splitOnCR);
  return {
    encoding: encoding === undefined ? undefined : standardName(method, encoding),
    maxLineLength,
    splitOnCR,
  };
}
