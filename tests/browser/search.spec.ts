import { expect, test } from "@playwright/test";
import {
  builtPages,
  gzipSize,
  isMethodPage,
  recordRequests,
  results,
  searchBox,
} from "./support/site.ts";

test("a goal leads from the home page to a method, by keyboard", async ({ page }) => {
  await page.goto("");
  await page.keyboard.press("/");
  await page.keyboard.type("split a list into batches");
  const best = results(page).first();
  await expect(best).toContainText("chunks(size)");
  await expect(best).toContainText("“batches”");
  await expect(best).toContainText(/chunks\(\d\).* → \[\[/);
  await expect(page.getByRole("search").getByRole("status")).toHaveText(/^\d+ results$/);

  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect(results(page).nth(1)).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("chunks");
});

test("Ctrl-K opens it on a method page, Esc closes it, and Enter takes the best match", async ({
  page,
}) => {
  await page.goto("adapters/take/");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("running total");
  await expect(results(page).first()).toBeVisible();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Escape");
  await expect(results(page)).toHaveCount(0);
  await expect(searchBox(page)).toBeFocused();
  await expect(searchBox(page)).toHaveValue("running total");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/adapters\/scan\/$/);
});

test("every method's name puts its page first", async ({ page }) => {
  await page.goto("search/");
  for (const url of builtPages().filter(isMethodPage)) {
    await searchBox(page).fill(url.split("/")[1]!.replaceAll("-", "_"));
    await expect(results(page).first()).toHaveAttribute("href", `/${url}`);
  }
});

test("full-text hits follow the goal hits, with excerpts and no repeats", async ({ page }) => {
  await page.goto("search/?q=compiler");
  await expect(page.locator(".first-in-text mark").first()).toHaveText(/compil/i);

  await searchBox(page).fill("duplicates");
  await expect(page).toHaveURL(/q=duplicates/);
  await expect(page.locator(".first-in-text mark").first()).toHaveText(/duplicat/i);
  const links = await results(page).evaluateAll((all) =>
    all.map((link) => link.getAttribute("href")),
  );
  expect(links[0]).toBe("/adapters/duplicates/");
  expect(links).toEqual([...new Set(links)]);
});

test("the filter by kind holds for both searches, and survives a reload", async ({ page }) => {
  await page.goto("search/?q=first");
  await page.getByRole("radio", { name: "Adapters" }).check();
  await expect(page).toHaveURL(/kind=adapter/);
  await page.reload();
  await expect(page.locator(".first-in-text")).toBeVisible();
  const links = await results(page).evaluateAll((all) =>
    all.map((link) => link.getAttribute("href")),
  );
  expect(links.filter((link) => !link?.startsWith("/adapters/"))).toEqual([]);
});

test("hover types are not in the full-text index", async ({ page }) => {
  await page.goto("adapters/take-while/");
  await expect(page.locator("[data-type*='source: readonly number[]']").first()).toBeAttached();
  const content = await page.evaluate(async (path) => {
    const { results } = await (await import(path)).search("takeWhile HTTP message blank line");
    return (await results[0].data()).content;
  }, "/pagefind/pagefind.js");
  expect(content).toContain("takeWhile((n)");
  expect(content).not.toContain("source: readonly");
});

test("with no good match it says so and offers the chooser", async ({ page }) => {
  await page.goto("search/?q=banana+smoothie+recipe");
  await expect(page.getByText("Nothing here fits")).toBeVisible();
  await expect(page.getByRole("link", { name: "Answer a few questions" })).toHaveAttribute(
    "href",
    "/choose/",
  );
});

test("a how-to's result shows its answer, and the filter finds how-tos alone", async ({ page }) => {
  await page.goto("search/?q=group+by+category+and+sum+the+amounts");
  await expect(results(page).first()).toHaveAttribute("href", "/how-to/total-by-group/");
  await expect(results(page).first()).toContainText(/intoGroupingMap\(\)\.sum\(\) → Map/);
  await expect(page.locator("[data-note=no-match]")).toBeHidden();
  await page.getByRole("radio", { name: "How-tos" }).check();
  await expect(results(page).and(page.locator(":not([href^='/how-to/'])"))).toHaveCount(0);
  await expect(results(page).first()).toBeVisible();
});

test("a family takes one row, which names its variants", async ({ page }) => {
  await page.goto("search/?q=zip+two+lists");
  await expect(results(page).first()).toContainText("Variants: zipLongest zipEq");
  await expect(page.locator(".first-in-text")).toBeVisible();
  await expect(results(page).and(page.locator("[href='/adapters/zip-longest/']"))).toHaveCount(0);
});

test("a constructor's result is headed by its call alone", async ({ page }) => {
  await page.goto("search/?q=multizip");
  await expect(results(page).first().locator(".method-name")).toHaveText(/^multizip\(/);
  await expect(results(page).first().locator("small")).toHaveCount(0);
});

test("an empty search offers the finder", async ({ page }) => {
  await page.goto("search/");
  await expect(page.getByRole("link", { name: "Find it by example", exact: true })).toBeVisible();
});

test("odd queries stay text", async ({ page }) => {
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  for (const query of ["<img src=x onerror=alert(1)> map <b>", "?!()[]\\", "ab ".repeat(3400)]) {
    await page.goto(`search/?q=${encodeURIComponent(query).replaceAll("%20", "+")}`);
    await expect(page.getByRole("search").getByRole("status")).toHaveText(/result/);
    await expect(searchBox(page)).toHaveValue(query);
    await expect(page.locator("main img")).toHaveCount(0);
  }
  expect(errors).toEqual([]);
});

test("goal search does not wait for Pagefind", async ({ page }) => {
  await page.route("**/pagefind/**", () => {});
  await page.goto("search/?q=remove+duplicates");
  await expect(results(page).first()).toContainText("unique()");
});

for (const missing of ["**/pagefind/**", "**/pagefind-entry.json*", "**/pagefind/index/**"]) {
  test(`when ${missing} is missing there is a message, and goal search still works`, async ({
    page,
    context,
  }) => {
    await context.route(missing, (route) => route.fulfill({ status: 404, body: "" }));
    await page.goto("search/?q=remove+duplicates");
    await expect(page.getByText("Full-text search is unavailable")).toBeVisible();
    await expect(results(page).first()).toContainText("unique()");
  });
}

test("a missing goal index is reported, and tried again", async ({ page }) => {
  await page.route("**/search-index.json", (route) => route.fulfill({ status: 404 }));
  await page.goto("search/?q=zip");
  await expect(page.getByText("Search by goal could not be loaded")).toBeVisible();
  await page.unrouteAll();
  await searchBox(page).fill("pair up two lists");
  await expect(results(page).first()).toContainText("zip(other)");
});

test("search loads on first focus, within 120 kB without Pagefind", async ({ page }) => {
  await page.goto("adapters/take/", { waitUntil: "networkidle" });
  const requests = recordRequests(page);
  const index = page.waitForResponse("**/search-index.json");
  await searchBox(page).focus();
  await index;
  await searchBox(page).fill("zip");
  await expect(results(page).first()).toBeVisible();
  const paths = requests
    .map(({ pathname }) => pathname)
    .filter((path) => !path.includes("pagefind"));
  expect(paths.reduce((total, path) => total + gzipSize(path), 0)).toBeLessThanOrEqual(120_000);
});
