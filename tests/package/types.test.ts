import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { COMPILERS } from "./compilers.ts";
import { installForTests, SPECIFIERS } from "./installed.ts";

const { project } = installForTests();

const importsOf = (specifiers: string[]) =>
  specifiers.map((name, at) => `export * as m${at} from "${name}";\n`).join("");

// The same programs, in a folder of each kind of module.
beforeAll(() => {
  for (const type of ["commonjs", "module"]) {
    const folder = join(project, type);
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
    writeFileSync(join(folder, "entry-points.ts"), importsOf(SPECIFIERS));
    for (const name of ["core.ts", "narrowing.ts", "node.ts"])
      copyFileSync(join(project, name), join(folder, name));
  }
});

describe.each(COMPILERS)("TypeScript $version", ({ ts, version }) => {
  /** The errors in `files` and in the package, which is checked as with `skipLibCheck` off. */
  function errorsIn(files: string[], settings: object): string[] {
    const json = { strict: true, declaration: true, target: "es2022", lib: ["es2022"], types: [] };
    const { options, errors } = ts.convertCompilerOptionsFromJson(
      { ...json, ...settings },
      project,
    );
    const paths = files.map((file) => join(project, file));
    const program = ts.createProgram(paths, options);
    const ours = program.getSourceFiles().filter(({ fileName }) => fileName.includes("a project"));
    expect(ours.map(({ fileName }) => fileName)).toContainEqual(
      expect.stringMatching(/iter\.d\.ts$/),
    );
    return [
      ...errors,
      ...program.getGlobalDiagnostics(),
      ...ours.flatMap((file) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
        ...program.getDeclarationDiagnostics(file),
      ]),
    ].map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  }

  describe.each([
    ["commonjs", "node10", "commonjs"],
    ["node16", "node16", "commonjs"],
    ["node16", "node16", "module"],
    ["nodenext", "nodenext", "commonjs"],
    ["nodenext", "nodenext", "module"],
    ["esnext", "bundler", "module"],
  ])("with module %s and resolution %s, in a %s package", (module, moduleResolution, folder) => {
    const settings = { module, moduleResolution };

    test("types iterwise, with neither Node's types nor the DOM's", () => {
      const files = ["core.ts", ...(version.startsWith("5.2.") ? [] : ["narrowing.ts"])];
      expect(
        errorsIn(
          files.map((file) => join(folder, file)),
          settings,
        ),
      ).toEqual([]);
    });

    test("types every entry point", () => {
      const withNode = {
        ...settings,
        types: ["node"],
        typeRoots: [resolve("node_modules/@types")],
      };
      const files = [join(folder, "node.ts"), join(folder, "entry-points.ts")];
      expect(errorsIn(files, withNode)).toEqual([]);
    });
  });

  test("sees one Iter in CommonJS and in ES modules", () => {
    const code = `import { type Iter } from "iterwise";
      import { evens } from "./commonjs/core.js";
      export const numbers: Iter<number> = evens();`;
    writeFileSync(join(project, "mixed.mts"), code);
    expect(errorsIn(["mixed.mts"], { module: "node16" })).toEqual([]);
  });

  test("reports a mistake", () => {
    writeFileSync(
      join(project, "wrong.mts"),
      'import { iter } from "iterwise"; iter([1]).takes(1);',
    );
    expect(errorsIn(["wrong.mts"], { module: "node16" })).toEqual([
      expect.stringContaining("Property 'takes' does not exist on type 'Iter<number"),
    ]);
  });
});
