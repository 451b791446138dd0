import { expect, test } from "@playwright/test";
import { findBrowser } from "./support/find-browser.ts";
import { ONE_OF_EACH, pagesByKind } from "./support/page-kinds.ts";

// Playwright hides scrollbars, and they are one cause of a shifting edge.
test.use({
  launchOptions: {
    executablePath: await findBrowser(),
    args: ["--disable-quic", "--disable-gpu"],
    ignoreDefaultArgs: ["--hide-scrollbars"],
  },
});

/** Runs in the page. Jumps to each anchor, and lists those that something sticky then covers. */
function coveredAnchors(): string[] {
  const sticky = [...document.querySelectorAll("body *")].filter((element) =>
    ["sticky", "fixed"].includes(getComputedStyle(element).position),
  );
  const covers = (bar: Element, target: Element): boolean => {
    if (bar.contains(target) || target.contains(bar)) return false;
    const [over, under] = [bar.getBoundingClientRect(), target.getBoundingClientRect()];
    const isAcross = over.left < under.right && over.right > under.left;
    return isAcross && over.top <= under.top + 1 && over.bottom > under.top + 1;
  };
  return [...document.querySelectorAll("main [id]:not(svg *)")]
    .filter((target) => target.checkVisibility())
    .filter((target) => {
      target.scrollIntoView();
      return sticky.some((bar) => covers(bar, target));
    })
    .map(({ id }) => id);
}

for (const url of ONE_OF_EACH) {
  test(`no anchor of /${url} lands under a sticky bar`, async ({ page }) => {
    await page.goto(url);
    // A phone, and each width at which something starts to stick.
    for (const width of [375, 960, 1056, 1248, 1600]) {
      await page.setViewportSize({ width, height: 700 });
      expect(await page.evaluate(coveredAnchors), `at ${width} px`).toEqual([]);
    }
  });
}

test("an address with an anchor opens below the bars", async ({ page }) => {
  await page.goto("from/rust/#false-friends");
  const heading = page.getByRole("heading", { name: "False friends" });
  await expect(heading).toBeInViewport();
  const bar = (await page.locator(".sticky-bar").boundingBox())!;
  expect((await heading.boundingBox())!.y).toBeGreaterThanOrEqual(bar.y + bar.height);
});

test("typing in a box that sticks does not scroll the page", async ({ page }) => {
  await page.goto("from/rust/");
  await page.evaluate(() => scrollTo(0, 2000));
  await page.keyboard.press("/");
  await page.keyboard.type("zip");
  expect(await page.evaluate(() => scrollY)).toBe(2000);
});

for (const [kind, urls] of pagesByKind()) {
  test(`${kind} pages start at the same left edge, with a scrollbar or none`, async ({ page }) => {
    // So tall that short pages need no scrollbar, and so wide that the page is centred.
    await page.setViewportSize({ width: 1440, height: 1400 });
    const edges = new Map<number, string>();
    for (const url of urls) {
      await page.goto(url);
      const left = await page.evaluate(
        () => document.querySelector("main h1")!.getBoundingClientRect().left,
      );
      if (!edges.has(left)) edges.set(left, url);
    }
    expect([...edges]).toHaveLength(1);
  });
}
