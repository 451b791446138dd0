/** An item's place in its row: 0, 1, 2 from the front, and -1, -2, -3 from the back. */
export type Place = number;

/** The pulled item that a value came from. Row 0 is the receiver, and row 1 a second sequence. */
export interface Origin {
  row: number;
  place: Place;
  carries: "item" | "part" | "result";
}

/** A value that came out of a call. */
export interface Traced {
  text: string;
  /** What `text` was before it was shortened. */
  fullText?: string;
  /** `at` is the middle of the part of `text` that the origin accounts for, unless that is all. */
  origins: (Origin & { at: number | undefined })[];
  /** It holds a number that the method worked out by itself, such as a count. */
  computed: boolean;
  isObject: boolean;
}

/** A consumer's result: its entries if it is a collection, between `open` and `close`. */
export interface Returned {
  value: unknown;
  label: string;
  open: string;
  entries: Traced[];
  close: string;
}

interface Pull {
  kind: "pull" | "skip";
  row: number;
  place: Place;
  value: unknown;
  text: string;
  fullText?: string;
}

export interface Call {
  kind: "call";
  /** The callback belongs to the call that finishes this one. */
  isSequel: boolean;
  /** It was lent an iterator, and `given` is what it took. */
  isLent: boolean;
  given: string[];
  origins: Origin[];
  result: unknown;
  text: string;
}

export type Happening =
  | Pull
  | Call
  | { kind: "end"; row: number; text?: never }
  | { kind: "yield"; place: Place; value: unknown; traced: Traced; text: string }
  | { kind: "done"; text?: never }
  | { kind: "throw"; by: "input" | "callback" | "method"; text: string }
  | { kind: "return"; returned: Returned; text: string };

/** `time` orders the events of all the stages of a run. */
export type Event = Happening & { time: number };

/** What was left in an input after the run. */
export interface Leftover {
  items: string[];
  /** There are more than these, perhaps without end. */
  more: boolean;
}

export interface StageLog {
  name: string;
  /** The method that finished the call, as `sum` does after `intoGroupingMap`. */
  sequel?: string;
  /** The call, and its sequel, as the snippet writes them. */
  written: string[];
  kind: "adapter" | "consumer";
  events: Event[];
  /** One for each input. */
  leftovers: Leftover[];
  /** An item that was pulled, and that the receiver would still yield. */
  held: Origin | undefined;
}

/** Nothing in a run tells an index from any other number, so this goes by the name. */
export function givesPositions(method: string): boolean {
  return /^(r?position|findPosition)/.test(method);
}

export function eventsOf<Kind extends Event["kind"]>(
  log: StageLog,
  ...kinds: Kind[]
): (Event & { kind: Kind })[] {
  return log.events.filter((event): event is Event & { kind: Kind } =>
    (kinds as string[]).includes(event.kind),
  );
}
