import { expect, type Page, test } from "@playwright/test";
import { ONE_OF_EACH } from "./support/page-kinds.ts";

/** The room between the margins of an A4 sheet, upright and on its side. */
const PAPER_WIDTHS = [718, 1047];

/** Runs in the page. Lists what is cut off, by its own box or by the edge of the paper. */
function cutOff(): string[] {
  return [...document.querySelectorAll("main *:not(svg *, .visually-hidden, textarea)")]
    .filter((element) => element.checkVisibility() && element.clientWidth > 1)
    .filter((element) => {
      const isClipped =
        getComputedStyle(element).overflow !== "visible" &&
        (element.scrollWidth > element.clientWidth + 1 ||
          element.scrollHeight > element.clientHeight + 1);
      return isClipped || element.getBoundingClientRect().right > innerWidth + 1;
    })
    .map((element) => element.outerHTML.slice(0, 100));
}

const print = (page: Page) => page.emulateMedia({ media: "print" });

test.use({ colorScheme: "dark" });

for (const url of ONE_OF_EACH) {
  test(`/${url} prints whole, dark on white, and without controls`, async ({ page }) => {
    await page.goto(url);
    await page.evaluate(() => (document.documentElement.dataset.theme = "dark"));
    await print(page);
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
    await expect(page.locator("main")).toHaveCSS("color", "rgb(28, 32, 40)");
    await expect(page.locator("h1")).toBeVisible();
    const controls = "body > header, button, [role=switch], [type=radio], nav:not(.printed)";
    await expect(page.locator(controls).filter({ visible: true })).toHaveCount(0);
    for (const width of PAPER_WIDTHS) {
      await page.setViewportSize({ width, height: 1000 });
      expect(await page.evaluate(cutOff), `at ${width} px`).toEqual([]);
      const column = (await page.locator("h1").boundingBox())!;
      expect(column.x, "no room is kept for a sidebar").toBeLessThan(200);
    }
  });
}

test("a picture that is being stepped through prints whole, on one sheet", async ({ page }) => {
  await page.goto("adapters/take-while/");
  const picture = page.locator("step-picture").first();
  const outputs = picture.locator(".chip.made > text:visible");
  await picture.getByRole("button", { name: "Step" }).click();
  await expect(outputs).toHaveCount(0);
  await print(page);
  await expect(outputs).toHaveText(["3", "4"]);
  await expect(picture).toHaveCSS("break-inside", "avoid");
});

test("long lines in the editor wrap", async ({ page }) => {
  await page.goto("playground/");
  await page.getByRole("textbox", { name: "Code" }).fill(`// ${"word ".repeat(80)}\n`.repeat(20));
  await page.setViewportSize({ width: 718, height: 1000 });
  await print(page);
  expect(await page.evaluate(cutOff)).toEqual([]);
});
