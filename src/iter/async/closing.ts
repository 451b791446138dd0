import type { AsyncSource } from "./source.ts";

type Closable = Pick<AsyncSource<unknown>, "close">;

/** Closes while an error is already on its way out. That first error is the one to report. */
export async function closeQuietly(source: Closable): Promise<void> {
  try {
    await source.close();
  } catch {
    // The caller rethrows the cause.
  }
}

/** Runs a consumer and closes its source, however the consumer ends. */
export async function closeAfter<S extends Closable, R>(
  source: S,
  consume: (source: S) => Promise<R>,
): Promise<R> {
  let result: R;
  try {
    result = await consume(source);
  } catch (error) {
    await closeQuietly(source);
    throw error;
  }
  await source.close();
  return result;
}

/** Closes both even if the first throws, and reports the first error. */
export function closeBoth(first: Closable | undefined, second: Closable): Promise<void> {
  return closeAfter(second, async () => first?.close());
}
