import { expect, type Locator, type Page, test } from "@playwright/test";
import { loadContent } from "../../src/reference/content.ts";
import { searchBox } from "./support/site.ts";

const { intents } = loadContent(process.cwd());
const map = (page: Page) => page.getByRole("navigation", { name: "Methods by goal" });
const boxOf = async (element: Locator) => (await element.boundingBox())!;

test("the first screen has every intent, some how-tos and the catalogue's start", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto("");
  await expect(map(page).locator("li > a b")).toHaveText(intents.map(({ title }) => title));
  await expect(map(page)).toBeInViewport({ ratio: 1 });
  const howTos = page.getByRole("navigation", { name: "Common tasks" });
  await expect(howTos).toBeInViewport({ ratio: 1 });
  expect(await howTos.getByRole("link").count()).toBeGreaterThan(4);
  await expect(page.getByRole("heading", { name: "Adapters" })).toBeInViewport();
});

test("filter and map come before any constructor", async ({ page }) => {
  await page.goto("");
  const urls = await page
    .locator("[data-origin] a")
    .evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  expect(urls[0]).toBe("/adapters/filter/");
  expect(urls.indexOf("/adapters/map/")).toBeLessThan(urls.indexOf("/constructors/iter/"));
});

test("on a phone the map comes straight after the search box", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.goto("");
  const [search, below] = [await boxOf(searchBox(page)), await boxOf(map(page))];
  expect(below.y - (search.y + search.height)).toBeGreaterThan(0);
  expect(below.y - (search.y + search.height)).toBeLessThan(24);
  await expect(map(page).getByRole("link", { name: "map", exact: true })).toBeInViewport();
});

test("an intent leads to its part of the catalogue, and a name to its page", async ({ page }) => {
  await page.goto("");
  // With these on, every method of the intent is hidden.
  for (const name of ["Hide nightly", "Hide itertools", "Hide extra"]) {
    await page.getByRole("switch", { name }).check();
  }
  await map(page)
    .getByRole("link", { name: /^Group/ })
    .click();
  await expect(page.getByRole("heading", { name: /Group\s→/ })).toBeInViewport();
  await map(page).getByRole("link", { name: "flatMap" }).click();
  await expect(page).toHaveURL(/\/adapters\/flat-map\/$/);
});
