/** What a terminal would obey instead of showing: control codes, and changes of direction. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text from the user, made safe to show on one line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

const LONGEST_QUOTE = 80;

/** The same in quotes, and cut short if it is long. */
export function quoted(text: string): string {
  const shown = Array.from(text).slice(0, LONGEST_QUOTE).join("");
  return `"${printable(shown)}${shown === text ? "" : "…"}"`;
}

/** JSON itself lets some of those characters through. It reads back the same. */
export function printableJson(value: object): string {
  return JSON.stringify(value, null, 2).split("\n").map(printable).join("\n");
}
