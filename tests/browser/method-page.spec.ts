import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { builtPages, isMethodPage } from "./support/site.ts";

const WIDE = { width: 1280, height: 800 };
const NARROW = { width: 320, height: 640 };

const onThisPage = (page: Page) => page.getByRole("navigation", { name: "On this page" });
const section = (page: Page, id: string) => page.locator(`#${id} ~ dl`).first();
const box = async (locator: Locator) => (await locator.first().boundingBox())!;

const openAll = (page: Page) =>
  page
    .locator("main details")
    .evaluateAll((all) => all.forEach((it) => it.setAttribute("open", "")));

test("every method page lists its sections in order, and has a time and errors", () => {
  for (const url of builtPages().filter(isMethodPage)) {
    const html = readFileSync(`dist/site/${url}index.html`, "utf8");
    const article = html.slice(html.indexOf("<article"), html.indexOf("</article>"));
    const [list] = /<nav aria-label="On this page".*?<\/nav>/s.exec(article)!;
    const linked = [...list.matchAll(/href="#(.*?)"/g)].map(([, id]) => id);
    const present = [...article.matchAll(/<h2 id="(.*?)"|id="(example|which-to-take)"/g)];
    expect(linked, url).toEqual(present.map(([, heading, other]) => heading ?? other));
    expect(new Set(linked).size, url).toBe(linked.length);
    expect(linked, url).toContain("throws");
    expect(article, url).toMatch(/>Time(, at worst)?<\/dt>/);
  }
});

test.describe("on a wide screen", () => {
  test.use({ viewport: WIDE, javaScriptEnabled: false });

  test("the example, its picture and the facts share the first screen", async ({ page }) => {
    await page.goto("adapters/take-while/");
    for (const part of [".snippet", ".picture", ".facts"]) {
      await expect(page.locator(part).first()).toBeInViewport({ ratio: 0.95 });
    }
    const example = await box(page.locator(".snippet"));
    expect((await box(page.locator(".facts"))).x).toBeGreaterThan(example.x + example.width);
  });

  test("the links stay in view, and lead to their sections", async ({ page }) => {
    await page.goto("adapters/take-while/");
    await onThisPage(page).getByRole("link", { name: "Throws" }).click();
    await expect(page.getByRole("heading", { name: "Throws" })).toBeInViewport();
    await expect(onThisPage(page)).toBeInViewport({ ratio: 1 });
  });

  test("the plain signature comes first, and the rest on request", async ({ page }) => {
    await page.goto("adapters/take-while/");
    const signatures = page.locator(".signatures");
    await expect(signatures.locator("code:visible")).toHaveText([
      "takeWhile(predicate: (item: T) => boolean): Iter<T>",
    ]);
    await signatures.getByText("Full types").click();
    await expect(signatures.getByText("item is U")).toBeVisible();
    await expect(signatures.getByText("can be cloned if its input can")).toBeVisible();
  });

  test("a parameter has its type, meaning and default", async ({ page }) => {
    await page.goto("constructors/range/");
    await expect(section(page, "parameters").locator("div").last()).toHaveText(
      /step\s*number\s*optional\s*What to add.*Default:\s*1/s,
    );
  });

  test("an error opens to show its real message", async ({ page }) => {
    await page.goto("adapters/zip-eq/");
    const errors = section(page, "throws").locator("div").first();
    await expect(errors.locator("dt")).toHaveText("RangeError");
    await errors.getByText("One sequence ends before the other").click();
    await expect(errors.getByText(/^zipEq: /)).toBeVisible();
  });

  for (const width of [1000, 1280, 1920]) {
    test(`pages start at one left edge at ${width} px`, async ({ page }) => {
      await page.setViewportSize({ ...WIDE, width });
      const edges = new Set<number>();
      for (const url of [
        "adapters/combinations-with-replacement/",
        "constructors/args/",
        "other/len/",
      ]) {
        await page.goto(url);
        edges.add((await box(page.locator("h1"))).x);
      }
      expect(edges.size).toBe(1);
    });
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: NARROW, javaScriptEnabled: false });

  test("the facts follow the picture", async ({ page }) => {
    await page.goto("adapters/take-while/");
    const tops = [];
    for (const part of [".snippet", ".picture", ".facts", "#parameters", "#in-practice"]) {
      tops.push((await box(page.locator(part))).y);
    }
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
  });

  for (const url of ["consumers/fold/", "guides/async/", "how-to/total-by-group/"]) {
    test(`the links of /${url} unfold`, async ({ page }) => {
      await page.goto(url);
      await expect(onThisPage(page).getByRole("link")).toHaveCount(0);
      await onThisPage(page).getByText("On this page").click();
      await onThisPage(page).getByRole("link").last().click();
      await expect(page.locator(":target")).toBeInViewport();
    });
  }
});

for (const colorScheme of ["light", "dark"] as const) {
  for (const url of ["constructors/async-lines/", "adapters/inner-join/"]) {
    test(`/${url} with everything open is whole and passes axe, ${colorScheme}`, async ({
      page,
    }) => {
      await page.setViewportSize(NARROW);
      await page.emulateMedia({ colorScheme });
      await page.goto(url);
      await openAll(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(NARROW.width);
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    });
  }
}

test("paper gets the facts, and neither the links nor the closed types", async ({ page }) => {
  await page.setViewportSize(WIDE);
  await page.emulateMedia({ media: "print" });
  await page.goto("adapters/take-while/");
  await expect(page.locator(".facts")).toBeVisible();
  await expect(onThisPage(page)).toHaveCount(0);
  await expect(page.getByText("Full types")).toBeHidden();
});
