import { beforeEach, expect, test } from "vitest";
import { loadContent } from "../../src/reference/content.ts";
import { compareRun } from "../../src/snippets/compare.ts";
import { isScript, needsNode } from "../../src/snippets/snippet.ts";
import { statedResults } from "../../src/snippets/stated.ts";
import { openTab } from "./support/open-tab.ts";
import { Runner } from "./support/runner.ts";

const ONE_IN = process.env.ITERWISE_ALL_SNIPPETS ? 1 : 15;
const USING = /^\s*(?:await )?using \w+ =/m;

const tab = openTab();
const playground = new Runner(tab, "code-playground");

const sample = loadContent(process.cwd())
  .documents.flatMap(({ file, snippets }) =>
    snippets.filter(isScript).map(({ code, line }) => ({ place: `${file}:${line}`, code })),
  )
  .filter(({ code }) => !needsNode(code))
  .filter(({ code }, index) => index % ONE_IN === 0 || USING.test(code));

beforeEach(async () => {
  if ((await tab.address()).endsWith("/playground/")) return;
  await tab.goto("playground/");
  await playground.liftTimeLimit();
});

test("the sample is broad, and has snippets with using", () => {
  expect(sample.length).toBeGreaterThan(50);
  expect(sample.filter(({ code }) => USING.test(code))).not.toEqual([]);
});

test.each(sample.map(({ place, code }) => [place, code]))(
  "%s gives its stated result",
  async (_, code) => {
    expect(await playground.writeAndRun(code)).toBeOneOf(["finished", "threw"]);
    expect(compareRun(statedResults(code), await playground.events())).toEqual([]);
  },
);
