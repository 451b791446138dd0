/** An async iterator over `items` that counts its pulls and closes. */
export function asyncSpy<T>(items: T[], closeError?: Error) {
  const spy = {
    pulls: 0,
    closes: 0,
    [Symbol.asyncIterator]: () => spy,
    async next(): Promise<IteratorResult<T>> {
      const index = spy.pulls++;
      return index < items.length ? { value: items[index]! } : { value: undefined, done: true };
    },
    async return(): Promise<IteratorResult<T>> {
      await Promise.resolve();
      spy.closes++;
      if (closeError) throw closeError;
      return { value: undefined, done: true };
    },
  };
  return spy;
}
