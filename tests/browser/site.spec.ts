import { expect, test } from "@playwright/test";
import { loadContent } from "../../src/reference/content.ts";
import { results, searchBox } from "./support/site.ts";

const { methods } = loadContent(process.cwd());

test("the home page lists every method", async ({ page }) => {
  await page.goto("");
  const links = page.locator("[data-origin] a");
  const urls = await links.evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  expect(urls).toEqual(methods.map(({ url }) => url));
});

test("the switches work and are remembered", async ({ page }) => {
  await page.goto("");
  const row = (url: string) => page.locator(`[data-origin] a[href='${url}']`);
  await expect(row("/adapters/take/").getByText("n: number")).toBeHidden();
  for (const name of ["Hide nightly", "Hide itertools", "Hide extra", "Show signatures"]) {
    await page.getByRole("switch", { name }).check();
  }
  await page.reload();
  await expect(page.getByRole("switch", { checked: true })).toHaveCount(4);
  await expect(row("/consumers/mean/")).toBeHidden();
  await expect(row("/adapters/intersperse/")).toBeHidden();
  await expect(row("/adapters/chunks/")).toBeHidden();
  await expect(row("/adapters/take/").getByText("n: number")).toBeVisible();
});

test("settings stored in format 1 still apply, and damaged ones do no harm", async ({ page }) => {
  const reloadWith = async (stored: string) => {
    await page.evaluate((text) => localStorage.setItem("iterwise:settings", text), stored);
    await page.reload();
  };
  await page.goto("");
  await reloadWith(
    '{"version":1,"theme":"dark","hideNightly":true,"hideItertools":false,"showSignatures":true}',
  );
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(page.getByRole("switch", { checked: true })).toHaveCount(2);
  await page.getByRole("switch", { name: "Hide extra", checked: false }).check();
  expect(await page.evaluate(() => localStorage.getItem("iterwise:settings"))).toBe(
    '{"version":1,"theme":"dark","hideNightly":true,"hideItertools":false,"showSignatures":true,"hideExtra":true}',
  );
  await reloadWith("{oops");
  await page.getByRole("switch", { name: "Hide nightly" }).check();
  await page.reload();
  await expect(page.getByRole("switch", { checked: true })).toHaveCount(1);
});

test("the theme follows the system until it is switched", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("");
  const background = () =>
    page.locator("body").evaluate((body) => getComputedStyle(body).backgroundColor);
  const dark = await background();
  await page.getByRole("button", { name: "Dark theme", pressed: true }).click();
  await page.goto("adapters/take/");
  await expect(page.getByRole("button", { name: "Dark theme", pressed: false })).toBeVisible();
  expect(await background()).not.toBe(dark);
});

test("a method page has its trail, its neighbours and its facts", async ({ page }) => {
  await page.goto("adapters/take-while/");
  const links = (name: string) => page.getByRole("navigation", { name }).getByRole("link");
  await expect(links("Breadcrumb")).toHaveText(["Catalogue", "Adapters", "Filter"]);
  await expect(links("Previous and next")).toHaveText([/filterOk$/, /takeWhileInclusive$/]);
  await expect(links("Related methods").filter({ hasText: "skipWhile" })).toBeVisible();
  await expect(page.getByText("AsyncIter has takeWhile too")).toBeVisible();
  await page.goto("adapters/rev/");
  await expect(page.locator("dl div", { hasText: "Async form" }).locator("dd")).toHaveText("No");
});

test("types show on hover, and a copy is exactly the source", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const { url, snippets } = methods.find(({ name }) => name === "takeWhile")!;
  await page.goto(url);
  await page.locator("pre [data-type]", { hasText: "takeWhile" }).first().hover();
  await expect(page.getByRole("tooltip")).toContainText("predicate: (item: number) => Truthy");
  for (const [index, { code }] of snippets.entries()) {
    await page.locator("[data-action=copy]").nth(index).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
  }
});

test("a missing page answers 404 and offers search", async ({ page }) => {
  expect((await page.goto("adapters/nope/"))?.status()).toBe(404);
  await searchBox(page).fill("flatten");
  await expect(results(page).first()).toHaveAttribute("href", "/adapters/flatten/");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("one can browse to a method and read it, with no dead buttons", async ({ page }) => {
    await page.goto("");
    await page.getByRole("link", { name: /^takeWhile ?\(/ }).click();
    await expect(page.locator("pre").first()).toContainText("// => [3, 4]");
    await expect(page.getByRole("button")).toHaveCount(0);
  });
});
