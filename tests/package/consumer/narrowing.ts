import { asyncIter, iter } from "iterwise";

// From version 5.5, TypeScript sees for itself that these tests narrow the items.
const mixed = [1, "a", null];
export const strings: string[] = iter(mixed)
  .filter((item) => typeof item === "string")
  .collect();
export const found: number | undefined = iter(mixed).find((item) => typeof item === "number");
export const later: Promise<number[]> = asyncIter(mixed)
  .filter((item) => typeof item === "number")
  .collect();
