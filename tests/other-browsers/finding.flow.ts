import { expect, test } from "vitest";
import { openTab } from "./support/open-tab.ts";
import { Runner } from "./support/runner.ts";

const tab = openTab();
const SEARCH_BOX = "input[type=search]";
const RESULT = "[aria-label=Results] a";
const MATCH = "[aria-label=Matches] > li";

test("the home page leads to a method", async () => {
  await tab.goto("");
  await tab.click("main a[href='/adapters/take-while/']");
  await tab.arriveAt("/adapters/take-while/");
  await tab.expectText("h1").toBe("takeWhile");
});

test("a goal typed on the home page leads to a method, by keyboard", async () => {
  await tab.goto("");
  await tab.driver.press("/");
  await tab.driver.type("split a list into batches");
  await tab.expectText(RESULT).toContain("chunks(size)");
  await tab.driver.press("Enter");
  await tab.arriveAt("/adapters/chunks/");
});

test("the header's search opens with Ctrl-K and closes with Esc", async () => {
  await tab.goto("adapters/take/");
  await tab.driver.press("Control", "k");
  await tab.driver.type("running total");
  await tab.expectAttribute(RESULT, "href").toBe("/adapters/scan/");
  await tab.driver.press("Escape");
  await tab.expectTexts(RESULT).toEqual([]);
});

test("full-text search marks its hits", async () => {
  await tab.goto("search/?q=compiler");
  await tab.expectText(".first-in-text mark").toMatch(/compil/i);
});

test("search says when nothing fits", async () => {
  await tab.goto("search/?q=banana+smoothie+recipe");
  await tab.expectTexts("[data-note=no-match]").toHaveLength(1);
});

/** WebKit allows 100 changes of address in ten seconds, and a driver may type slower than that. */
function typeInABurst(): void {
  document.execCommand("insertText", false, "qzq");
  for (let stroke = 0; stroke < 110; stroke++) {
    document.execCommand(stroke % 2 === 0 ? "insertText" : "delete", false, "z");
  }
  (document.activeElement as HTMLInputElement).select();
}

test("search keeps up with more than 100 quick keystrokes", async () => {
  await tab.goto("search/");
  await tab.click(SEARCH_BOX);
  await tab.driver.evaluate(typeInABurst);
  await tab.driver.type("running total");
  await tab.expectAttribute(RESULT, "href").toBe("/adapters/scan/");
  await expect.poll(() => tab.address()).toContain("q=running+total");
});

test("the filter of another language's names keeps up too", async () => {
  await tab.goto("from/python/");
  await tab.click(`main ${SEARCH_BOX}`);
  await tab.driver.evaluate(typeInABurst);
  await tab.driver.type("zip");
  await expect.poll(() => tab.address()).toContain("q=zip");
});

test("the chooser reaches a method", async () => {
  await tab.goto("choose/");
  for (const step of ["list/", "list/find/", "list/find/extreme/"]) {
    await tab.click(`[aria-label=Options] a[href='/choose/${step}']`);
    await tab.arriveAt(`/choose/${step}`);
  }
  await tab.click("[aria-label=Options] a", "maxByKey");
  await tab.expectText("h1").toBe("Use maxByKey(key)");
});

test("the finder answers a typed example, and its match runs in the playground", async () => {
  await tab.goto("find/");
  await tab.click("[name=input]");
  await tab.driver.type("[1,2,3,4,5]");
  await tab.click("[name=output]");
  await tab.driver.type("[[1,2],[3,4],[5]]");
  await tab.driver.press("Enter");
  await tab.expectText(`${MATCH} code`).toBe("iter(input).chunks(2).collect()");

  // The list is redrawn until the search ends.
  await tab.expectText("main [role=status]").toContain("among");
  await tab.click(`${MATCH} a`, "Open in the playground");
  await tab.arriveAt("/playground/");
  const playground = new Runner(tab, "code-playground");
  await playground.expectCode().toContain("chunks(2)");
  await playground.liftTimeLimit();
  expect(await playground.run()).toBe("finished");
  await tab.expectTexts(playground.printed).toEqual(["[[1, 2], [3, 4], [5]]"]);
});
