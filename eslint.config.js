import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { parseForESLint as parseAstro } from "astro-eslint-parser";
import { defineConfig, globalIgnores } from "eslint/config";
import astro from "eslint-plugin-astro";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import importSort from "eslint-plugin-simple-import-sort";
import globals from "globals";
import typescript from "typescript-eslint";

const tests = ["tests/**", "**/*.test.ts", "**/*.test-d.ts", "**/testing/**"];

/** Each folder of `src/` imports only from those after it. */
const LAYERS = ["tools", "pages", "features", "ui", "reference", "snippets", "iter"];

/** The other features that each may import. To keep one direction, none names an earlier line. */
const FEATURE_USES = {
  markdown: ["how-to", "method", "pictures"],
  chooser: ["runner"],
  finder: ["runner"],
  runner: ["pictures"],
  "how-to": ["pictures"],
  comparisons: ["catalogue"],
  catalogue: ["search"],
  search: ["names"],
};

const layerZones = LAYERS.map((layer, index) => ({
  target: `src/${layer}`,
  from: ["scripts", "tests", ...LAYERS.slice(0, index).map((above) => `src/${above}`)],
  message: `Imports go one way: ${LAYERS.join(" → ")}.`,
}));

const featureZones = readdirSync(new URL("src/features", import.meta.url)).map((feature) => ({
  target: `src/features/${feature}`,
  from: "src/features",
  except: [feature, ...(FEATURE_USES[feature] ?? [])],
  message: "Move what both features need to src/ui/, or see FEATURE_USES in eslint.config.js.",
}));

const libraryZone = {
  target: "src/iter",
  from: ".",
  except: ["src/iter"],
  message: "The library imports nothing from outside its folder.",
};

/** For following imports through components. Without TypeScript's parser, they are skipped silently. */
const componentParser = {
  meta: { name: "astro-with-typescript" },
  parseForESLint: (code, options) => parseAstro(code, { ...options, parser: typescript.parser }),
};

const restrictedPaths = (zones) => ["error", { basePath: import.meta.dirname, zones }];

export default defineConfig(
  globalIgnores(["dist", ".astro", ".cache", "test-results", "**/target"]),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    plugins: { "import-x": importX, "import-sort": importSort },
    settings: {
      "import-x/extensions": [".ts", ".astro", ".js", ".mjs"],
      "import-x/parsers-next": [
        { extensions: [".ts"], parser: typescript.parser },
        { extensions: [".astro"], parser: componentParser },
      ],
      "import-x/resolver-next": [createNodeResolver()],
    },
    rules: {
      // One block: styles in the order written, then Node's modules, packages and files.
      "import-sort/imports": ["error", { groups: [["^\\u0000", "^node:", "^@?\\w", "^\\."]] }],
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
      "import-x/no-restricted-paths": restrictedPaths([...layerZones, ...featureZones]),
    },
  },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts"],
    ignores: [...tests, "**/*.astro/*"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // It cannot tell a downcast to a subclass from a plain object posing as an instance.
      "@typescript-eslint/no-unsafe-class-instance-assignment": "off",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ["src/iter/**/*.ts"],
    ignores: tests,
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      // `arguments` is how a constructor notices an extra one without declaring it.
      "prefer-rest-params": "off",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "BinaryExpression[operator='instanceof'][right.name=/^(Array|ArrayBuffer|Date|Map|Promise|RegExp|Set|URL|.*Error)$/]",
          message: "This fails for a value of another realm. Use core/built-ins.ts.",
        },
      ],
      // A family of methods names, as a type, the class that it is part of.
      "import-x/no-cycle": ["error", { includeTypes: false, ignoreExternal: true }],
      "import-x/no-restricted-paths": restrictedPaths([libraryZone]),
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(?!\\.|node:)", message: "The library has no dependencies." }] },
      ],
    },
  },
  { files: tests, rules: { "@typescript-eslint/no-explicit-any": "off" } },
);
