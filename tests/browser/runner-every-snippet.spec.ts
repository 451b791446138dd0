import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { loadContent } from "../../src/reference/content.ts";
import { compareRun } from "../../src/snippets/compare.ts";
import type { RunEvent } from "../../src/snippets/evaluate.ts";
import { isScript, needsNode } from "../../src/snippets/snippet.ts";
import { statedResults } from "../../src/snippets/stated.ts";
import { button, run } from "./support/runner.ts";

const TABS = 2;

/** The code of each snippet that has a Run button, read from a built page as a browser would. */
function runnableIn(html: string): string[] {
  const page = new DOMParser().parseFromString(html, "text/html");
  const blocks = page.querySelectorAll("code-snippet:has([data-action=run]) pre");
  return Array.from(blocks, (block) => block.textContent);
}

/** Presses a snippet's Run button with other code in it, which spares loading every page. */
async function pressRunWith(code: string) {
  const snippet = document.querySelector("code-snippet") as HTMLElement & { edited: string };
  const panel = snippet.querySelector<HTMLElement>(".run-output")!;
  snippet.edited = code;
  snippet.querySelector<HTMLElement>("[data-action=run]")!.click();
  await new Promise<void>((resolve) => {
    const observer = new MutationObserver(() => {
      if (panel.dataset.state === "running") return;
      observer.disconnect();
      resolve();
    });
    observer.observe(panel, { attributeFilter: ["data-state"] });
  });
  const events = Array.from(panel.querySelectorAll<HTMLElement>("[data-event]"), (entry) => ({
    kind: entry.dataset.event,
    text: entry.querySelector("samp")!.textContent,
  }));
  return { ending: panel.dataset.state!, events: events as RunEvent[] };
}

test("every browser-safe snippet gives its stated result", async ({ page, context }) => {
  test.slow();
  const { addresses, documents } = loadContent(process.cwd());
  const queue: { url: string; code: string }[] = [];
  for (const { url, file } of addresses) {
    const html = readFileSync(`dist/site${url}index.html`, "utf8");
    const offered = await page.evaluate(runnableIn, html);
    const written = documents.find((each) => each.file === file)!.snippets.filter(isScript);
    expect(offered, url).toEqual(
      written.map(({ code }) => code).filter((code) => !needsNode(code)),
    );
    queue.push(...offered.map((code) => ({ url, code })));
  }
  expect(queue.length).toBeGreaterThan(500);

  const faults: object[] = [];
  const work = async (tab: Page) => {
    await tab.goto("adapters/take/");
    await run(
      tab
        .locator("code-snippet")
        .filter({ has: button(tab, "Run") })
        .first(),
    );
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { ending, events } = await tab.evaluate(pressRunWith, next.code);
      const mismatches = compareRun(statedResults(next.code), events);
      if (mismatches.length > 0 || !["finished", "threw"].includes(ending)) {
        faults.push({ ...next, ending, mismatches });
      }
    }
  };
  await Promise.all(Array.from({ length: TABS }, async () => work(await context.newPage())));
  expect(faults).toEqual([]);
});
