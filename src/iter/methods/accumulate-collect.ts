import { build, checkTarget, inserter, tryCollect } from "../consumers/collect.ts";
import { forEach } from "../consumers/fold.ts";
import { checkString } from "../core/arguments.ts";
import { closeAfter } from "../core/closing.ts";
import type { Result } from "../core/result.ts";
import { toArray } from "../core/source.ts";
import { TAKE } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type { BuiltInTarget, ClassTarget, Collected, Extendable } from "../types/targets.ts";
import { Takeable } from "./taking.ts";

export abstract class CollectMethods<T> extends Takeable<T> {
  /**
   * Gathers the items into an array, Set, Map, string or object.
   *
   * `target` may also be a typed array, or any class whose constructor takes an iterable.
   *
   * @param target The class to build, such as `Set`, `Map`, `String`, `Object` or `Uint8Array`.
   *   Default: `Array`.
   */
  collect(): T[];
  collect<C extends BuiltInTarget<T>>(target: C): Collected<T, C>;
  collect<C>(target: ClassTarget<T, C>): C;
  collect(target?: unknown): unknown {
    checkTarget("collect", target);
    return build("collect", closeAfter(this[TAKE]("collect"), toArray), target);
  }

  /**
   * Gathers the values of `Result` items, or gives the first error.
   *
   * It takes the same targets as `collect`.
   *
   * @param target The class to build from the values, such as `Set` or `Map`. Default: `Array`.
   */
  tryCollect<U = never, E = never>(this: Iter<Result<U, E>>): Result<U[], E>;
  tryCollect<U, E, C extends BuiltInTarget<U>>(
    this: Iter<Result<U, E>>,
    target: C,
  ): Result<Collected<U, C>, E>;
  tryCollect<U, E, C>(this: Iter<Result<U, E>>, target: ClassTarget<U, C>): Result<C, E>;
  tryCollect(this: Iter<Result<unknown, unknown>>, target?: unknown): Result<unknown, unknown> {
    checkTarget("tryCollect", target);
    return closeAfter(this[TAKE]("tryCollect"), (source) => tryCollect(source, target));
  }

  /**
   * Adds the items to a collection that you already have.
   *
   * @param collection The array, Set or Map to add to. It is changed, and then returned.
   */
  collectInto<C extends Extendable<T>>(collection: C): C {
    const [insert, waits] = inserter(collection);
    closeAfter(this[TAKE]("collectInto"), (source) =>
      waits ? toArray(source).forEach(insert) : forEach(source, insert),
    );
    return collection;
  }

  /**
   * Makes one string of the items, with a separator between them.
   *
   * @param separator The text to put between two items. Pass `""` for none.
   */
  join(separator: string): string {
    checkString("join", "separator", separator);
    const texts: string[] = [];
    closeAfter(this[TAKE]("join"), (source) => forEach(source, (item) => texts.push(String(item))));
    return texts.join(separator);
  }
}
