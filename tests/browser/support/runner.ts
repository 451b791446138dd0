import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";

type Scope = Page | Locator;

export const button = (scope: Scope, name: string) =>
  scope.getByRole("button", { name, exact: true });
export const editor = (scope: Scope) => scope.getByRole("textbox", { name: "Code", exact: true });
export const output = (scope: Scope) => scope.locator(".run-output");
export const printed = (scope: Scope) => output(scope).locator("samp");

export async function expectCode(scope: Scope, code: string) {
  await expect
    .poll(async () => (await editor(scope).locator(".cm-line").allTextContents()).join("\n"))
    .toBe(code);
}

export async function write(scope: Scope, code: string) {
  await editor(scope).press("ControlOrMeta+a");
  await editor(scope).page().keyboard.insertText(code);
}

/** Presses Run and waits for the run to end in the given way. */
export async function run(scope: Scope, ending = "finished") {
  await button(scope, "Run").click();
  await expect(output(scope)).toHaveAttribute("data-state", ending);
}

export async function writeAndRun(scope: Scope, code: string, ending?: string) {
  await write(scope, code);
  await run(scope, ending);
}

export const clipboardText = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

export async function expectAccessible(page: Page, within = ".snippet") {
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).include(within).exclude("iframe");
    expect((await axe.analyze()).violations).toEqual([]);
  }
}

export async function expectNoSidewaysScroll(page: Page) {
  const root = page.locator("html");
  expect(await root.evaluate((html) => html.scrollWidth - html.clientWidth)).toBe(0);
}
