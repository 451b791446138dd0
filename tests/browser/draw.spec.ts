import { expect, type Locator, type Page, test } from "@playwright/test";
import {
  button,
  editor,
  expectAccessible,
  expectNoSidewaysScroll,
  output,
  printed,
  run,
  write,
} from "./support/runner.ts";
import { recordRequests } from "./support/site.ts";

type Scope = Page | Locator;

const IMPORTS = 'import { asyncIter, iter, range, rangeFrom } from "iterwise";\n';

const picture = (scope: Scope) => output(scope).locator("step-picture");
const note = (scope: Scope) => output(scope).getByRole("status");
const calls = (scope: Scope) => picture(scope).locator(".call");

async function draw(scope: Scope, code?: string, state = "drawn") {
  if (code !== undefined) await write(scope, IMPORTS + code);
  await button(scope, "Draw").click();
  await expect(output(scope)).toHaveAttribute("data-state", state);
}

test.describe("in the playground", () => {
  test.beforeEach(({ page }) => page.goto("playground/", { waitUntil: "networkidle" }));

  test("the first example is drawn and stepped through by keyboard", async ({ page }) => {
    await button(page, "Draw").press("Enter");
    const region = page.getByRole("region", { name: "Output" });
    await expect(region.getByRole("img")).toHaveAccessibleName(/turns 111 into 12321.*202/);
    await expect(printed(page)).toHaveText(["[121, 484, 12321]"]);
    await editor(page).focus();
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press("Tab");
    await expect(button(page, "Step")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(picture(page).locator(".caption")).toContainText(/^1 of \d+ map .*11/);
    await expect(picture(page).locator(".chip.made:visible")).toHaveCount(0);
    await expectAccessible(page);

    await run(page);
    await expect(picture(page)).toHaveCount(0);
  });

  test("nothing of it is downloaded before it is pressed", async ({ page }) => {
    const requests = recordRequests(page);
    const ofDraw = () => requests.filter(({ pathname }) => /\/draw(?:\.|-worker)/.test(pathname));
    await page.reload();
    await run(page);
    expect(ofDraw()).toEqual([]);
    await draw(page);
    expect(ofDraw()).toHaveLength(2);
  });

  test("an endless chain is cut off, and the picture scrolls with the steps", async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await draw(page, "for (const n of rangeFrom(1).map((n) => n * n)) console.log(n);");
    await expect(note(page)).toContainText("cut off after 40 steps");
    await button(page, "Step").click({ clickCount: 40 });
    const current = picture(page).locator(".chip.now");
    await expect(current).toHaveText("400");
    await expect(current).toBeInViewport();
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });

  test("a chain that throws is drawn up to its error", async ({ page }) => {
    await draw(page, 'iter(["1", "{", "3"])\n.map((text) => JSON.parse(text))\n.collect();');
    await expect(output(page).getByRole("log")).toContainText(/SyntaxError.*Line 3/);
    await expect(picture(page).locator(".chip.failed > text")).toHaveText('"{"');
    await expect(picture(page).locator(".chip.unpulled > text")).toHaveText('"3"');
  });

  test("several chains each have a button", async ({ page }) => {
    await draw(page, "range(0, 2).sum();\nsetTimeout(() => {}, 9000);\nrange(0, 2).rev().last();");
    await expect(calls(page)).toHaveText([".sum()"]);
    await button(page, "Line 4: last").click();
    await expect(calls(page)).toHaveText([".rev()", ".last()"]);
    await expect(page.getByRole("button", { pressed: true })).toHaveText("Line 4: last");
    await expectAccessible(page);
  });

  test("a random chain in a timer is drawn as it ran", async ({ page }) => {
    await draw(page, "setTimeout(() => console.log(range(0, 3).map(Math.random).max()), 5);");
    const result = await printed(page).textContent();
    await expect(picture(page).locator(".chip.made > text").last()).toHaveText(result!);
  });

  test("what cannot be drawn says why", async ({ page }) => {
    for (const [code, reason] of [
      ["[1].map((n) => n);", "no chain to draw"],
      ["iter([1]).map((n) => n);", "nothing reads the chain"],
      ["iter([1]).map((n) => ;", "Fix the error"],
      ["await asyncIter([1]).count();", "async chain cannot be drawn"],
      ['import { stdinLines } from "iterwise/node"; stdinLines().count();', "needs Node"],
      ["for (;;);", "stopped after 4 seconds"],
    ]) {
      await draw(page, code, "not-drawn");
      await expect(note(page)).toContainText(reason!);
      await expect(picture(page)).toHaveCount(0);
    }
    await draw(page, "range(0, 2).sum();");
  });

  test("markup in items, calls and errors is text", async ({ page }) => {
    const markup = "</svg><img src=x><b>`";
    await draw(
      page,
      `iter(["${markup}"]).map((text) => text + "<i>").forEach((text) => { throw text; });`,
    );
    await expect(picture(page).locator(".chip.source > text")).toHaveText(`"${markup}"`);
    await button(page, "Step").click();
    await expect(picture(page).locator(".caption")).toContainText("</svg><img src=x><b>");
    await expect(output(page).locator("img, i, :not(.legend span) > b")).toHaveCount(0);
  });

  /** The recorder shares its built-ins with the code, which can so put anything in its reports. */
  const forging = (change: string) => `const real = (globalThis.real ??= JSON.stringify);
    JSON.stringify = (value) => { const p = value?.picture; if (p) { ${change} } return real(value); };
    range(0, 2).sum();`;

  test("forged data is refused, or drawn as text", async ({ page }) => {
    for (const change of [
      "p.stages[0].links[0].from = 7;",
      "p.stages[0].kind = 'x\" onclick=\"alert(1)';",
      "p.stages[0].output.cells[0].text = { name: 'script', attributes: [], children: [] };",
      "p.steps = Array(9000).fill('');",
    ]) {
      await draw(page, forging(change), "not-drawn");
      await expect(note(page)).toContainText("damaged");
    }
    await draw(page, forging("p.steps[0] = p.stages[0].calls[0] = '<img src=x>';"));
    await button(page, "Step").click();
    await expect(picture(page).locator(".caption")).toContainText("<img src=x>");
    await expect(output(page).locator("img")).toHaveCount(0);
  });

  test("a worker that sends reports without end is stopped", async ({ page }) => {
    const summary = {
      isHalted: false,
      usesAsync: false,
      hasMoreChains: false,
      hasMorePrints: false,
    };
    const body = `onmessage = ({ ports: [port] }) => {
      port.postMessage({ kind: "started" });
      setInterval(() => port.postMessage({ kind: "data", json: '${JSON.stringify({ summary })}' }));
    }`;
    await page.route("**/draw-worker.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body }),
    );
    await draw(page, undefined, "not-drawn");
    await expect(note(page)).toContainText("damaged");
  });

  test("the recording has the sandbox's origin, and no network", async ({ page }) => {
    await draw(page, 'iter([origin]).forEach(() => fetch("data:,"));');
    await expect(picture(page).locator(".chip.source > text")).toHaveText('"null"');
    await expect(printed(page)).toContainText("cannot reach the network");
  });

  test("a failed download says so, and is tried again", async ({ page }) => {
    await page.route("**/draw-worker.js", (route) => route.abort(), { times: 1 });
    await draw(page, undefined, "not-drawn");
    await expect(note(page)).toContainText("could not be loaded");
    await draw(page);
  });
});

test("an edited snippet is drawn beside the page's own picture", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto("adapters/take/");
  const snippet = page.locator("code-snippet").first();
  await expect(button(snippet, "Draw")).toBeHidden();
  await button(snippet, "Edit").click();
  await draw(snippet, "range(0, 9).take(2).sum();");
  await expect(calls(snippet)).toHaveText([".take(2)", ".sum()"]);
  await button(snippet, "Step").click();
  await expect(page.locator(".caption:not(:empty)")).toHaveCount(1);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await button(snippet, "Reset").click();
  await expect(picture(snippet)).toHaveCount(0);
  await expect(button(snippet, "Draw")).toBeHidden();
});

test("a finder match is drawn in its place, one at a time", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto("find/?input=[3,1,2]&output=3");
  await expect(page.locator(".finder-results")).toHaveAttribute("data-state", "found");
  const matches = page.getByRole("list", { name: "Matches" }).getByRole("listitem");
  const [first, second] = [matches.nth(0), matches.nth(1)];
  await draw(first);
  await expect(first.locator("code").first()).toContainText(
    (await calls(first).last().textContent())!,
  );
  await expect(printed(first)).toHaveText(["3"]);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page, ".finder-results");

  await draw(second);
  await expect(picture(first)).toHaveCount(0);
  await expect(button(second, "Draw")).toHaveAttribute("aria-expanded", "true");
  await button(second, "Draw").click();
  await expect(output(page)).toHaveCount(0);
});
