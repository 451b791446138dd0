import { BACK, type Bounds, CLONE, END, type End, Source } from "../core/source.ts";

/** How many UTF-16 units the code point at `offset` takes. */
export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

export class CodePoints<T> extends Source<T> {
  private front = 0;
  private back: number;

  constructor(
    private text: string,
    private toItem: (char: string, offset: number) => T,
  ) {
    super();
    this.back = text.length;
  }

  pull(): T | End {
    const start = this.front;
    if (start >= this.back) return END;
    this.front += widthAt(this.text, start);
    return this.toItem(this.text.slice(start, this.front), start);
  }

  override pullBack(): T | End {
    const end = this.back;
    if (this.front >= end) return END;
    this.back -= widthAt(this.text, end - 2);
    return this.toItem(this.text.slice(this.back, end), this.back);
  }

  override abilities(): number {
    return BACK | CLONE;
  }

  override bounds(): Bounds {
    const units = this.back - this.front;
    return [Math.ceil(units / 2), units];
  }
}
