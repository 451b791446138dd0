import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { runForReal } from "../../src/features/finder/testing/independent.ts";

const CHUNKS = { input: "[1,2,3,4,5]", output: "[[1,2],[3,4],[5]]" };
/** A removal by value or by position, or the least and the greatest. */
const AMBIGUOUS = { input: "[1,4,8]", output: "[1,8]" };
/** Nothing gives this, and there is enough to try that the search runs for seconds. */
const HOPELESS = {
  input: JSON.stringify(Array.from({ length: 200 }, (_, i) => (i * 37) % 101)),
  output: "'?'",
};

const address = (example) => `find/?${new URLSearchParams(example)}`;
const matches = (page) => page.getByRole("list", { name: "Matches" }).getByRole("listitem");
const best = (page) => matches(page).first().locator("code");
const status = (page) => page.getByRole("main").getByRole("status");
const have = (page) => page.getByLabel("What you have");
const want = (page) => page.getByLabel("What you want");
const secondCase = (page) => page.getByRole("group", { name: "Case 2" });
const question = (page) => page.getByRole("region", { name: "Which result do you want here?" });

test("an address runs at once, and a match links to its methods", async ({ page }) => {
  await page.goto(address(CHUNKS));
  await expect(best(page)).toHaveText("iter(input).chunks(2).collect()");
  await expect(have(page)).toHaveValue(CHUNKS.input);
  await expect(best(page).getByRole("link")).toHaveText(["iter", "chunks", "collect"]);
  await best(page).getByRole("link", { name: "chunks" }).click();
  await expect(page).toHaveURL(/\/adapters\/chunks\/$/);
});

test("the built page shows code that gives the wanted value", async ({ page }) => {
  await page.goto(address({ input: "[1,2,3]", other: "[4,5,6]", output: "32" }));
  await expect(status(page)).toContainText("among");
  await expect(best(page)).toHaveText("iter(input).zip(other).map(([a, b]) => a * b).sum()");
  for (const item of await matches(page).all()) {
    const code = await item.locator("code").textContent();
    expect(runForReal(code, { input: [1, 2, 3], other: [4, 5, 6] })).toBe(32);
  }
});

test("a match opens in the playground and runs there", async ({ page }) => {
  await page.goto(address(CHUNKS));
  await matches(page).first().getByRole("link", { name: "Open in the playground" }).click();
  await expect(page.getByRole("textbox", { name: "Code" })).toContainText("chunks(2)");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByRole("region", { name: "Output" })).toContainText("[[1, 2], [3, 4], [5]]");
});

test("typing, an example and Back each show their own matches", async ({ page }) => {
  await page.goto("find/");
  await have(page).fill("“b”, ‘a’, 'c',");
  await want(page).fill("'a', 'b', 'c'");
  await want(page).press("Enter");
  await expect(best(page)).toHaveText("iter(input).sorted().collect()");
  await page.getByRole("link", { name: "Pair keys with values" }).click();
  await expect(best(page)).toHaveText("iter(input).zip(other).collect(Object)");
  await page.goBack();
  await expect(best(page)).toHaveText("iter(input).sorted().collect()");
  await expect(page.getByLabel("A second sequence")).toHaveValue("");
});

test("a match from a how-to links to it", async ({ page }) => {
  await page.goto(address({ input: "[1,2,3,4,5]", output: "[3,4,5,1,2]" }));
  await expect(
    matches(page)
      .first()
      .getByRole("link", { name: /rotate/i }),
  ).toHaveAttribute("href", /\/how-to\/rotate-a-list\/$/);
});

test("a case can be added by keyboard, survives a reload, and can be removed", async ({ page }) => {
  await page.goto(address(AMBIGUOUS));
  await expect(best(page)).toContainText("!== 4");
  await page.getByRole("button", { name: "Add a case" }).press("Enter");
  await page.keyboard.type("[5,9,2,7]");
  await page.keyboard.press("Enter");
  await expect(secondCase(page).getByRole("alert")).toContainText("Type a value");
  await page.keyboard.type("[2,9]");
  await page.keyboard.press("Enter");
  await expect(best(page)).toHaveText("iter(input).minmax()");
  await page.reload();
  await expect(want(secondCase(page))).toHaveValue("[2,9]");
  await expect(best(page)).toHaveText("iter(input).minmax()");
  await page.getByRole("button", { name: "Remove case 2" }).press("Enter");
  await expect(best(page)).toContainText("!== 4");
  await expect(page).not.toHaveURL(/input2/);
});

test("a click settles a disagreement, and Back undoes it", async ({ page }) => {
  await page.goto(address(AMBIGUOUS));
  const choice = question(page).getByRole("button").nth(1);
  const output = await choice.locator("samp").textContent();
  await choice.click();
  await expect(want(secondCase(page))).toHaveValue(output);
  await expect(status(page)).toBeFocused();
  const input = runForReal(await have(secondCase(page)).inputValue());
  expect(runForReal(await best(page).textContent(), { input })).toEqual(runForReal(output));
  await page.goBack();
  await expect(secondCase(page)).toHaveCount(0);
  await expect(best(page)).toContainText("!== 4");
});

test("markup in a question stays text", async ({ page }) => {
  await page.goto(address({ input: "['<img>','b','c']", output: "['<img>','c']" }));
  await expect(question(page)).toContainText("<img>");
  await expect(page.locator("example-finder img")).toHaveCount(0);
});

test("the search is not loaded until it is used", async ({ page }) => {
  await page.goto("find/", { waitUntil: "networkidle" });
  expect(page.workers()).toHaveLength(0);
  await Promise.all([page.waitForEvent("worker"), have(page).focus()]);
});

test("a mistake is pointed at, and goes once it is mended", async ({ page }) => {
  await page.goto(address({ input: "[1, 2 3]", output: "6" }));
  await expect(page.getByRole("alert")).toContainText(/Expected a comma.*Character 7/);
  await expect(page.getByRole("alert").locator("mark")).toHaveText("3");
  await expect(have(page)).toBeFocused();
  await expect(have(page)).toHaveAttribute("aria-invalid", "true");
  await page.keyboard.type(",");
  await page.keyboard.press("Enter");
  await expect(best(page)).toHaveText("iter(input).sum()");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("too much input is refused, and kept", async ({ page }) => {
  const long = `[${"1, ".repeat(20_000)}]`;
  await page.goto("find/");
  await have(page).fill(long);
  await want(page).fill("1");
  await page.getByRole("button", { name: "Find" }).click();
  await expect(page.getByRole("alert")).toContainText("the limit is 2000");
  await expect(have(page)).toHaveValue(long);
  await expect(page).toHaveURL(/find\/$/);
});

test("markup in an example stays text", async ({ page }) => {
  await page.goto(address({ input: "['a','b','c']", output: "'a<img>b<img>c'" }));
  await expect(best(page)).toHaveText('iter(input).join("<img>")');
  await expect(page.locator("example-finder img")).toHaveCount(0);
});

test("a long search shows progress, can be stopped, and the next one works", async ({ page }) => {
  await page.goto(address(HOPELESS));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(status(page)).toContainText("Stopped. No match");
  await expect(page.getByRole("progressbar")).toBeHidden();
  await page.getByRole("link", { name: "Cut into batches" }).click();
  await expect(best(page)).toHaveText("iter(input).chunks(2).collect()");
});

test("a search in vain ends by itself, and says what else to try", async ({ page }) => {
  await page.goto(address(HOPELESS));
  await expect(status(page)).toContainText("No match", { timeout: 60_000 });
  await expect(page.getByRole("link", { name: "describe it in words" })).toBeVisible();
});

test("a search that cannot be loaded says so, and can be tried again", async ({ page }) => {
  await page.route("**/worker*.js", (route) => route.abort());
  await page.goto(address(CHUNKS));
  await expect(status(page)).toContainText("could not be run");
  await page.unrouteAll();
  await page.getByRole("button", { name: "Find" }).click();
  await expect(best(page)).toHaveText("iter(input).chunks(2).collect()");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`matches and mistakes are accessible and fit 320 px, ${colorScheme}`, async ({ page }) => {
    const check = async () => {
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    };
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 320, height: 700 });
    await page.goto(
      address({ input: "[{k:'a',v:5},{k:'b',v:20},{k:'a',v:8}]", output: "{a:13,b:20}" }),
    );
    await expect(status(page)).toContainText("among");
    await expect(best(page)).toContainText("intoGroupingMap().sum()");
    await check();
    await have(page).fill(`[${"x".repeat(80)}]`);
    await have(page).press("Enter");
    await expect(page.getByRole("alert")).toBeVisible();
    await check();
    await page.goto(address({ ...AMBIGUOUS, input2: "[2,4,9]", output2: "[2,9]" }));
    await expect(question(page)).toBeVisible();
    await check();
  });
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page offers other ways in", async ({ page }) => {
    await page.goto("find/");
    await expect(
      page.getByRole("main").getByRole("link", { name: "answer a few questions" }),
    ).toBeVisible();
    await expect(have(page)).toBeHidden();
  });
});
