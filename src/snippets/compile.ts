import { transform } from "sucrase";
import { lowerUsing } from "./using/lower.ts";

function engineKnowsUsing(): boolean {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Only parsing can tell.
    new Function("return async () => { using a = null; await using b = null; }");
    return true;
  } catch {
    return false;
  }
}

/**
 * Strips types, turns imports into `require` calls, and rewrites `using` if this engine lacks it.
 * Every line keeps its number.
 */
export function compile(code: string): string {
  const script = transform(code, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  }).code;
  return script.includes("using") && !engineKnowsUsing() ? lowerUsing(script) : script;
}
