import { ASYNC_DISPOSE } from "../../iter/async/source.ts";
import { DISPOSE } from "../../iter/core/symbols.ts";

/** The name under which rewritten code expects to be given the class `Resources`. */
export const RESOURCES_CLASS = "__Resources";

/** Stands in for the built-in: `error` came from disposing while `suppressed` was being thrown. */
class OwnSuppressedError extends Error {
  override name = "SuppressedError";
  error: unknown;
  suppressed: unknown;

  constructor(error: unknown, suppressed: unknown, message?: string) {
    super(message);
    this.error = error;
    this.suppressed = suppressed;
  }
}

const Suppressed = (globalThis as Partial<typeof globalThis>).SuppressedError ?? OwnSuppressedError;

/** What the `using` declarations of one block hold. Only the output of `lowerUsing` calls it. */
export class Resources {
  private readonly disposers: { dispose: () => unknown; awaited: boolean }[] = [];
  private failure: { error: unknown } | undefined;

  set held(value: unknown) {
    if (value === null || value === undefined) return;
    this.disposers.push({ dispose: disposerOf(value, "using", DISPOSE), awaited: false });
  }

  set heldAsync(value: unknown) {
    if (value === null || value === undefined) {
      this.disposers.push({ dispose: () => undefined, awaited: true });
    } else if (Reflect.get(Object(value) as object, ASYNC_DISPOSE) != null) {
      const dispose = disposerOf(value, "await using", ASYNC_DISPOSE);
      this.disposers.push({ dispose, awaited: true });
    } else {
      // What a sync disposer returns is never waited for.
      const dispose = disposerOf(value, "await using", DISPOSE);
      this.disposers.push({ dispose: () => void dispose(), awaited: true });
    }
  }

  fail(error: unknown): void {
    const message = "An error was suppressed during disposal";
    this.failure = {
      error: this.failure ? new Suppressed(error, this.failure.error, message) : error,
    };
  }

  release(): void {
    for (const { dispose } of this.disposers.reverse()) {
      try {
        dispose();
      } catch (error) {
        this.fail(error);
      }
    }
    if (this.failure) throw this.failure.error;
  }

  async releaseAsync(): Promise<void> {
    for (const { dispose, awaited } of this.disposers.reverse()) {
      try {
        const result = dispose();
        if (awaited) await result;
      } catch (error) {
        this.fail(error);
      }
    }
    if (this.failure) throw this.failure.error;
  }
}

function disposerOf(value: unknown, keyword: string, key: symbol): () => unknown {
  const method: unknown = Object(value) === value ? Reflect.get(value as object, key) : undefined;
  if (typeof method === "function") return (): unknown => method.call(value);
  const wanted = keyword === "using" ? "" : "[Symbol.asyncDispose] or ";
  throw new TypeError(`${keyword} needs an object with a ${wanted}[Symbol.dispose] method.`);
}

function supply(holder: object, key: PropertyKey, value: unknown): void {
  if (key in holder) return;
  Object.defineProperty(holder, key, { value, writable: true, configurable: true });
}

/** Adds the globals that go with `using`, where they are missing. Only a sandbox may call it. */
export function supplyDisposalGlobals(): void {
  const inherited = (value: object): object => Reflect.getPrototypeOf(value) ?? {};
  const iterators = inherited(inherited([].values()));
  const asyncIterators = inherited(inherited(inherited((async function* () {})())));

  supply(Symbol, "dispose", DISPOSE);
  supply(Symbol, "asyncDispose", ASYNC_DISPOSE);
  supply(globalThis, "SuppressedError", Suppressed);
  supply(iterators, DISPOSE, function (this: Iterator<unknown>) {
    this.return?.();
  });
  supply(asyncIterators, ASYNC_DISPOSE, async function (this: AsyncIterator<unknown>) {
    await this.return?.();
  });
}
