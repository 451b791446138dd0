export type { LineOptions } from "../decoding/options.ts";
export * from "./from-path.ts";
export * from "./from-process.ts";
export * from "./from-stream.ts";
