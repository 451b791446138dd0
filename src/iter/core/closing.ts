export interface Closable {
  close(): void;
}

/** Closes while an error is already on its way out. That first error is the one to report. */
export function closeQuietly(source: Closable): void {
  try {
    source.close();
  } catch {
    // The caller rethrows the cause.
  }
}

/** Runs a consumer and closes its source, however the consumer ends. */
export function closeAfter<S extends Closable, R>(source: S, consume: (source: S) => R): R {
  let result: R;
  try {
    result = consume(source);
  } catch (error) {
    closeQuietly(source);
    throw error;
  }
  source.close();
  return result;
}

/** Closes every source even if some throw, then throws the first error. */
export function closeAll(sources: readonly (Closable | undefined)[]): void {
  const errors: unknown[] = [];
  for (const source of sources) {
    try {
      source?.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
