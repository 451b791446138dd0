import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");

/** A full collection. The flag above puts `gc` only in contexts made after it. */
const collectGarbage: () => void = runInNewContext("gc");

/** Makes items, and tells how many of them something still holds. */
export function tracker() {
  const refs: WeakRef<object>[] = [];
  return {
    track<T extends object>(item: T): T {
      refs.push(new WeakRef(item));
      return item;
    },
    async alive(): Promise<number> {
      // A WeakRef holds its target until the current job is over.
      await setImmediate();
      collectGarbage();
      return refs.filter((ref) => ref.deref()).length;
    },
  };
}

/** The bytes in use after a full collection, for measuring in the middle of a single call. */
export function liveBytes(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}
