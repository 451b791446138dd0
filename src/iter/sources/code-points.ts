import { BACK, type Bounds, CLONE, END, type End, Source } from "../core/source.ts";

/** How many UTF-16 units the code point at `offset` takes. */
export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

export class CodePoints extends Source<string> {
  /** The offsets between which the unread text lies. */
  front = 0;
  back: number;

  constructor(private text: string) {
    super();
    this.back = text.length;
  }

  pull(): string | End {
    const start = this.front;
    if (start >= this.back) return END;
    this.front += widthAt(this.text, start);
    return this.text.slice(start, this.front);
  }

  override pullBack(): string | End {
    const end = this.back;
    if (this.front >= end) return END;
    this.back -= widthAt(this.text, end - 2);
    return this.text.slice(this.back, end);
  }

  override abilities(): number {
    return BACK | CLONE;
  }

  override bounds(): Bounds {
    const units = this.back - this.front;
    return [Math.ceil(units / 2), units];
  }
}
