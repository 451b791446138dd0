import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

async function bundle(name: string) {
  const contents = `import { ${name} } from "../index.ts"; globalThis.${name} = ${name};`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    platform: "browser",
    write: false,
  });
  return outputFiles[0]!.text;
}

test("the async half needs none of Node's globals", async () => {
  const browser: any = { TextDecoder };
  runInNewContext(await bundle("asyncLines"), browser);
  expect(await browser.asyncLines([Buffer.from("a\nb")]).join("+")).toBe("a+b");
});
