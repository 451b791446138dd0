import { transform } from "sucrase";

/** Strips types and turns imports into `require` calls. Every line keeps its number. */
export function compile(code: string): string {
  return transform(code, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
}
