import type { Contestant } from "./workloads.ts";

/** Loaded on demand, so that a process runs no rival's code. */
export const CONTESTANTS = {
  Iterwise: async () => (await import("./contestants/iterwise.ts")).iterwise,
  "Iterwise, compiled": async () =>
    (await import("./contestants/iterwise-compiled.ts")).iterwiseCompiled,
  "Plain loop": async () => (await import("./contestants/plain-loop.ts")).plainLoop,
  "Array methods": async () => (await import("./contestants/array-methods.ts")).arrayMethods,
  "Node's helpers": async () => (await import("./contestants/iterator-helpers.ts")).iteratorHelpers,
  "lazy.js": async () => (await import("./contestants/lazy.ts")).lazy,
  iterare: async () => (await import("./contestants/iterare.ts")).iterare,
  remeda: async () => (await import("./contestants/remeda.ts")).remeda,
  "es-toolkit": async () => (await import("./contestants/es-toolkit.ts")).esToolkit,
  lodash: async () => (await import("./contestants/lodash.ts")).lodash,
  IxJS: async () => (await import("./contestants/ix.ts")).ix,
} satisfies Record<string, () => Promise<Contestant>>;

export type Name = keyof typeof CONTESTANTS;
