import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const tests = ["tests/**", "**/*.test.ts", "**/*.test-d.ts", "**/testing/**"];

export default defineConfig(
  globalIgnores(["dist", ".astro", ".cache", "test-results", "**/target"]),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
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
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^(?!\\.|node:)|^\\.\\./\\.\\./",
              message: "The library has no dependencies, and imports nothing from the site.",
            },
          ],
        },
      ],
    },
  },
  { files: tests, rules: { "@typescript-eslint/no-explicit-any": "off" } },
);
