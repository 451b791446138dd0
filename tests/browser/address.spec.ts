import { expect, type Page, test } from "@playwright/test";
import { results, searchBox } from "./support/site.ts";

declare global {
  interface Window {
    historyLimit: { changes: number; allowed: number };
  }
}

/** Makes the history throw as WebKit's does. Time stands still until a test moves it on. */
async function openWithLimit(page: Page, url: string, allowed: number): Promise<Error[]> {
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.addInitScript((most) => {
    const limit = (window.historyLimit = { changes: 0, allowed: most });
    for (const method of ["pushState", "replaceState"] as const) {
      const change = history[method].bind(history);
      history[method] = (...args) => {
        if (++limit.changes > limit.allowed) throw new DOMException("Too many", "SecurityError");
        change(...args);
      };
    }
  }, allowed);
  await page.clock.install({ time: 0 });
  await page.goto(url);
  await page.clock.pauseAt(3_600_000);
  return errors;
}

for (const url of ["search/", "from/rust/"]) {
  test(`fast typing on /${url} stays within the limit, and the address catches up`, async ({
    page,
  }) => {
    const errors = await openWithLimit(page, url, 100);
    await page.getByRole("main").getByRole("searchbox").focus();
    for (let key = 0; key < 120; key++) {
      await page.keyboard.press("a");
      await page.clock.runFor(80);
    }
    await page.clock.runFor(400);
    await expect(page).toHaveURL(new RegExp(`\\?q=a{120}$`));
    expect(await page.evaluate(() => window.historyLimit.changes)).toBeLessThan(100);
    expect(errors).toEqual([]);
  });
}

test("Back returns to the last query, even if a result was opened at once", async ({ page }) => {
  await openWithLimit(page, "search/", 100);
  await searchBox(page).pressSequentially("zip");
  await expect(results(page).first()).toHaveAttribute("href", "/adapters/zip/");
  await results(page).first().click();
  await expect(page).toHaveURL(/\/adapters\/zip\/$/);
  await page.goBack();
  await expect(page).toHaveURL(/\?q=zip$/);
});

test("the finder works while the browser refuses, and the address follows later", async ({
  page,
}) => {
  const errors = await openWithLimit(page, "find/", 0);
  await page.getByRole("link", { name: /^Cut into batches/ }).click();
  await expect(page.getByRole("list", { name: "Matches" })).toContainText("chunks(2)");
  await expect(page).toHaveURL(/\/find\/$/);
  await page.evaluate(() => (window.historyLimit.allowed = Infinity));
  await page.clock.runFor(400);
  await expect(page).toHaveURL(/\?input=/);
  expect(errors).toEqual([]);
});
