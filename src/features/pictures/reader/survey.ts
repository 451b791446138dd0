import { GroupingMap } from "../../../iter/consumers/grouping-map.ts";
import { Source } from "../../../iter/core/source.ts";
import { LEND } from "../../../iter/core/symbols.ts";
import { Iter } from "../../../iter/index.ts";
import type { WrittenCall } from "../calls.ts";
import { Halt } from "../recording/journal.ts";
import { type Method, patchMethods } from "../recording/patch.ts";
import type { Script } from "../recording/script.ts";

const NOT_DRAWN = [
  "constructor",
  "return",
  "byRef",
  "clone",
  "isEmpty",
  "len",
  "pipe",
  "sizeHint",
  "tee",
];

/** The adapters and consumers. */
export const DRAWN_METHODS = Object.getOwnPropertyNames(Iter.prototype).filter(
  (name) => !NOT_DRAWN.includes(name),
);

/** The methods of a source that change which item comes next. */
const MOVES = ["pull", "pullBack", "advance", "advanceBack", "putBack"];

/** Enough for the chains that set up an example, and few enough to stop an endless one at once. */
const MOST_PULLS = 20_000;
/** Slow callbacks would use up the time limit long before that many. */
const SLOW = { pulls: 200, ms: 1000 };
/** Taken now, because the reader's code gets a clock that repeats itself. */
const now = performance.now.bind(performance);

export interface Chain {
  methods: string[];
  /** Each call as it is written, where that is known. */
  written: (WrittenCall | undefined)[];
  /** How many calls of its first method came before it. */
  after: number;
  /** What reads it: the code itself, or only another chain, as `zip` reads its argument. */
  reader: "code" | "chain" | undefined;
}

function sourceOf(value: unknown): Source<unknown> | undefined {
  try {
    return value instanceof Iter ? (value as Iter<unknown>)[LEND]("a picture") : undefined;
  } catch {
    // It is used up, which the method is about to say.
    return undefined;
  }
}

/**
 * Finds the chains of a program as it runs, and stops it if it pulls without end. Nothing is put in
 * the place of an iterator or a callback, so the program prints and throws just as it does for Run.
 */
export class Survey {
  readonly chains: Chain[] = [];
  isHalted = false;
  #counts = new Map<string, number>();
  /** The chain that each iterator is the end of, so far. */
  #ends = new WeakMap<object, Chain>();
  #owners = new WeakMap<Source<unknown>, Chain | undefined>();
  /** The chain at work, if any. What is called meanwhile is a part of it, and no chain of its own. */
  #working: Chain | "unnamed" | undefined;
  #pulls = 0;
  #started = now();

  constructor(
    private script: Script,
    private onRead: () => void,
  ) {}

  /** Starts watching, until the function that it returns is called. */
  watch(): () => void {
    return patchMethods(DRAWN_METHODS, (name, real) => {
      const call = this.#call.bind(this);
      return function (...args) {
        return call(name, real, this, args);
      };
    });
  }

  #within<T>(chain: Chain | undefined, work: () => T): T {
    const outer = this.#working;
    this.#working ??= chain ?? "unnamed";
    try {
      return work();
    } finally {
      this.#working = outer;
    }
  }

  #noteRead(chain: Chain): void {
    if (this.#working === undefined || this.#working === chain) chain.reader = "code";
    else chain.reader ??= "chain";
    this.onRead();
  }

  #spend(): void {
    this.#pulls++;
    const isSlow = this.#pulls > SLOW.pulls && now() - this.#started > SLOW.ms;
    this.isHalted ||= isSlow || this.#pulls > MOST_PULLS;
    if (this.isHalted) throw new Halt();
  }

  /** The counters are not enumerable, so that a clone of the source does not copy them. */
  #count(value: unknown, chain?: Chain): void {
    const source = sourceOf(value);
    if (!source) return;
    const isCounted = this.#owners.has(source);
    this.#owners.set(source, chain ?? this.#owners.get(source));
    if (isCounted) return;
    // A source's own `feed` may take items without a pull, which the plain one never does.
    const feed = Source.prototype.feed.bind(source);
    Object.defineProperty(source, "feed", { value: feed, configurable: true });
    for (const name of MOVES) {
      const move: unknown = Reflect.get(source, name);
      if (typeof move !== "function") continue;
      const counted = (...args: unknown[]): unknown => {
        const owner = this.#owners.get(source);
        if (owner) this.#noteRead(owner);
        this.#spend();
        return this.#within(owner, (): unknown => move.apply(source, args));
      };
      Object.defineProperty(source, name, { value: counted, configurable: true });
    }
  }

  #call(name: string, real: Method, receiver: Iter<unknown>, args: unknown[]): unknown {
    const after = this.#counts.get(name) ?? 0;
    this.#counts.set(name, after + 1);
    const written = this.script.current(name);
    const known = this.#ends.get(receiver);
    // A loop calls `next` for each item, and code that steps through a chain does much the same.
    const isStep = /^next(Back)?$/.test(name) && (known !== undefined || !written);
    try {
      if (this.#working === undefined && !isStep) {
        // Once items have been taken from it, a further call does not get all that it gave.
        const chain: Chain =
          known && !known.reader ? known : { methods: [], written: [], after, reader: undefined };
        if (chain !== known) this.chains.push(chain);
        chain.methods.push(name);
        chain.written.push(written);
        return this.#extend(chain, real, receiver, args);
      }
      if (this.#working === undefined) this.#count(receiver);
      return real.apply(receiver, args);
    } finally {
      this.script.moveOn();
    }
  }

  #extend(chain: Chain, real: Method, receiver: Iter<unknown>, args: unknown[]): unknown {
    this.#ends.delete(receiver);
    this.#count(receiver, chain);
    for (const arg of args) this.#count(arg);
    const pullsBefore = this.#pulls;
    let result: unknown;
    try {
      result = this.#within(chain, () => real.apply(receiver, args));
    } catch (error) {
      // A call that is refused outright has no steps to show.
      if (this.#pulls === pullsBefore) {
        chain.methods.pop();
        chain.written.pop();
      }
      throw error;
    }
    const isAdapter = result instanceof Iter && this.#pulls === pullsBefore;
    if (result instanceof Iter) this.#ends.set(result, chain);
    if (isAdapter) this.#count(result, chain);
    else if (!(result instanceof GroupingMap)) this.#noteRead(chain);
    return result;
  }
}
