import { reject } from "../core/arguments.ts";
import { tagOf } from "../core/built-ins.ts";
import { CLONE, END, type End, Source, toArray } from "../core/source.ts";
import { widthAt } from "./code-points.ts";
import { Deferred } from "./deferred.ts";

/** What to look for in a string: literal text, or a regular expression. */
export type Pattern = string | RegExp;

/** Where a pattern matched, in UTF-16 offsets. */
export type Span = [start: number, end: number];

/** Finds matches that do not overlap, one a pull. `find` answers with a match and where to go on. */
class Spans extends Source<Span> {
  constructor(
    private offset: number,
    private find: (offset: number) => [Span, number] | undefined,
  ) {
    super();
  }

  pull(): Span | End {
    const found = this.find(this.offset);
    if (!found) return END;
    this.offset = found[1];
    return found[0];
  }

  override abilities(): number {
    return CLONE;
  }
}

function searcher(text: string, pattern: Pattern): (from: number) => Span | undefined {
  if (typeof pattern === "string") {
    return (from) => {
      const start = text.indexOf(pattern, from);
      return start < 0 ? undefined : [start, start + pattern.length];
    };
  }
  // A private copy, so that the caller's `lastIndex` is neither read nor changed.
  const regex = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
  return (from) => {
    regex.lastIndex = from;
    const match = regex.exec(text);
    return match ? [match.index, match.index + match[0].length] : undefined;
  };
}

export function checkPattern(method: string, pattern: unknown): void {
  if (typeof pattern !== "string" && tagOf(pattern) !== "[object RegExp]") {
    reject(method, "pattern", "a string or a RegExp", pattern);
  }
}

export function spansFromStart(text: string, pattern: Pattern): Source<Span> {
  const search = searcher(text, pattern);
  return new Spans(0, (from) => {
    const span = from > text.length ? undefined : search(from);
    if (!span) return undefined;
    const [start, end] = span;
    return [span, start === end ? end + widthAt(text, end) : end];
  });
}

export function spansFromEnd(text: string, pattern: Pattern): Source<Span> {
  if (typeof pattern !== "string") {
    // A regular expression can only search forwards.
    return new Deferred(spansFromStart(text, pattern), (spans) => toArray(spans).reverse());
  }
  return new Spans(text.length, (limit) => {
    const start = limit < pattern.length ? -1 : text.lastIndexOf(pattern, limit - pattern.length);
    if (start < 0) return undefined;
    return [[start, start + pattern.length], pattern ? start : start - widthAt(text, start - 2)];
  });
}

let segmenter: Intl.Segmenter | undefined;

/** Some engines copy the whole text for each segment, so each is found in a short window. */
export function graphemeSpans(text: string): Source<Span> {
  return new Spans(0, (start) => {
    if (start >= text.length) return undefined;
    for (let width = 16; ; width *= 2) {
      const window = text.slice(start, start + width);
      const length =
        (segmenter ??= new Intl.Segmenter()).segment(window).containing(0)?.segment.length ?? 0;
      // It takes the whole of the next code point to tell that a character has ended.
      if (length + 2 <= width) return [[start, start + length], start + length];
    }
  });
}
