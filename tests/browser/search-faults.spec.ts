import { globSync, readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, type Page, type Route, test } from "@playwright/test";
import { results, searchBox } from "./support/site.ts";

const status = (page: Page) => page.getByRole("search").getByRole("status");
const note = (page: Page, name: string) => page.locator(`[data-note=${name}]`);
const textHits = (page: Page) => page.locator(".result-excerpt");
const unavailable = (route: Route) => route.fulfill({ status: 503, body: "Try later" });

/** Searches, and waits until full text has answered too. */
async function search(page: Page, query: string): Promise<void> {
  await searchBox(page).fill(query);
  await expect(page.getByRole("list", { name: "Results" })).toHaveAttribute("aria-busy", "false");
}

test("nonsense has no full-text hits, alone or beside a real word", async ({ page }) => {
  await page.goto("search/");
  for (const query of ["xkcdzzz", "mapzzzq", "filter xkcdzzz", "qqqq sorted list", "x日本語"]) {
    await search(page, query);
    await expect(textHits(page), query).toHaveCount(0);
    await expect(note(page, "text-failed"), query).toBeHidden();
  }
});

test("a word matches while it is half typed, and in its other forms", async ({ page }) => {
  await page.goto("search/");
  const marks = {
    compil: /compil/i,
    // Each is longer than the stem that the index holds, and is no word yet.
    runni: /run/i,
    "sorted comparato": /sort|compar/i,
    // No page has this form.
    compilings: /compil/i,
    "takeWhile()": /takeWhile/,
  };
  for (const [query, mark] of Object.entries(marks)) {
    await search(page, query);
    await expect(textHits(page).locator("mark").first(), query).toHaveText(mark);
  }
});

test("that nothing fits is announced", async ({ page }) => {
  await page.goto("search/");
  await search(page, "xkcdzzz");
  await expect(note(page, "no-match")).toBeVisible();
  await expect(status(page)).toHaveText(/^Nothing fits\./);
  await search(page, "remove duplicates");
  await expect(status(page)).toHaveText(/^\d+ results$/);
});

test.describe("Esc gives the focus back", () => {
  for (const [url, shortcut] of [
    ["adapters/take/", "/"],
    ["", "Control+k"],
    ["search/", "/"],
  ] as const) {
    test(`on /${url}, from the box and from a result`, async ({ page }) => {
      await page.goto(url);
      const origin = page.getByRole("contentinfo").getByRole("link").first();
      await origin.focus();
      for (const keys of [["Escape"], ["ArrowDown", "Escape"]]) {
        await page.keyboard.press(shortcut);
        await page.keyboard.type("zip");
        await expect(results(page).first()).toBeVisible();
        for (const key of keys) await page.keyboard.press(key);
        await expect(origin).toBeFocused();
        await expect(searchBox(page)).toHaveValue("zip");
        await expect(results(page).first()).toBeVisible({ visible: url === "search/" });
      }
    });
  }

  test("to the page, if nothing had it", async ({ page }) => {
    await page.goto("adapters/take/");
    await page.keyboard.press("/");
    await expect(searchBox(page)).toBeFocused();
    await page.keyboard.press("Escape");
    await expect(page.locator(":focus")).toHaveCount(0);
  });
});

const FAULTS: [files: string, fault: (route: Route) => Promise<void>, name?: string][] = [
  ["**/full-text-worker*", unavailable],
  ["**/pagefind/pagefind.js", unavailable],
  ["**/pagefind-entry.json*", unavailable],
  ["**/*.pf_meta", unavailable],
  ["**/wasm.*.pagefind", unavailable],
  ["**/*.pf_filter", unavailable],
  ["**/*.pf_fragment", unavailable],
  ["**/*.pf_index", (route) => route.abort(), "a lost connection"],
  ["**/*.pf_index", (route) => route.fulfill({ body: "<p>Sign in</p>" }), "a proxy's page"],
];

for (const [files, fault, name = "a 503"] of FAULTS) {
  test(`${name} for ${files} gives a note, and the next search recovers`, async ({
    page,
    context,
  }) => {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await context.route(files, fault);
    await page.goto("search/?q=first&kind=adapter");
    await expect(note(page, "text-failed")).toBeVisible();
    await expect(status(page)).toContainText("Part of the search did not load");
    await expect(results(page).first()).toBeVisible();

    await context.unrouteAll();
    await search(page, "first item");
    await expect(textHits(page).first()).toBeVisible();
    await expect(note(page, "text-failed")).toBeHidden();
    expect(errors).toEqual([]);
  });
}

function indexedWords(): string[] {
  const texts = globSync("dist/site/pagefind/fragment/*").map((file) =>
    gunzipSync(readFileSync(file)),
  );
  return [
    ...new Set(
      texts
        .join(" ")
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu),
    ),
  ];
}

/** Runs in the page. Asks Pagefind for each word, and notes which chunk that makes it download. */
async function wordForEachChunk({ words, path }: { words: string[]; path: string }) {
  const pagefind = (await import(path)).createInstance({ noWorker: true });
  const needs: Record<string, string> = {};
  const plainFetch = fetch;
  for (const word of words) {
    window.fetch = (url) => {
      const chunk = /[^/]+\.pf_index$/.exec(url as string)?.[0];
      if (chunk) needs[chunk] = word;
      return plainFetch(url);
    };
    await pagefind.preload(word);
  }
  return needs;
}

test("a 503 for any one chunk of the index gives a note", async ({ page, context }) => {
  await page.goto("search/");
  const needs = await page.evaluate(wordForEachChunk, {
    words: indexedWords(),
    path: "/pagefind/pagefind.js",
  });
  expect(Object.keys(needs).sort()).toEqual(readdirSync("dist/site/pagefind/index").sort());
  for (const [chunk, word] of Object.entries(needs)) {
    await context.route(`**/${chunk}`, unavailable);
    await page.goto(`search/?q=${encodeURIComponent(word)}`);
    await expect(note(page, "text-failed"), chunk).toBeVisible();
    await context.unrouteAll();
  }
});

test("a 503 in the middle of a visit gives a note, and Try again recovers", async ({
  page,
  context,
}) => {
  await page.goto("search/");
  await search(page, "compiler");
  await expect(textHits(page).first()).toBeVisible();
  await context.route("**/*.pf_index", unavailable);
  await search(page, "window");
  await expect(note(page, "text-failed")).toBeVisible();
  await context.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(textHits(page).first()).toBeVisible();
  await expect(note(page, "text-failed")).toBeHidden();
  await expect(searchBox(page)).toBeFocused();
});

test("a download that hangs gives a note, and Try again recovers", async ({ page, context }) => {
  await page.clock.install();
  const asked = new Promise((hang) => void context.route("**/*.pf_index", hang));
  await page.goto("search/?q=window");
  await asked;
  await expect(note(page, "text-failed")).toBeHidden();
  await page.clock.fastForward("00:20");
  await expect(note(page, "text-failed")).toBeVisible();
  await context.unrouteAll({ behavior: "ignoreErrors" });
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(textHits(page).first()).toBeVisible();
});

test("if the search's own code does not load, it says so, and Enter recovers", async ({ page }) => {
  await page.route("**/panel.*.js", unavailable);
  await page.goto("adapters/take/");
  await searchBox(page).fill("zip");
  await expect(note(page, "not-loaded")).toBeVisible();
  await page.unrouteAll();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/search\/\?q=zip/);
  await expect(results(page).first()).toHaveAttribute("href", "/adapters/zip/");
});
