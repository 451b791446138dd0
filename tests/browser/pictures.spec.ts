import { gzipSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";
import { isPictured, isTimed } from "../../src/features/pictures/pages.ts";
import { loadContent } from "../../src/reference/content.ts";

const picture = (page: Page) => page.locator("step-picture");
const caption = (page: Page) => picture(page).locator(".caption");
const button = (page: Page, name: string) => picture(page).getByRole("button", { name });
const outputs = (page: Page) => picture(page).locator(".chip.made > text:visible");

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the picture is whole, described, and has no controls", async ({ page }) => {
    await page.goto("adapters/take-while/");
    await expect(picture(page).getByRole("img")).toHaveAccessibleName(
      /true for 3 and 4, .* keeps them.* false for 9, .* drops that item.* before it reads 2/,
    );
    await expect(outputs(page)).toHaveText(["3", "4"]);
    await expect(picture(page).locator(".foot span")).toHaveText(["kept", "dropped", "never read"]);
    await expect(picture(page).getByRole("button")).toHaveCount(0);
  });
});

test("Step goes through the pulls by keyboard, and Show all ends it", async ({ page }) => {
  await page.goto("adapters/take-while/");
  await button(page, "Step").press("Enter");
  await expect(caption(page)).toHaveText(
    "1 of 6 takeWhile reads 3. The callback returns true for 3.",
  );
  await expect(outputs(page)).toHaveCount(0);
  await page.keyboard.press("Space");
  await expect(caption(page)).toHaveText("2 of 6 takeWhile gives 3.");
  await expect(outputs(page)).toHaveText(["3"]);
  await button(page, "Show all").press("Enter");
  await expect(outputs(page)).toHaveText(["3", "4"]);
  await expect(caption(page)).toBeEmpty();
  await expect(button(page, "Step")).toBeFocused();
});

test("Play can be paused, stops at the end, and starts again", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.goto("adapters/take-while/");
  await page.clock.pauseAt(3_600_000);
  await button(page, "Play").click();
  await page.clock.runFor(1500);
  await button(page, "Pause").click();
  await page.clock.runFor(10_000);
  await expect(caption(page)).toContainText("2 of 6");
  await button(page, "Play").click();
  await page.clock.runFor(60_000);
  await expect(caption(page)).toContainText("6 of 6");
  await button(page, "Play").click();
  await expect(caption(page)).toContainText("1 of 6");
});

for (const reducedMotion of ["reduce", "no-preference"] as const) {
  test(`motion follows the setting ${reducedMotion}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion });
    await page.goto("adapters/take/");
    await button(page, "Step").click({ clickCount: 2 });
    await expect(picture(page).locator(".made.now")).toHaveCSS(
      "animation-name",
      reducedMotion === "reduce" ? "none" : "picture-arrive",
    );
  });
}

test("a match in the other sequence is drawn at the step that finds it", async ({ page }) => {
  await page.goto("adapters/difference/");
  const lines = picture(page).locator(".wire.match:visible");
  await expect(lines).toHaveCount(2);
  await button(page, "Step").click({ clickCount: 5 });
  await expect(lines).toHaveCount(0);
  await button(page, "Step").click();
  await expect(caption(page)).toContainText("It matches 2 in the other input. 2 is dropped.");
  await expect(lines).toHaveCount(1);
});

test("in the laziness guide, an item reaches the end before the next starts", async ({ page }) => {
  await page.goto("guides/laziness/");
  await button(page, "Step").click({ clickCount: 5 });
  await expect(caption(page)).toContainText("take passes 20 to collect.");
  await expect(outputs(page)).toHaveText(["2", "20", "20"]);
  await button(page, "Step").click();
  await expect(caption(page)).toContainText("filter reads 3.");
});

test("a picture with a time axis steps from moment to moment", async ({ page }) => {
  await page.goto("adapters/map-concurrent/");
  const calls = picture(page).locator(".bar:visible");
  await expect(calls).toHaveCount(4);
  await button(page, "Step").click();
  await expect(calls).toHaveText(["4", "1"]);
  await button(page, "Step").click();
  await expect(caption(page)).toContainText("At 100 ms, the callback for 1 finishes");
  await expect(calls).toHaveText(["4", "1", "2"]);
  await expect(outputs(page)).toHaveCount(0);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`no axe violation in the ${colorScheme} theme, at rest or part-way`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const check = async () =>
      expect((await new AxeBuilder({ page }).include("step-picture").analyze()).violations).toEqual(
        [],
      );
    for (const path of ["consumers/rfind/", "guides/laziness/", "guides/async/"]) {
      await page.goto(path);
      await check();
      await button(page, "Step").click({ clickCount: 2 });
      await check();
    }
  });
}

test("every picture is small, unindexed, and legible at 320 px", async ({ page, request }) => {
  const pages = loadContent(process.cwd()).methods.filter(
    (each) => isPictured(each) || isTimed(each),
  );
  await page.setViewportSize({ width: 320, height: 700 });
  await page.goto("adapters/take/");
  for (const url of [...pages.map(({ url }) => url), "/guides/laziness/", "/guides/async/"]) {
    const source = await (await request.get(url.slice(1))).text();
    const html = /<step-picture.*<\/step-picture>/s.exec(source)?.[0] ?? "";
    expect(html, url).toMatch(/^<step-picture[^]*?data-pagefind-ignore/);
    expect(gzipSync(html).length, url).toBeLessThan(3000);

    // Swapping the markup into one page is much quicker than visiting each.
    const measured = await picture(page).evaluate((old, html) => {
      const parent = old.parentElement!;
      old.outerHTML = html;
      const card = parent.querySelector("step-picture")!;
      const frame = card.getBoundingClientRect();
      const shown = [...card.querySelectorAll<SVGSVGElement>(".drawing")].filter(
        (svg) => svg.clientWidth > 0,
      );
      const outside = [...card.querySelectorAll("text")].filter((text) => {
        const { left, right, width } = text.getBoundingClientRect();
        return width > 0 && (left < frame.left || right > frame.right);
      });
      return {
        scales: shown.map((svg) => svg.clientWidth / svg.viewBox.baseVal.width),
        outside: outside.map((text) => text.textContent),
      };
    }, html);
    expect(measured.outside, url).toEqual([]);
    expect(measured.scales, url).toHaveLength(1);
    expect(measured.scales[0], url).toBeGreaterThan(0.8);
  }
});
