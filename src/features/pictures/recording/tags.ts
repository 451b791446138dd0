import { isObject } from "../../../iter/core/built-ins.ts";
import type { Ref } from "../../../iter/index.ts";
import { refTo } from "../../../iter/sources/slots.ts";
import { printValue } from "../../../snippets/print.ts";
import type { Origin, Place, Traced } from "./log.ts";
import { isRef, mapParts, partsOf } from "./values.ts";

/** How far into a value tags are put and looked for. A value may well contain itself. */
const DEEPEST = 6;

function asResults(origins: Origin[]): Origin[] {
  return origins.map((origin) => ({ ...origin, carries: "result" }));
}

/**
 * Gives values an identity, so that one 4 can be told from another. A primitive travels as a
 * one-item array, which the library compares and orders just as it would the primitive.
 */
export class Tags {
  #known = new Map<unknown, { original: unknown; origins: Origin[] }>();
  #refs = new Map<Place, Ref<unknown>>();
  #written = false;

  #register(tagged: unknown, original: unknown, origins: Origin[]): unknown {
    this.#known.set(tagged, { original, origins });
    return tagged;
  }

  /** Methods read `kind`, `ok` and the flags that a callback returns, so those stay as they are. */
  #tag(value: unknown, origins: Origin[], partOrigins: Origin[], depth = 0): unknown {
    if (!isObject(value)) {
      const isFlag = !["string", "number", "bigint"].includes(typeof value);
      const isPart = origins[0]?.carries === "part";
      return isFlag && !isPart ? value : this.#register([value], value, origins);
    }
    if (depth === DEEPEST) return value;
    const tagged = mapParts(value, (part, key) =>
      key === "kind" || key === "ok" ? part : this.#tag(part, partOrigins, partOrigins, depth + 1),
    );
    return this.#register(tagged, value, origins);
  }

  #tagRef(ref: Ref<unknown>, row: number, place: Place): Ref<unknown> {
    let current = this.tagItem(ref.value, row, place);
    const write = (value: unknown): void => {
      this.#written = true;
      current = value;
      ref.value = this.untag(value);
    };
    const tagged = refTo(() => current, write);
    this.#refs.set(place, tagged);
    return tagged;
  }

  tagItem(item: unknown, row: number, place: Place): unknown {
    const origins: Origin[] = [{ row, place, carries: "item" }];
    if (isRef(item)) return this.#register(this.#tagRef(item, row, place), item, origins);
    if (!isObject(item)) return this.#register([item], item, origins);
    return this.#tag(item, origins, [{ row, place, carries: "part" }]);
  }

  tagResult(result: unknown, given: Origin[]): unknown {
    const origins = asResults(given);
    return this.#tag(result, origins, origins);
  }

  /** State that a callback is given every time, as in `scan`, carries earlier items forward. */
  noteState(arg: unknown, given: Origin[]): void {
    const isState = isObject(arg) && this.untag(arg) === arg;
    const isItem = this.#known.get(arg)?.origins.some(({ carries }) => carries !== "result");
    if (isState && !isItem) this.#register(arg, arg, asResults(given));
  }

  untag(value: unknown, depth = 0): unknown {
    const known = this.#known.get(value);
    if (known) return known.original;
    return depth === DEEPEST ? value : mapParts(value, (part) => this.untag(part, depth + 1));
  }

  /** What each `Ref` holds now, if the method rearranged them. */
  rewritten(): [Place, unknown][] {
    return this.#written ? Array.from(this.#refs, ([place, ref]) => [place, ref.value]) : [];
  }

  /** Finds the tags within a value. The parts that `text` shows must be in order. */
  trace(value: unknown, text = printValue(this.untag(value))): Traced {
    const plain = this.untag(value);
    const traced: Traced = { text, origins: [], computed: false, isObject: isObject(plain) };
    let cursor = 0;
    const visit = (part: unknown, depth = 0): void => {
      const known = this.#known.get(part);
      if (!known && partsOf(part).length > 0) {
        if (depth < DEEPEST) for (const inner of partsOf(part)) visit(inner, depth + 1);
        return;
      }
      const printed = printValue(this.untag(part));
      const start = text.indexOf(printed, cursor);
      if (start >= 0) cursor = start + printed.length;
      const at = part === value || start < 0 ? undefined : start + printed.length / 2;
      traced.origins.push(...(known?.origins ?? []).map((origin) => ({ ...origin, at })));
      traced.computed ||= typeof part === "number";
    };
    visit(value);
    return traced;
  }
}
