import { Enumerate } from "../adapters/enumerate.ts";
import { filterMap } from "../adapters/filter-map.ts";
import { mapped } from "../adapters/stage.ts";
import { Take } from "../adapters/take.ts";
import { checkString, checkWhole } from "../core/arguments.ts";
import { checkNoExtras } from "../core/extra-arguments.ts";
import type { Source } from "../core/source.ts";
import { Iter } from "../iter.ts";
import { CharIndices } from "../sources/char-indices.ts";
import { CodePoints } from "../sources/code-points.ts";
import { Deferred } from "../sources/deferred.ts";
import { ArraySource } from "../sources/indexed.ts";
import { Pieces } from "../sources/pieces.ts";
import { Reversible } from "../sources/reversible.ts";
import {
  checkPattern,
  graphemeSpans,
  type Pattern,
  type Span,
  spansFromEnd,
  spansFromStart,
} from "../sources/spans.ts";
import type { AllAbilities, Cloneable, DoubleEnded } from "../types/abilities.ts";

function search(
  method: string,
  text: string,
  pattern: Pattern,
  find = spansFromStart,
): Source<Span> {
  checkString(method, "text", text);
  checkPattern(method, pattern);
  return find(text, pattern);
}

function reversible<T>(source: Source<T>): Iter<T, DoubleEnded | Cloneable> {
  return new Iter(new Reversible(source));
}

function matched(text: string, spans: Source<Span>): Iter<string, DoubleEnded | Cloneable> {
  return reversible(mapped(spans, (span) => text.slice(...span)));
}

function located(
  text: string,
  spans: Source<Span>,
): Iter<[number, string], DoubleEnded | Cloneable> {
  return reversible(mapped(spans, (span): [number, string] => [span[0], text.slice(...span)]));
}

/**
 * Goes over the characters of a string, by code point.
 *
 * @param text The string to read.
 */
export function chars(text: string): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("chars", arguments, 1);
  checkString("chars", "text", text);
  return new Iter(new CodePoints(text));
}

/**
 * Goes over the characters of a string with their offsets.
 *
 * Offsets are in UTF-16 units, so they work with `slice`.
 *
 * @param text The string to read.
 */
export function charIndices(
  text: string,
): Iter<[offset: number, char: string], DoubleEnded | Cloneable> {
  checkNoExtras("charIndices", arguments, 1);
  checkString("charIndices", "text", text);
  return new Iter(new CharIndices(new CodePoints(text)));
}

/**
 * Goes over the characters of a string as a reader sees them.
 *
 * A flag, a family emoji or a letter with its accents is one item.
 *
 * @param text The string to read.
 */
export function graphemes(text: string): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("graphemes", arguments, 1);
  checkString("graphemes", "text", text);
  return matched(text, graphemeSpans(text));
}

/**
 * Goes over the UTF-8 bytes of a string.
 *
 * @param text The string to encode as UTF-8.
 */
export function bytes(text: string): Iter<number, AllAbilities> {
  checkNoExtras("bytes", arguments, 1);
  checkString("bytes", "text", text);
  return new Iter(new Deferred(new ArraySource([]), () => new TextEncoder().encode(text)));
}

/**
 * Goes over the lines of a string, without their endings.
 *
 * LF and CRLF end a line. A final line ending adds no empty line.
 *
 * @param text The string to split.
 */
export function lines(text: string): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("lines", arguments, 1);
  const ended = new Pieces(text, search("lines", text, "\n"), "inclusive");
  const trim = (line: string): string =>
    line.endsWith("\n") ? line.slice(0, line.endsWith("\r\n") ? -2 : -1) : line;
  return reversible(mapped(ended, trim));
}

/**
 * Goes over the pieces of a string between separators.
 *
 * @param text The string to split.
 * @param pattern The separator: exact text, or a regular expression.
 */
export function split(text: string, pattern: Pattern): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("split", arguments, 2);
  return reversible(new Pieces(text, search("split", text, pattern), "forwards"));
}

/**
 * Goes over the words of a string, with any amount of whitespace between them.
 *
 * @param text The string to split.
 */
export function splitWhitespace(text: string): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("splitWhitespace", arguments, 1);
  return matched(text, search("splitWhitespace", text, /\P{White_Space}+/u));
}

/**
 * Goes over the words of a string, splitting only at ASCII whitespace.
 *
 * @param text The string to split.
 */
export function splitAsciiWhitespace(text: string): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("splitAsciiWhitespace", arguments, 1);
  return matched(text, search("splitAsciiWhitespace", text, /[^ \t\n\f\r]+/));
}

/**
 * Splits a string, leaving each separator on the piece before it.
 *
 * @param text The string to split.
 * @param pattern The separator: exact text, or a regular expression.
 */
export function splitInclusive(
  text: string,
  pattern: Pattern,
): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("splitInclusive", arguments, 2);
  return reversible(new Pieces(text, search("splitInclusive", text, pattern), "inclusive"));
}

/**
 * Splits a string from its end, last piece first.
 *
 * @param text The string to split.
 * @param pattern The separator: exact text, or a regular expression.
 */
export function rsplit(text: string, pattern: Pattern): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("rsplit", arguments, 2);
  return reversible(new Pieces(text, search("rsplit", text, pattern, spansFromEnd), "backwards"));
}

function atMost(
  method: string,
  text: string,
  n: number,
  pattern: Pattern,
  cut: "forwards" | "backwards",
): Iter<string, DoubleEnded | Cloneable> {
  checkWhole(method, "n", n);
  const separators = search(
    method,
    text,
    pattern,
    cut === "forwards" ? spansFromStart : spansFromEnd,
  );
  return reversible(new Take(new Pieces(text, new Take(separators, Math.max(0, n - 1)), cut), n));
}

/**
 * Splits a string into at most `n` pieces. The last piece holds all the rest.
 *
 * @param text The string to split.
 * @param n The largest number of pieces to give.
 * @param pattern The separator: exact text, or a regular expression.
 */
export function splitn(
  text: string,
  n: number,
  pattern: Pattern,
): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("splitn", arguments, 3);
  return atMost("splitn", text, n, pattern, "forwards");
}

/**
 * Splits a string from its end into at most `n` pieces, last piece first.
 *
 * @param text The string to split.
 * @param n The largest number of pieces to give.
 * @param pattern The separator: exact text, or a regular expression.
 */
export function rsplitn(
  text: string,
  n: number,
  pattern: Pattern,
): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("rsplitn", arguments, 3);
  return atMost("rsplitn", text, n, pattern, "backwards");
}

/**
 * Splits a string, with no empty piece after a final separator.
 *
 * @param text The string to split.
 * @param pattern What ends each piece: exact text, or a regular expression.
 */
export function splitTerminator(
  text: string,
  pattern: Pattern,
): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("splitTerminator", arguments, 2);
  return reversible(new Pieces(text, search("splitTerminator", text, pattern), "terminator"));
}

/**
 * Splits a string from its end, with no empty piece for a final separator.
 *
 * @param text The string to split.
 * @param pattern What ends each piece: exact text, or a regular expression.
 */
export function rsplitTerminator(
  text: string,
  pattern: Pattern,
): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("rsplitTerminator", arguments, 2);
  const pieces = new Pieces(
    text,
    search("rsplitTerminator", text, pattern, spansFromEnd),
    "backwards",
  );
  return reversible(
    filterMap(new Enumerate(pieces), ([index, piece]) =>
      index === 0 && piece === "" ? undefined : piece,
    ),
  );
}

/**
 * Goes over every match of a pattern in a string.
 *
 * @param text The string to search in.
 * @param pattern What to look for: exact text, or a regular expression. It needs no `g` flag.
 */
export function matches(text: string, pattern: Pattern): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("matches", arguments, 2);
  return matched(text, search("matches", text, pattern));
}

/**
 * Goes over every match of a pattern, last match first.
 *
 * @param text The string to search in.
 * @param pattern What to look for: exact text, or a regular expression. It needs no `g` flag.
 */
export function rmatches(text: string, pattern: Pattern): Iter<string, DoubleEnded | Cloneable> {
  checkNoExtras("rmatches", arguments, 2);
  return matched(text, search("rmatches", text, pattern, spansFromEnd));
}

/**
 * Goes over every match of a pattern with its offset.
 *
 * @param text The string to search in.
 * @param pattern What to look for: exact text, or a regular expression. It needs no `g` flag.
 */
export function matchIndices(
  text: string,
  pattern: Pattern,
): Iter<[offset: number, match: string], DoubleEnded | Cloneable> {
  checkNoExtras("matchIndices", arguments, 2);
  return located(text, search("matchIndices", text, pattern));
}

/**
 * Goes over every match with its offset, last match first.
 *
 * @param text The string to search in.
 * @param pattern What to look for: exact text, or a regular expression. It needs no `g` flag.
 */
export function rmatchIndices(
  text: string,
  pattern: Pattern,
): Iter<[offset: number, match: string], DoubleEnded | Cloneable> {
  checkNoExtras("rmatchIndices", arguments, 2);
  return located(text, search("rmatchIndices", text, pattern, spansFromEnd));
}
