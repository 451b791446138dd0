import { GroupingMap } from "../../../iter/consumers/grouping-map.ts";
import { isObject } from "../../../iter/core/built-ins.ts";
import type { Source } from "../../../iter/core/source.ts";
import { LEND, TAKE } from "../../../iter/core/symbols.ts";
import { empty, Iter, Peekable } from "../../../iter/index.ts";
import { toSource } from "../../../iter/sources/to-source.ts";
import { printValue } from "../../../snippets/print.ts";
import { Halt, type Journal } from "./journal.ts";
import { lend } from "./lent.ts";
import {
  type Call,
  eventsOf,
  type Happening,
  type Origin,
  type Place,
  type StageLog,
} from "./log.ts";
import type { Method } from "./patch.ts";
import { describeResult } from "./returned.ts";
import type { Script } from "./script.ts";
import { leftoverOf, type ReadOn, spyOn } from "./spy.ts";
import { Tags } from "./tags.ts";
import { isResult, printShort } from "./values.ts";

/** Puts another value in the place of an item. */
type Swap = (item: unknown, place: Place) => unknown;

/** Tag the items, tag the callback's results too, give it wrong results or none, or change nothing. */
export type Treatment = "items" | "results" | "wrong results" | "no results" | "none" | Swap;

/** Asks the method itself, since `zip([1])` reads its array and `collectInto([1])` does not. */
function readsAsSequence(method: Method, args: unknown[], index: number): boolean {
  let taken = false;
  const probe = {
    [TAKE](name: string): Source<unknown> {
      taken = true;
      return empty()[TAKE](name);
    },
  };
  try {
    method.apply(empty(), args.with(index, probe));
  } catch {
    // It wanted something else there.
  }
  return taken;
}

interface Setting {
  treatment: Treatment;
  journal: Journal;
  script: Script;
  /** Its receiver is not the output of a watched call. */
  isFirst: boolean;
}

/** Makes one call of a method with spies on all that goes in and comes out. */
export class WatchedCall {
  readonly log: StageLog;
  #tags = new Tags();
  #leftovers: (ReturnType<typeof leftoverOf> | undefined)[] = [];
  #receiver: Iter<unknown> | undefined;
  #isInspected = false;

  constructor(
    name: string,
    private setting: Setting,
  ) {
    this.log = { name, written: [], kind: "consumer", events: [], leftovers: [], held: undefined };
    this.#noteWritten(name);
  }

  #noteWritten(name: string): void {
    const { script } = this.setting;
    this.log.written.push(script.current(name)?.text ?? `${name}(…)`);
    script.moveOn();
  }

  #note(happening: Happening, isHandOver?: boolean): void {
    this.setting.journal.note(this.log, happening, isHandOver);
  }

  #input(source: Source<unknown>): Iter<unknown> {
    const { treatment, journal, isFirst } = this.setting;
    const row = this.#leftovers.length;
    // Such a row is drawn as the stage before yields it, with nothing left over.
    const isHandOver = row === 0 && !isFirst;
    this.#leftovers.push(isHandOver ? undefined : leftoverOf(source));
    const tagging = treatment === "items" || treatment === "results";
    const item = (value: unknown, place: number, skipped: boolean): unknown => {
      if (journal.isOver) return value;
      const kind = skipped ? "skip" : "pull";
      this.#note({ kind, row, place, value, text: printShort(value) }, isHandOver);
      if (typeof treatment === "function") return treatment(value, place);
      return tagging ? this.#tags.tagItem(value, row, place) : value;
    };
    const read = (pull: () => unknown): unknown => {
      if (this.#isInspected) throw new Halt();
      return journal.watch(this.log, "input", pull);
    };
    return new Iter(spyOn(source, { item, read, end: () => this.#note({ kind: "end", row }) }));
  }

  /** Where nothing is tagged, a callback's only argument may still be the item just pulled. */
  #originsOf(args: unknown[]): Origin[] {
    const origins = args.flatMap((arg) => this.#tags.trace(arg).origins);
    const pull = eventsOf(this.log, "pull").at(-1);
    const isPulled =
      this.setting.treatment === "none" && args.length === 1 && pull?.value === args[0];
    return pull && isPulled ? [{ row: pull.row, place: pull.place, carries: "item" }] : origins;
  }

  /** A callback that is lent an iterator counts as having been given the items that it took. */
  #callback(f: (...args: unknown[]) => unknown): typeof f {
    const { treatment, journal } = this.setting;
    const isSequel = this.log.sequel !== undefined;
    const describe = (args: unknown[]): Pick<Call, "given" | "origins"> => ({
      given: args.map((arg) => printShort(this.#tags.untag(arg))),
      origins: this.#originsOf(args),
    });
    const watched = (...args: unknown[]): unknown => {
      const [first] = args;
      const isLent = first instanceof Iter && !this.#wasPulled(this.#tags.untag(first));
      const taken: unknown[] = [];
      // The callback may change its arguments, so they are described before it runs.
      const before = describe(args);
      const plain = isLent
        ? [lend(first as Iter<unknown>, this.#tags, taken)]
        : args.map((arg) => this.#tags.untag(arg));
      const result = journal.watch(this.log, "callback", () => f(...plain));
      const { given, origins } = isLent ? describe(taken) : before;
      for (const arg of args) this.#tags.noteState(arg, origins);
      const text = printShort(result);
      this.#note({ kind: "call", isSequel, isLent, given, origins, result, text });
      if (treatment === "no results") return undefined;
      if (treatment === "wrong results") return result ? undefined : true;
      return treatment === "results" ? this.#tags.tagResult(result, origins) : result;
    };
    // The library tells a key from a comparator by this, as in `max((person) => person.age)`.
    return Object.defineProperty(watched, "length", { value: f.length });
  }

  #wasPulled(value: unknown): boolean {
    return eventsOf(this.log, "pull").some((pull) => pull.value === value);
  }

  #output(result: Iter<unknown>): Iter<unknown> {
    const item = (value: unknown, place: number): unknown => {
      const plain = this.#tags.untag(value);
      const traced = this.#tags.trace(value, isResult(plain) ? printShort(plain) : undefined);
      this.#note({ kind: "yield", place, value: plain, traced, text: traced.text });
      return plain;
    };
    const end = (): void => this.#note({ kind: "done" });
    const read = (pull: () => unknown): unknown => this.#attempt(pull);
    this.log.kind = "adapter";
    const watched = new Iter(spyOn(result[TAKE](this.log.name), { item, end, read }));
    return result instanceof Peekable ? watched.peekable() : watched;
  }

  /** The function that `collect` takes is a class, which it knows by its identity. */
  #watchIfCallback(method: string, arg: unknown): unknown {
    const isCallback = typeof arg === "function" && !/collect$/i.test(method);
    return isCallback ? this.#callback(arg as () => unknown) : arg;
  }

  #attempt<T>(work: () => T): T {
    return this.setting.journal.watch(this.log, "method", work);
  }

  #return(result: unknown): unknown {
    const returned = describeResult(this.log.name, result, this.#tags);
    this.#note({ kind: "return", returned, text: printValue(returned.value) });
    return returned.value;
  }

  /** Nothing has been read yet, so whichever method is called next is a part of this call. */
  #awaitSequel(unfinished: object): object {
    return new Proxy(unfinished, {
      get: (_, name) => {
        const member: unknown = Reflect.get(unfinished, name);
        if (typeof member !== "function" || typeof name !== "string") return member;
        return (...args: unknown[]): unknown => {
          this.log.sequel = name;
          this.#noteWritten(name);
          const watched = args.map((arg) => this.#watchIfCallback(name, arg));
          return this.#return(this.#attempt((): unknown => member.apply(unfinished, watched)));
        };
      },
    });
  }

  run(method: Method, receiver: Iter<unknown>, args: unknown[]): unknown {
    const { name } = this.log;
    const standIn = (this.#receiver = this.#input(receiver[LEND](name)));
    const watched = args.map((arg, index) => {
      if (typeof arg === "function") return this.#watchIfCallback(name, arg);
      const isSequence =
        (isObject(arg) || typeof arg === "string") && readsAsSequence(method, args, index);
      return isSequence ? this.#input(toSource(name, "other", arg as Iterable<unknown>)) : arg;
    });
    const result = this.#attempt(() => method.apply(standIn, watched));
    if (result instanceof Iter) return this.#output(result as Iter<unknown>);
    return result instanceof GroupingMap ? this.#awaitSequel(result) : this.#return(result);
  }

  inspectLeftovers(readOn: ReadOn): void {
    const pulls = eventsOf(this.log, "pull", "skip");
    this.log.leftovers = this.#leftovers.map((leftover, row) => {
      const places = pulls.filter((pull) => pull.row === row).map(({ place }) => place);
      const hasEnded = eventsOf(this.log, "end").some((end) => end.row === row);
      return leftover?.(places, hasEnded, readOn) ?? { items: [], more: false };
    });
  }

  /** Only a look-ahead can answer, because the inputs refuse to be read from now on. */
  inspectHeld(): void {
    this.#isInspected = true;
    try {
      this.log.held = this.#tags.trace(this.#receiver?.next().value).origins[0];
    } catch {
      // It holds nothing, or the method took its receiver over.
    }
  }
}
