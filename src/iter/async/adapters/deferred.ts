import { Divide } from "../../adapters/divide.ts";
import { drawing } from "../../adapters/sample.ts";
import { type Arrange, naturalOrdering, ordering } from "../../adapters/sorted.ts";
import { itself } from "../../core/key.ts";
import type { Comparator } from "../../core/order.ts";
import type { Source } from "../../core/source.ts";
import { ArraySource } from "../../sources/indexed.ts";
import type { Step } from "../callbacks.ts";
import { closeAfter } from "../closing.ts";
import { forEach, pullMany } from "../consumers/fold.ts";
import { gather, gatherBy } from "../consumers/gather.ts";
import type { AsyncSource } from "../source.ts";
import { adaptHolding } from "./adapt.ts";

/**
 * Items that must all be worked out before the first is known. Nothing happens until a pull, and if
 * `load` fails, every pull does, so that half a result never shows.
 */
function deferred<T>(
  source: AsyncSource<unknown>,
  load: () => Promise<T[] | Source<T>>,
): AsyncSource<T> {
  let loaded: Promise<Source<T>> | undefined;
  const open = (items: T[] | Source<T>): Source<T> =>
    Array.isArray(items) ? new ArraySource(items) : items;
  return adaptHolding<T>(source, async () =>
    (await (loaded ??= closeAfter(source, load).then(open))).pull(),
  );
}

export function sortedByKey<T>(
  method: string,
  source: AsyncSource<T>,
  key: Step<T, unknown>,
  arrange?: Arrange,
): AsyncSource<T> {
  return deferred(source, () =>
    gatherBy(source, key, (answer) => naturalOrdering(method, answer, arrange)),
  );
}

export function sortedBy<T>(
  source: AsyncSource<T>,
  compare: Comparator<T>,
  arrange?: Arrange,
): AsyncSource<T> {
  return deferred(source, () => gather(source, ordering<T, T>(itself, compare, arrange)));
}

export function sample<T>(
  method: string,
  source: AsyncSource<T>,
  n: number,
  random?: () => number,
): AsyncSource<T> {
  return deferred<T>(source, async () =>
    n === 0 ? [] : gather(source, drawing<T>(method, n, random)),
  );
}

export function tail<T>(source: AsyncSource<T>, n: number): AsyncSource<T> {
  return deferred(source, async () => {
    const ring: T[] = [];
    let seen = 0;
    await forEach(source, (item) => {
      if (n > 0) ring[seen++ % n] = item;
    });
    const oldest = ring.splice(seen % n);
    return oldest.concat(ring);
  });
}

export function divide<T>(source: AsyncSource<T>, n: number): AsyncSource<T[]> {
  return deferred<T[]>(source, async () => new Divide(new ArraySource(await pullMany(source)), n));
}
