import { BACK, CLONE, END, EVERY_ABILITY, SIZED, Source } from "../../src/iter/core/source.ts";
import { Iter } from "../../src/iter/index.ts";

export type Note = (what: string, detail: unknown) => void;

/** A source of its own, because no public one can be cloned and also show a pull at its end. */
class Spy extends Source<unknown> {
  constructor(
    private items: unknown[],
    private note: Note,
    private able: number,
  ) {
    super();
  }

  private noted(end: string, item: unknown) {
    this.note(end, item);
    return item ?? END;
  }

  pull() {
    return this.noted("next", this.items.shift());
  }

  override pullBack() {
    return this.noted("back", this.items.pop());
  }

  override abilities() {
    return this.able;
  }

  override bounds(): [number, number] {
    return this.able & SIZED ? [this.items.length, this.items.length] : [0, Infinity];
  }

  override clone() {
    return new Spy(this.items.slice(), this.note, this.able) as this;
  }
}

export function spy(items: unknown[], note: Note) {
  return new Iter(new Spy(items, note, EVERY_ABILITY));
}

/** Not fused: a null among its items is an end that it carries on after. */
export function gappySpy(items: unknown[], note: Note) {
  return new Iter(new Spy(items, note, BACK | CLONE));
}

/** An iterator as a user would write one, with a back end and a length. */
export function ownSpy(items: unknown[], note: Note) {
  const inner = spy(items, note) as any;
  return { next: () => inner.next(), nextBack: () => inner.nextBack(), len: () => inner.len() };
}
