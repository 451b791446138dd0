import type { Inputs, Parameter } from "./parameters.ts";
import type { TimeClass } from "./time.ts";

export type Ability = "double-ended" | "exact-size" | "cloneable";

/**
 * An adapter or a consumer takes its iterator over. A loan borrows it, and a step moves it along
 * or asks about it: both leave it open.
 */
export type Kind = "constructor" | "adapter" | "consumer" | "loan" | "step";

export interface Options {
  /** Replaces parts of `SAMPLE`. */
  sample?: Partial<Inputs>;
  /** The abilities that the method demands. */
  needs?: Ability[];
  /** The abilities that it can do without, but that its model assumes. */
  prefers?: Ability[];
  /** Makes each number into the kind of item that the method works on. */
  item?: (n: number) => unknown;
  /** Makes the receiver, where a plain `Iter` will not do. */
  on?: (it: any) => any;
  /** Makes the result into something finite that can be compared. */
  settle?: (result: any) => any;
  /** Its output grows so fast that the properties must keep its input short. */
  explodes?: boolean;
  /** From the back it picks other items than from the front, so no array can model that end. */
  frontOnly?: boolean;
  /** How its work grows, if not in step with the items. `time.test.ts` counts it. */
  time?: TimeClass;
}

export interface Row extends Options {
  kind: Kind;
  /** In order, under the names that error messages use. */
  parameters: Record<string, Parameter>;
  /** The result on `SAMPLE`. */
  gives: unknown;
  /** The same job on plain arrays: `(items, ...args)`, or `(...args)` for a constructor. */
  model: (...args: any[]) => any;
}

const rowOf =
  (kind: Kind) =>
  (
    parameters: Row["parameters"],
    gives: unknown,
    model: Row["model"],
    options: Options = {},
  ): Row => ({ kind, parameters, gives, model, ...options });

export const creator = rowOf("constructor");
export const adapter = rowOf("adapter");
export const consumer = rowOf("consumer");
export const loan = rowOf("loan");
export const step = rowOf("step");

export const FROM_BACK: Options = { needs: ["double-ended"] };

/** How many items of an endless iterator are compared. */
export const ENOUGH = 7;
export const ENDLESS: Options = { settle: (it) => it.take(ENOUGH) };
