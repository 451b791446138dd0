import JSON5 from "json5";

/** Something wrong in typed text, and the stretch of it to point at. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number,
  ) {
    super(message);
  }
}

export interface Token {
  kind: "text" | "number" | "word" | "mark" | "end";
  typed: string;
  start: number;
  end: number;
}

const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

const PATTERNS: [Token["kind"], RegExp][] = [
  ["text", /"(?:\\\r\n|\\[^]|[^"\\\n])*"|'(?:\\\r\n|\\[^]|[^'\\\n])*'/y],
  // A curly quote ends the text only where a value can end, so that ‘it’s’ keeps its apostrophe.
  ["text", /[“”„](?:\\.|[^\\\n])*?[“”"](?=\s*(?:[,:;\]})]|=>|$))/y],
  ["text", /[‘’‚](?:\\.|[^\\\n])*?[‘’'](?=\s*(?:[,:;\]})]|=>|$))/y],
  ["number", /[-+−]?(?:(?:Infinity|NaN)(?![\w$])|\.?\d(?:[eE][-+]|[\w.])*)/y],
  ["word", /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy],
  ["mark", /=>|[^'"“”„‘’‚]/uy],
];

/** The first token at or after `from`. */
export function tokenAt(text: string, from: number): Token {
  GAP.lastIndex = from;
  const start = from + (GAP.exec(text)?.[0].length ?? 0);
  if (start === text.length) return { kind: "end", typed: "", start, end: start };
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const typed = pattern.exec(text)?.[0];
    if (typed !== undefined) return { kind, typed, start, end: start + typed.length };
  }
  throw new Mistake("This quote is never closed. For a line break, write \\n.", start, start + 1);
}

function straighten(typed: string): string {
  if (/^["']/.test(typed)) return typed;
  return `"${typed.slice(1, -1).replace(/\\.|"/g, (found) => (found === '"' ? '\\"' : found))}"`;
}

/** What a text or number token stands for. */
export function decode({ kind, typed, start, end }: Token): string | number {
  try {
    return JSON5.parse(kind === "text" ? straighten(typed) : typed.replace("−", "-"));
  } catch {
    const message =
      kind === "text"
        ? "This text has a backslash escape that is not valid."
        : "This is not a number. If it is text, put quotes around it.";
    throw new Mistake(message, start, end);
  }
}
