export const TIME_LIMIT_MS = 4000;
export const MOST_LINES = 1000;
export const MOST_CHARACTERS = 100_000;
/** Characters in the JSON of one picture. */
export const MOST_DATA = 500_000;

/** What one run may still print. The worker keeps one, and the page, which trusts no worker, another. */
export class OutputBudget {
  exceeded = false;
  private lines = MOST_LINES;
  private characters = MOST_CHARACTERS;

  /** As much of the text as fits, or `undefined` if none does. */
  admit(text: string): string | undefined {
    if (this.lines === 0 || this.characters === 0) {
      this.exceeded = true;
      return undefined;
    }
    const lines = text.slice(0, this.characters).split("\n", this.lines);
    const kept = lines.join("\n");
    this.lines -= lines.length;
    this.characters -= kept.length;
    if (kept.length < text.length) this.exceeded = true;
    return kept;
  }
}
