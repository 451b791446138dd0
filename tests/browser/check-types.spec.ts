import { expect, type Page, test } from "@playwright/test";
import {
  button,
  editor,
  expectAccessible,
  expectCode,
  expectNoSidewaysScroll,
  output,
  run,
  write,
} from "./support/runner.ts";
import { gzipSize, recordRequests } from "./support/site.ts";

const WORKER = "/playground/types-worker.js";
const IMPORTS = 'import { iter } from "iterwise";\n';
const WRONG = `${IMPORTS}const total: string = iter([1]).sum();\niter([1]).nope();`;

const note = (page: Page) => output(page).getByRole("status");
const errors = (page: Page) =>
  page.getByRole("list", { name: "Type errors" }).getByRole("listitem");

async function check(page: Page, state = "checked") {
  await button(page, "Check types").click();
  // TypeScript is slow to start on a busy machine.
  await expect(output(page)).toHaveAttribute("data-state", state, { timeout: 60_000 });
}

test.beforeEach(({ page }) => page.goto("playground/"));

test("TypeScript comes from this site, once, and only when asked for", async ({
  page,
  baseURL,
}) => {
  const requests = recordRequests(page);
  await page.reload({ waitUntil: "networkidle" });
  await run(page);
  expect(requests.map(({ pathname }) => pathname)).not.toContain(WORKER);

  requests.length = 0;
  await check(page);
  await expect(note(page)).toHaveText("No type errors.");
  await check(page);
  const fetched = requests.filter(({ protocol }) => protocol !== "blob:");
  expect(fetched.map(String)).toEqual([new URL(WORKER, baseURL).href]);
  expect(gzipSize(WORKER)).toBeLessThan(1_300_000);
});

test("errors are listed with their lines, and follow the code", async ({ page }) => {
  await write(page, WRONG);
  await check(page);
  await expect(note(page)).toHaveText("2 type errors.");
  await expect(errors(page)).toHaveText([
    /^Line 2 Type 'number' is not/,
    /^Line 3 Property 'nope'/,
  ]);
  await expect(page.locator(".cm-lintRange-error")).toHaveText(["total", "nope"]);

  await button(page, "Line 2").press("Enter");
  await page.keyboard.press("F8");
  await expect(page.locator(".cm-diagnostic")).toContainText("Property 'nope'");
  await page.keyboard.insertText("count");
  await expect(note(page)).toHaveText("1 type error.");

  // The output is Run's from then on, though the editor goes on checking.
  await run(page);
  await write(page, "missing;");
  await expect(page.locator(".cm-lintRange-error")).toHaveText(["missing"]);
  await expect(output(page)).toHaveAttribute("data-state", "finished");
});

test("a name's type is shown to the pointer and to the keyboard", async ({ page }) => {
  const tip = page.locator(".cm-described");
  await write(page, `${IMPORTS}const words = iter(["a"]).take(1);\nwords`);
  await check(page);
  await editor(page).getByText("take").hover();
  await expect(tip).toContainText(/Iter<string.*take\(\w+: number\)/);
  await page.mouse.move(0, 0);
  await expect(tip).toHaveCount(0);
  await editor(page).press("F2");
  await expect(tip).toContainText("const words: Iter<string");
  await page.keyboard.press("Escape");
  await expect(tip).toHaveCount(0);
});

test("completion knows the items' type, and still imports a constructor", async ({ page }) => {
  const selected = page.getByRole("option", { selected: true });
  await write(page, IMPORTS);
  await check(page);
  await editor(page).focus();
  await page.keyboard.type("iter([{ height: 1 }]).map((tree) => tree.");
  await expect(page.getByRole("option")).toHaveText(["height"]);
  await expect(page.locator(".cm-completionInfo")).toContainText("height: number");
  await expectAccessible(page);

  await write(page, IMPORTS);
  await page.keyboard.type("rangeIncl");
  await selected.filter({ hasText: "rangeInclusive" }).click();
  await expectCode(page, 'import { iter, rangeInclusive } from "iterwise";\nrangeInclusive');
});

test("errors and types are text, whole and accessible at 320 px", async ({ page }) => {
  const markup = "<img src=x><b>".repeat(4);
  await page.setViewportSize({ width: 320, height: 640 });
  await write(page, `/** ${markup} */\nconst tag: "${markup}" = 1;`);
  await check(page);
  await expect(errors(page)).toContainText(markup);
  await page.locator(".cm-lintRange-error").hover();
  await expect(page.locator(".cm-described p")).toHaveText(markup);
  await expect(page.locator(".cm-diagnostic")).toContainText(markup);
  await expect(page.locator("code-playground").locator("img[src], b")).toHaveCount(0);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test("it says that it is loading, can be stopped, and is tried again after a failure", async ({
  page,
}) => {
  await page.route(`**${WORKER}`, () => undefined, { times: 1 });
  await check(page, "running");
  await expect(note(page)).toContainText("Loading TypeScript");
  await button(page, "Stop").click();
  await expect(button(page, "Check types")).toBeFocused();

  await page.route(`**${WORKER}`, (route) => route.fulfill({ status: 503 }), { times: 1 });
  await check(page, "unavailable");
  await expect(note(page)).toContainText("could not be loaded");
  await button(page, "Try again").click();
  await expect(note(page)).toHaveText("No type errors.", { timeout: 60_000 });
});

test("a script that was cut short is downloaded again", async ({ page }) => {
  const half = { contentType: "text/javascript", body: "const PROJECT = {" };
  await page.route(`**${WORKER}`, (route) => route.fulfill(half), { times: 1 });
  await check(page, "unavailable");
  await check(page);
});

test("without CodeMirror, errors are still listed", async ({ page }) => {
  await page.route("**/code-mirror*.js", (route) => route.abort());
  await page.reload();
  await write(page, WRONG);
  await check(page);
  await button(page, "Line 3").click();
  await expect(editor(page)).toBeFocused();
  expect(await editor(page).evaluate((area: HTMLTextAreaElement) => area.selectionStart)).toBe(
    WRONG.indexOf("nope"),
  );
});
