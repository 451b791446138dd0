const LIST = new Intl.ListFormat("en-GB");
const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };
const ORDINAL_RULES = new Intl.PluralRules("en", { type: "ordinal" });

/** Fences code until the format is known. A backtick will not do, since code may hold one. */
const FENCE = "\0";

/** `a, b and c`. */
export function listed(parts: string[]): string {
  return LIST.format(parts);
}

/** `first` for 1, and `22nd` for 22. */
export function ordinal(n: number): string {
  return ORDINALS[n - 1] ?? `${n}${ENDINGS[ORDINAL_RULES.select(n)] ?? "th"}`;
}

/** Marks a value as code in a caption. A backtick would end the code, so a look-alike stands in. */
export function quoted(text: string): string {
  return `\`${text.replaceAll("`", "\u02cb")}\``;
}

/** Marks code within a sentence that is meant for `paragraph`. */
export function code(text: string): string {
  return FENCE + text.replaceAll(FENCE, "\\0") + FENCE;
}

function codeSpan(text: string): string {
  const longestRun = Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const [ticks, space] = ["`".repeat(longestRun + 1), longestRun > 0 ? " " : ""];
  return ticks + space + text + space + ticks;
}

/** Joins sentences that have no full stops yet, and leaves out the empty ones. */
export function paragraph(sentences: string[], format: "text" | "markdown"): string {
  return `${sentences.filter(Boolean).join(". ")}.`
    .split(FENCE)
    .map((piece, index) => (index % 2 && format === "markdown" ? codeSpan(piece) : piece))
    .join("");
}
