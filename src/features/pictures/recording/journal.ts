import { printValue } from "../../../snippets/print.ts";
import type { Ending } from "../model.ts";
import type { Happening, StageLog } from "./log.ts";

/** Thrown through a snippet to stop it, once there is nothing more to learn from it. */
export class Halt extends Error {
  override message = "The recording ends here.";
}

export interface Limits {
  events: number;
  /** In one row, from either end. */
  items: number;
}

/** Puts the events of all the stages of one run in order, and decides where the record ends. */
export class Journal {
  ending: Ending = "whole";
  time = 0;
  isOver = false;

  /** With `haltAt`, the snippet is stopped at that time, or when its chain ends if that is sooner. */
  constructor(
    private limits: Limits,
    private haltAt: number | undefined,
  ) {}

  #isPastLimit(happening: Happening): boolean {
    const place = "place" in happening ? happening.place : 0;
    return this.time >= this.limits.events || (place < 0 ? -place : place + 1) > this.limits.items;
  }

  /** `isHandOver` is for the pull of an item that the stage before has just been seen to yield. */
  note(log: StageLog, happening: Happening, isHandOver = false): void {
    if (this.isOver) return;
    if (!isHandOver && this.#isPastLimit(happening)) {
      [this.ending, this.isOver] = ["cut", true];
      throw new Halt();
    }
    log.events.push({ ...happening, time: this.time++ });
    if (happening.kind === "throw") this.ending = "threw";
    this.isOver =
      happening.kind === "return" || happening.kind === "throw" || this.time === this.haltAt;
    if (this.isOver && this.haltAt !== undefined) throw new Halt();
  }

  /** An error passes through every later stage too. It is noted by the first, which ends the record. */
  watch<T>(log: StageLog, by: (Happening & { kind: "throw" })["by"], work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Halt)) this.note(log, { kind: "throw", by, text: printValue(error) });
      else if (!this.isOver) [this.ending, this.isOver] = ["cut", true];
      throw error;
    }
  }
}
