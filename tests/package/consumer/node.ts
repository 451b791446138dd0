import { readDir, readLines } from "iterwise/node";

export const firstLine: string | undefined = readLines("notes.txt").nth(0);
export const folders = readDir(".").filter((entry) => entry.isDirectory());

// @ts-expect-error An entry has Node's own type, so a slip is caught.
readDir(".").filter((entry) => entry.isFolder());
