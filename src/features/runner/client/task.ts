import type { Output } from "./output.ts";

/** Something that fills an output, and calls `onEnd` when it has. It returns a way to stop it. */
export type Task = (code: string, output: Output, onEnd: () => void) => () => void;
