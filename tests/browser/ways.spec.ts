import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page, test } from "@playwright/test";

async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeVisible();
  const handle = await target.elementHandle();
  for (let presses = 0; presses < 400; presses++) {
    await page.keyboard.press("Tab");
    if (await handle!.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error("The Tab key never reached it.");
}

/** Follows the first link in the page's body that has this name, by keyboard alone. */
async function follow(page: Page, name: string | RegExp) {
  const from = page.url();
  await tabTo(page, page.getByRole("main").getByRole("link", { name }).first());
  await page.keyboard.press("Enter");
  await page.waitForURL((url) => url.href !== from);
}

const filterBox = (page: Page) => page.getByLabel("Filter", { exact: true });
const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const rowOf = (page: Page, text: string) => page.getByRole("row").filter({ hasText: text }).first();

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("the chooser leads from the home page to a method, and Back undoes a choice", async ({
      page,
    }) => {
      await page.goto("./");
      await follow(page, "answer a few questions");
      await follow(page, /^a list/);
      await follow(page, /^keep some items/);
      await follow(page, /^one of each/);
      await expect(page.getByRole("link", { name: /^remove them all/ })).toContainText(
        "[1, 1, 2, 1, 3] → [1, 2, 3]",
      );
      await follow(page, /^remove them only where/);
      await expect(heading(page)).toHaveText("Use dedup()");

      await page.goBack();
      await expect(heading(page)).toHaveText("What should happen to repeats?");
      await follow(page, /^remove them all/);
      await expect(page).toHaveURL(/\/choose\/list\/keep\/duplicates\/unique\/$/);
      await expect(page.getByRole("article")).toContainText("Drops every item that has been seen");
      await expect(page.locator("pre")).toContainText(/\.unique\(\).*\/\/ =>/s);

      await follow(page, "Read about unique");
      await expect(page).toHaveURL(/\/adapters\/unique\/$/);
    });

    test("a step opened by its URL shows the trail, which leads back", async ({ page }) => {
      await page.goto("choose/lists/pair/zip/");
      await expect(page.getByLabel("Your answers").getByRole("listitem")).toHaveText([
        /I have… two or more lists/,
        /pair them up/,
        /stop with the shorter/,
      ]);
      await follow(page, /^Change.*and I want to/);
      await expect(page).toHaveURL(/\/choose\/lists\/$/);
    });

    test("a Coming-from table is whole, and warns of false friends", async ({ page }) => {
      await page.goto("from/");
      await follow(page, /^Python/);
      await expect(filterBox(page)).toBeVisible({ visible: javaScriptEnabled });
      await expect(page.getByRole("status", { includeHidden: true }).last()).toHaveText(
        `${await page.getByRole("rowheader").count()} names`,
      );
      await follow(page, "itertools.groupby");
      await expect(page.locator("tr:target")).toContainText(/False friend.*neighbours only/);
      await expect(page.locator("tr:target")).toBeInViewport();
    });
  });
}

test("a Coming-from table leads from the home page to a method, and Back keeps the filter", async ({
  page,
}) => {
  await page.goto("./");
  await follow(page, /^Python$/);
  await tabTo(page, filterBox(page));
  await page.keyboard.type("Drop_While");
  const count = page.getByRole("main").getByRole("status");
  await expect(count).toHaveText(/^1 of \d+ names$/);
  await follow(page, "skipWhile");
  await expect(page).toHaveURL(/\/adapters\/skip-while\/$/);

  await page.goBack();
  await expect(filterBox(page)).toHaveValue("Drop_While");
  await expect(page.getByRole("rowheader")).toHaveText(["itertools.dropwhile"]);
});

test("the filter falls back on notes, and says when nothing matches", async ({ page }) => {
  await page.goto("from/lodash/?q=falsy");
  await expect(page.getByRole("rowheader")).toHaveText(["_.compact"]);

  const count = page.getByRole("main").getByRole("status");
  await filterBox(page).fill("<img src=x> (.*");
  await expect(count).toHaveText(/^0 of/);
  await expect(page.getByText("Nothing here matches")).toBeVisible();
  await filterBox(page).fill("");
  await expect(count).toHaveText(`${await page.getByRole("rowheader").count()} names`);
});

test("an intent page leads from the home page to a method", async ({ page }) => {
  await page.goto("./");
  await follow(page, /keep only some items Filter/);
  await expect(page.getByRole("heading", { level: 2 }).first()).toHaveText("Which one?");
  await expect(rowOf(page, "filter(")).toContainText("[3, 3, 4, 2, 2, 4]");
  await expect(rowOf(page, "takeWhile(")).toContainText("9 read and left out; 2 never read");
  await expect(rowOf(page, "dedup(")).toContainText("3 in the result; 3 read and left out");
  await expect(rowOf(page, "takeWhile(predicate)")).toContainText(
    "At the first item that fails the test",
  );

  await follow(page, /^skipWhile$/);
  await expect(page).toHaveURL(/\/adapters\/skip-while\/$/);
});

test("fold, reduce and scan share a table", async ({ page }) => {
  await page.goto("goals/accumulate/");
  const cells = (call: string) => rowOf(page, call).getByRole("cell");
  await expect(cells("fold(")).toHaveText(['">abc"', '">"']);
  await expect(cells("reduce(")).toHaveText(['"abc"', "undefined"]);
  await expect(cells("scan(")).toHaveText(['[">a", ">ab", ">abc"]', "[]"]);
});

test("every intent page is whole at 320 px", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto("goals/filter/");
  const urls = await page
    .locator('nav[aria-label="Goals"] a[href*="/goals/"]')
    .evaluateAll((links: HTMLAnchorElement[]) => links.map((link) => link.href));
  expect(urls.length).toBeGreaterThan(20);
  for (const url of urls) {
    await page.goto(url);
    const cut = await page
      .locator("main :is(.card, tbody th, td)")
      .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth + 1).length);
    expect(cut, url).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), url).toBe(320);
  }
});

const SAMPLES = [
  "goals/filter/",
  "goals/compare/",
  "goals/from-stream/",
  "choose/list/keep/",
  "choose/list/find/extreme/",
  "choose/list/add/choices/combinations-with-replacement/",
  "from/",
  "from/javascript/?q=re",
  "from/csharp/#name-MaxBy",
];

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 320],
] as const) {
  for (const url of SAMPLES) {
    test(`${url} is accessible and fits, ${colorScheme} at ${width} px`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await page.goto(url);
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  }
}
