/** Once `work` has thrown, it throws the same error ever after, so that half a result never shows. */
export function failsForGood<T>(work: () => T): () => T {
  let failure: { error: unknown } | undefined;
  return () => {
    if (failure) throw failure.error;
    try {
      return work();
    } catch (error) {
      failure = { error };
      throw error;
    }
  };
}
