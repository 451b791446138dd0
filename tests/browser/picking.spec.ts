import { globSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { loadContent } from "../../src/reference/content.ts";

const { methods } = loadContent(process.cwd());
const MAX_VARIANTS = ["maxByKey", "maxBy", "maxSet", "maxSetByKey", "maxSetBy"];
const ACCUMULATE_TOPICS = [
  "Into collections",
  "One number or string",
  "Largest or smallest",
  "For each key",
  "Your own function",
];

const link = (within: Page | Locator, name: string) =>
  within.getByRole("link", { name, exact: true });
const itemWith = (page: Page, name: string) =>
  page.getByRole("listitem").filter({ has: link(page, name) });
const hide = (page: Page, origin: string) =>
  page.getByRole("switch", { name: `Hide ${origin}` }).check();
const topOf = async (element: Locator) => (await element.boundingBox())!.y;

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the catalogue shows a family once, and each variant as a link with its name", async ({
    page,
  }) => {
    await page.goto("");
    const family = itemWith(page, "maxBy");
    await expect(family.getByRole("link").first()).toHaveAccessibleName(/^max ?\(\) Gives the/);
    await expect(family.getByRole("link")).toHaveCount(1 + MAX_VARIANTS.length);

    const variants = methods.filter(({ name, family }) => family && family.head !== name);
    expect(variants.length).toBeGreaterThan(100);
    for (const { name, url } of variants) {
      const variant = page.locator(`[data-origin] a[href="${url}"]`);
      await expect(variant).toBeVisible();
      await expect(variant).toHaveAccessibleName(name);
    }
  });

  test("the side list has subheadings, and marks a variant beside its head", async ({ page }) => {
    await page.goto("consumers/max-set/");
    const side = page.getByRole("navigation", { name: "Related methods" });
    for (const topic of ACCUMULATE_TOPICS) await expect(side.getByText(topic)).toBeVisible();
    const families = side.getByRole("list", { name: "Largest or smallest" }).getByRole("listitem");
    await expect(families).toHaveCount(3);
    await expect(families.first().getByRole("link")).toHaveText(["max", ...MAX_VARIANTS]);
    await expect(side.locator("[aria-current=page]")).toHaveText("maxSet");
  });

  test("a subheading of the catalogue leads to its tables", async ({ page }) => {
    await page.goto("");
    await link(page, "For each key").click();
    await expect(page).toHaveURL(/\/goals\/accumulate\/#by-key$/);
    await expect(page.getByRole("heading", { level: 3 })).toHaveText(ACCUMULATE_TOPICS);
    await expect(page.getByRole("heading", { name: "For each key" })).toBeInViewport();
    await expect(page.getByRole("row", { name: /^keyBy ?\(size\)/ })).toBeInViewport();
  });

  test("the chooser shows a family once, and a click on a variant's words leads to it", async ({
    page,
  }) => {
    await page.goto("choose/list/find/extreme/");
    await expect(page.getByRole("list", { name: "Options" }).getByRole("listitem")).toHaveCount(4);
    const family = itemWith(page, "maxBy");
    await expect(family.getByRole("link")).toHaveText([/^the largest/, ...MAX_VARIANTS]);
    await expect(link(family, "maxSet")).toHaveAccessibleDescription(/^all that tie/);

    const words = (await family.getByText("all that tie for the highest").boundingBox())!;
    await page.mouse.click(words.x + 5, words.y + 5);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Use maxSetByKey(key)");
    await expect(itemWith(page, "maxByKey")).toContainText(
      "when you compare the items by a field or a score",
    );
  });

  test("a header lists what can be called next, and opens to the types", async ({ page }) => {
    await page.goto("consumers/into-grouping-map-by/");
    const brought = page.locator("header details", { hasText: "Then you can call" });
    await expect(brought.locator("summary")).toContainText("sum() product() fold(init, f)");
    await expect(brought.getByText("Adds up the values of each key.")).toBeHidden();
    await brought.locator("summary").press("Enter");
    await expect(brought.getByText("Adds up the values of each key.")).toBeVisible();
  });
});

test("a family's pages share one table, after the first example", async ({ page }) => {
  const table = page.getByRole("table", { name: "Which to take" });
  await page.goto("consumers/max/");
  const rows = await table.getByRole("row").allTextContents();
  expect(rows).toHaveLength(2 + MAX_VARIANTS.length);

  await link(page, "6 variants ↓").click();
  await expect(table).toBeInViewport();
  await table.getByRole("link", { name: /^maxByKey/ }).click();
  await expect(table.locator("[aria-current=page]")).toHaveText("maxByKey(key)");
  await expect(table.getByRole("row")).toHaveText(rows);
  expect(await topOf(table)).toBeGreaterThan(await topOf(page.locator("pre").first()));
  expect(await topOf(table)).toBeLessThan(await topOf(page.locator("#in-practice")));

  await page.goto("consumers/mean/");
  await expect(table).toHaveCount(0);
});

test("a family's table stays out of the full-text index", () => {
  const indexed = globSync("dist/site/pagefind/fragment/*")
    .map((file) => gunzipSync(readFileSync(file)).toString())
    .join();
  const { when } = methods.find(({ name }) => name === "max")!.family!.members.at(-1)!;
  expect(indexed).toContain("Gives the item with the largest key");
  expect(indexed).not.toContain(when);
});

test("each switch hides exactly the methods of its origin", async ({ page }) => {
  await page.goto("");
  const hidden: string[] = [];
  for (const origin of ["extra", "itertools", "nightly"]) {
    await hide(page, origin);
    hidden.push(origin);
    const shown = await page
      .locator("[data-origin] a:visible")
      .evaluateAll((links) => links.map((each) => each.getAttribute("href")));
    const expected = methods.filter(({ data }) => !hidden.includes(data.origin));
    expect(shown).toEqual(expected.map(({ url }) => url));
  }
});

test("a variant stands in for a hidden head, and headings over nothing vanish", async ({
  page,
}) => {
  await page.goto("");
  const arrayChunks = page.locator("a[href='/adapters/array-chunks/']");
  const subheading = page.getByRole("heading", { name: "Against another list" });
  const intent = page.getByRole("heading", { name: /Group\s→/ });
  await expect(arrayChunks).toHaveAccessibleName("arrayChunks");

  await hide(page, "itertools");
  await expect(arrayChunks).toHaveAccessibleName(/^arrayChunks ?\(size\).*Cuts into groups/);
  await expect(subheading).toBeVisible();
  await hide(page, "extra");
  await expect(subheading).toBeHidden();
  await expect(intent).toBeVisible();
  await hide(page, "nightly");
  await expect(intent).toBeHidden();
});

test("variants have their signatures too, even at 320 px", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto("");
  await page.getByRole("switch", { name: "Show signatures" }).check();
  await expect(page.getByText("maxSetBy(compare: (a: T, b: T) => number): T[]")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("an extra is labelled, and its label leads to what it means", async ({ page }) => {
  await page.goto("");
  const labels = page.locator("[data-origin]").getByText("extra", { exact: true });
  await expect(labels.filter({ visible: true })).toHaveCount(
    methods.filter(({ data }) => data.origin === "extra").length,
  );
  await page.goto("consumers/mean/");
  await page.getByRole("link", { name: /^extra ?: added by Iterwise/ }).click();
  await expect(page.getByText(/^Added by Iterwise/)).toBeInViewport();
});

/** Each path is the words that a newcomer would look for, one question after another. */
const EVERYDAY: Record<string, string[]> = {
  mean: ["a list", "average", "average", "sum divided"],
  shuffled: ["a list", "shuffle", "random"],
  sample: ["a list", "at random", "at random"],
  difference: ["two or more", "difference", "not in the second"],
  intersection: ["a list", "keep some", "another list", "in both"],
  innerJoin: ["two or more", "join them on an id"],
  intoGroupingMapBy: ["a list", "group it", "total for each"],
  keyBy: ["a list", "by id", "by their id"],
  skipLast: ["a list", "drop the rest", "all but the last", "all but the last"],
  divide: ["a list", "equal parts", "number of parts"],
  traverse: ["a tree", "every node"],
  descending: ["a list", "largest first", "newest first"],
};

for (const [name, path] of Object.entries(EVERYDAY)) {
  test(`the chooser reaches ${name} by everyday words`, async ({ page }) => {
    await page.goto("choose/");
    for (const words of path) {
      const from = page.url();
      const options = page.getByRole("list", { name: "Options" });
      const option = options.locator(".lead, .variant").filter({ hasText: words });
      await option.first().click();
      await page.waitForURL((url) => url.href !== from);
    }
    await expect(page.getByRole("heading", { level: 1 })).toContainText(`Use ${name}(`);
  });
}
