import { expect, test } from "vitest";
import { statedResults } from "../../src/snippets/stated.ts";
import { openTab } from "./support/open-tab.ts";
import { Runner } from "./support/runner.ts";

const tab = openTab();

test.each(["", "adapters/take-while/", "how-to/total-by-group/", "guides/async/", "playground/"])(
  "/%s has its styles, and does not scroll sideways",
  async (path) => {
    await tab.goto(path);
    const layout = await tab.driver.evaluate(() => ({
      bodyMargin: getComputedStyle(document.body).margin,
      overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    }));
    expect(layout).toEqual({ bodyMargin: "0px", overflow: 0 });
  },
);

test("the theme switches, and holds on the next page", async () => {
  const background = () =>
    tab.driver.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await tab.goto("");
  const first = await background();
  await tab.click("button[aria-label='Dark theme']");
  await expect.poll(background).not.toBe(first);
  const second = await background();
  await tab.goto("adapters/take/");
  expect(await background()).toBe(second);
});

test("a picture steps through its run", async () => {
  const outputs = "step-picture .chip.made > text";
  await tab.goto("adapters/take-while/");
  await tab.expectTexts(outputs).toEqual(["3", "4"]);
  await tab.click("step-picture button", "Step");
  await tab.expectText("step-picture .caption").toMatch(/^1 of 6/);
  await tab.expectTexts(outputs).toEqual([]);
  await tab.click("step-picture button", "Step");
  await tab.expectTexts(outputs).toEqual(["3"]);
  await tab.click("step-picture button", "Show all");
  await tab.expectTexts(outputs).toEqual(["3", "4"]);
});

test("a snippet runs, and an edit to it is kept until Reset", async () => {
  const snippet = new Runner(tab, "code-snippet");
  const mine = 'console.log("mine");';
  await tab.goto("adapters/take/");
  const [source] = await tab.texts("code-snippet pre");
  const stated = statedResults(source!).map(({ text }) => text);
  await snippet.liftTimeLimit();
  expect(await snippet.run()).toBe("finished");
  await tab.expectTexts(snippet.printed).toEqual(stated);

  await snippet.press("Edit");
  await snippet.expectCode().toBe(source);
  await tab.driver.press("Control", "a");
  await tab.driver.type(mine);
  await snippet.expectCode().toBe(mine);
  await tab.reload();
  await snippet.expectCode().toBe(mine);
  await snippet.liftTimeLimit();
  expect(await snippet.run()).toBe("finished");
  await tab.expectTexts(snippet.printed).toEqual(["mine"]);

  await snippet.press("Reset");
  await tab.expectText("code-snippet pre").toBe(source!.replace(/\s+/g, " "));
  expect(await tab.driver.evaluate(() => localStorage.length)).toBe(0);
});

// WebKit drops a `text-decoration` that gives a thickness, a style or a colour as well.
test("the header underlines the current section", async () => {
  await tab.goto("playground/");
  const line = await tab.driver.evaluate(
    () => getComputedStyle(document.querySelector("header [aria-current]")!).textDecorationLine,
  );
  expect(line).toBe("underline");
});
