import { expect, test } from "@playwright/test";
import {
  button,
  clipboardText,
  editor,
  expectAccessible,
  expectCode,
  expectNoSidewaysScroll,
  output,
  printed,
  run,
  write,
} from "./support/runner.ts";

// Readers hold links like this one. It must open in every release, so never change it.
const LINK =
  "playground/#v1.ehvhx6.aW1wb3J0IHsgY2hhcnMgfSBmcm9tICJpdGVyd2lzZSI7CmNvbnNvbGUubG9nKGNoYXJzKCJh8J-mgGI_Pn4iKS5yZXYoKS5jb2xsZWN0KFN0cmluZykpOw";
const SHARED =
  'import { chars } from "iterwise";\nconsole.log(chars("a🦀b?>~").rev().collect(String));';
const DRAFT = 'console.log("draft");';

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("the first example runs from the keyboard", async ({ page }) => {
  await page.goto("playground/");
  await editor(page).press("ControlOrMeta+Enter");
  await expect(page.getByRole("region", { name: "Output" })).toContainText("12321");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("log")).toBeFocused();
});

test("a version 1 link opens, and runs only when Run is pressed", async ({ page }) => {
  await page.goto(LINK, { waitUntil: "networkidle" });
  await expectCode(page, SHARED);
  await expect(page.locator("iframe")).toHaveCount(0);
  await expect(output(page)).toHaveAttribute("data-state", "idle");
  await run(page);
  await expect(printed(page)).toHaveText(["~>?b🦀a"]);
});

test("a version 1 draft opens", async ({ page }) => {
  await page.goto("playground/");
  await page.evaluate(() =>
    localStorage.setItem("iterwise:playground", '{"version":1,"code":"console.log(\\"draft\\");"}'),
  );
  await page.reload();
  await expectCode(page, DRAFT);
});

test("Share makes a link that opens the code for someone else", async ({ page, browser }) => {
  await page.goto("playground/");
  await write(page, SHARED);
  await button(page, "Share").click();
  await expect(button(page, "Copied")).toBeVisible();
  const link = await clipboardText(page);
  await expect(page.getByLabel("Share link")).toHaveValue(link);
  const theirs = await browser.newPage();
  await theirs.goto(link);
  await expectCode(theirs, SHARED);
  await theirs.close();
});

test("a link, and edits to it, leave the reader's draft alone", async ({ page }) => {
  await page.goto("playground/");
  await write(page, DRAFT);
  await page.goto(LINK);
  await editor(page).press("ControlOrMeta+z");
  await expectCode(page, SHARED);
  await write(page, "changed;");
  await page.getByRole("link", { name: "Skip to content" }).press("Enter");
  await page.reload();
  await expectCode(page, "changed;");
  await expect(page.getByText("You have edited this link's code")).toBeVisible();

  await page.getByRole("link", { name: "Back to my draft" }).click();
  await expectCode(page, DRAFT);
  await page.goBack();
  await expectCode(page, "changed;");
  await button(page, "Reset").click();
  await expectCode(page, SHARED);
  await page.goBack();
  await expectCode(page, DRAFT);
});

test("a link that cannot be opened says why, and shows the draft", async ({ page }) => {
  await page.goto("playground/");
  await write(page, DRAFT);
  for (const [link, message] of [
    [LINK.slice(0, -8), "damaged"],
    [`playground/#v1.x.${"A".repeat(100_000)}`, "too large"],
    ["playground/#v2.x.x", "newer version"],
  ] as const) {
    await page.goto(link);
    await expect(page.getByRole("alert")).toContainText(message);
    await expectCode(page, DRAFT);
  }
});

test("code too large for a link is refused by Share", async ({ page }) => {
  await page.goto("playground/");
  await write(page, `// ${"x".repeat(48_000)}`);
  await button(page, "Share").click();
  await expect(page.getByRole("alert")).toContainText("too large for a link");
  await expect(page.getByLabel("Share link")).toBeHidden();
});

test("constructors and methods are completed, with their import and summary", async ({ page }) => {
  const selected = page.getByRole("option", { selected: true });
  await page.goto("playground/");
  await write(page, "1;\n");
  await page.keyboard.type("rangeIncl");
  await selected.filter({ hasText: "rangeInclusive" }).click();
  await page.keyboard.type("(1, 5).stepB");
  await expect(selected).toHaveText(/^stepBy\(\w+\)$/);
  await expect(page.locator(".cm-completionInfo")).toHaveText(/\w+ \w+.*\.$/);
  await expectAccessible(page);
  await selected.click();
  await expectCode(
    page,
    'import { rangeInclusive } from "iterwise";\n1;\nrangeInclusive(1, 5).stepBy',
  );
  await page.keyboard.type("(2).co");
  await expect(selected).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(editor(page)).not.toBeFocused();
});

test("it is whole and accessible at 320 px", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(LINK);
  await write(
    page,
    'console.log("wide".repeat(50));\nfor (let n = 0; n < 40; n++) console.log(n);\nmissing;',
  );
  await run(page, "threw");
  await button(page, "Share").click();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
