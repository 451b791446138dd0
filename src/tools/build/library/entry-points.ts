import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";

export const LIBRARY = "dist/lib";
/** The library as CommonJS, and its one set of declarations. */
export const COMMONJS = `${LIBRARY}/cjs`;

export interface EntryPoint {
  /** What a user imports: `iterwise/node`. */
  specifier: string;
  /** Its file in `src/iter` and in each output folder, without the extension: `node/index`. */
  module: string;
}

/**
 * Whatever can load an ES module from `require` is sent to it, so that both ways give one copy:
 * Node and Deno ask for `module-sync`, bundlers for `module`, and Bun for `bun`.
 */
function conditionsFor(module: string): object {
  const esm = `./${LIBRARY}/${module}.js`;
  return {
    types: { import: `./${LIBRARY}/${module}.d.ts`, default: `./${COMMONJS}/${module}.d.ts` },
    "module-sync": esm,
    module: esm,
    bun: esm,
    require: `./${COMMONJS}/${module}.js`,
    default: esm,
  };
}

/** The entry points that `exports` in package.json lists. `./x` is built from `src/iter/x/index.ts`. */
export function entryPoints(root: string): EntryPoint[] {
  const text = readFileSync(join(root, "package.json"), "utf8");
  const { name, exports } = JSON.parse(text) as { name: string; exports: Record<string, object> };
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== "./package.json")
    .map(([subpath, conditions]) => {
      const module = `${subpath}/index`.slice("./".length);
      const expected = conditionsFor(module);
      // As lists, because the first condition that applies is the one taken.
      if (!isDeepStrictEqual(Object.entries(conditions), Object.entries(expected))) {
        throw new Error(
          `In package.json, exports["${subpath}"] must be ${JSON.stringify(expected, null, 2)}`,
        );
      }
      return { specifier: name + subpath.slice(1), module };
    });
}
