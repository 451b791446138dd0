/** A program that waits in a loop for the clock asks it millions of times. */
const MOST_ANSWERS = 100_000;

/**
 * Makes chance and the clock give every run of a program what they gave the first. It is never undone,
 * so it is only for a worker. Call what it returns before each run.
 */
export function makeRepeatable(): () => void {
  const rewinds: (() => void)[] = [];

  function taped<Args extends unknown[], T>(ask: (...args: Args) => T): (...args: Args) => T {
    const answers: T[] = [];
    let place = 0;
    rewinds.push(() => (place = 0));
    return (...args) => (place < MOST_ANSWERS ? (answers[place++] ??= ask(...args)) : ask(...args));
  }

  Math.random = taped(Math.random);
  performance.now = taped(performance.now.bind(performance));
  Date.now = taped(Date.now);
  globalThis.Date = new Proxy(Date, {
    construct: (Real, args: unknown[], Class) =>
      Reflect.construct(Real, args.length > 0 ? args : [Date.now()], Class) as Date,
  });
  // It is missing where the site is served without HTTPS.
  if ("randomUUID" in crypto) crypto.randomUUID = taped(crypto.randomUUID.bind(crypto));

  return () => {
    for (const rewind of rewinds) rewind();
  };
}
