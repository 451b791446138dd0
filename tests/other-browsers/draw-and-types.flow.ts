import { beforeEach, expect, test } from "vitest";
import { openTab } from "./support/open-tab.ts";
import { Runner } from "./support/runner.ts";

const tab = openTab();
const playground = new Runner(tab, "code-playground");
const { output, printed } = playground;
const IMPORTS = 'import { iter, rangeFrom } from "iterwise";\n';
const picture = `${output} step-picture`;
const note = `${output} > [role=status]`;

async function draw(code: string): Promise<void> {
  await playground.write(IMPORTS + code);
  const state = await playground.run("Draw");
  expect(state, (await tab.texts(output)).join()).toBe("drawn");
}

beforeEach(async () => {
  await tab.goto("playground/");
  await playground.liftTimeLimit();
});

test("Draw shows the reader's chain, which can be stepped through", async () => {
  await draw("using odd = iter([1, 2, 3]).filter((n) => n % 2 === 1);\nconsole.log(odd.sum());");
  expect(await tab.texts(printed)).toEqual(["4"]);
  expect(await tab.texts(`${picture} .call`)).toEqual([".filter((n) => n % 2 === 1)", ".sum()"]);
  await tab.expectTexts(`${picture} .chip.made > text`).toEqual(["1", "3", "4"]);
  await playground.press("Step");
  await tab.expectText(`${picture} .caption`).toMatch(/^1 of \d+/);
  await tab.expectTexts(`${picture} .chip.made > text`).toEqual([]);
});

test("Draw cuts off an endless chain, and draws one that throws up to its error", async () => {
  await draw("rangeFrom(1).map((n) => n * n).count();");
  await tab.expectText(note).toContain("cut off");
  await draw('iter(["1", "{"])\n.map((text) => { JSON.parse(text); })\n.collect();');
  await tab.expectText(`${output} [role=log]`).toMatch(/SyntaxError.*Line 3/);
  await tab.expectTexts(`${picture} .chip.failed > text`).toEqual(['"{"']);
});

test("Check types lists the errors, and then the editor marks and completes by type", async () => {
  await playground.write(`${IMPORTS}const total: string = iter([1]).sum();`);
  expect(await playground.run("Check types")).toBe("checked");
  await tab
    .expectTexts("[aria-label='Type errors'] li")
    .toEqual([expect.stringMatching(/^Line 2\s+Type 'number' is not/)]);
  await tab.expectTexts(".cm-lintRange-error").toEqual(["total"]);
  const underline = () =>
    getComputedStyle(document.querySelector(".cm-lintRange-error")!).textDecorationStyle;
  expect(await tab.driver.evaluate(underline)).toBe("wavy");

  await playground.write(`${IMPORTS}iter([{ height: 1 }]).map((tree) => tree);`);
  await tab.expectText(note).toBe("No type errors.");
  await tab.driver.type("iter([{ width: 1 }]).map((box) => box.");
  await tab.expectTexts("[role=option]").toEqual(["width"]);
});
