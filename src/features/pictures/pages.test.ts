import { describe, expect, test } from "vitest";
import { loadContent } from "../../reference/content.ts";
import { agrees, compareRun } from "../../snippets/compare.ts";
import { statedResults } from "../../snippets/stated.ts";
import { layOut, NARROW, WIDE } from "./drawing/layout.ts";
import { firstStep, itemsOf } from "./model.ts";
import { chainPicture, isPictured, methodPicture, pictureText } from "./pages.ts";

const { methods, guides } = loadContent(process.cwd());
const pictured = methods.filter(isPictured);
const laziness = guides.find(({ url }) => url === "/guides/laziness/")!;

/** These examples print something other than their method's whole output. */
const YIELDED: Record<string, string> = { fuse: '["a", "b"]', peekable: "[7]" };

/** An item that is a `Result` is drawn as it is written, and not as a console prints it. */
function spelledOut(text: string): string {
  return text
    .replace(/^ok\((.*)\)$/, "{ ok: true, value: $1 }")
    .replace(/^err\((.*)\)$/, "{ ok: false, error: $1 }");
}

test("there are pages to picture", () => {
  expect(pictured.length).toBeGreaterThan(100);
});

describe.each(pictured.map((page) => [page.name, page] as const))("%s", (name, page) => {
  test("the recorded result is the one that the page states", async () => {
    const { stages, printed } = await methodPicture(page);
    const stated = statedResults(page.snippets[0]!.code);
    expect(compareRun(stated, printed)).toEqual([]);

    const { result, output } = stages[0]!;
    const text =
      result ??
      `[${itemsOf(output)
        .map((cell) => spelledOut(cell.text))
        .join(", ")}]`;
    const bare = text.startsWith('"') ? JSON.parse(text) : text;
    if (name in YIELDED) expect(text).toBe(YIELDED[name]);
    else expect(agrees(stated[0]!, { kind: "print", text: bare, line: 1 }), text).toBe(true);
    if (result && output.label === "result") {
      const drawn = output.cells.map((cell) => cell.text).join("");
      expect(drawn.replace(/[, ]/g, "")).toBe(result.replace(/[, ]/g, ""));
    }
  });

  test("a connector starts at an item that was pulled, and lands on what it names", async () => {
    const { inputs, links } = (await methodPicture(page)).stages[0]!;
    for (const { from, to, at, carries } of links) {
      expect(firstStep(from)).toBeGreaterThan(0);
      expect(firstStep(from)).toBeLessThan(firstStep(to));
      if (carries !== "item" || from.text.startsWith("err(")) continue;
      const start = at === undefined ? 0 : at - from.text.length / 2;
      expect(to.text.slice(start, at && start + from.text.length)).toBe(from.text);
    }
    for (const cell of inputs.flatMap(itemsOf)) {
      expect(cell.state?.value === "unpulled").toBe(cell.steps.length === 0);
    }
  });

  test("it fits both widths with nothing overlapping", async () => {
    const picture = await methodPicture(page);
    for (const room of [WIDE, NARROW]) {
      const { width, layers } = layOut(picture, room);
      expect(width).toBeLessThanOrEqual(room.width);
      const { chips } = layers[0]!;
      chips.forEach((chip, index) => {
        const next = chips[index + 1];
        expect(chip.x).toBeGreaterThanOrEqual(0);
        expect(chip.x + chip.width).toBeLessThanOrEqual(next?.y === chip.y ? next.x : width);
      });
    }
  });
});

test("the laziness guide pictures its whole chain", async () => {
  const { stages } = await chainPicture(laziness, methods);
  expect(stages.map(({ name }) => name)).toEqual(["filter", "map", "take", "collect"]);
});

test("either kind of page has a text for Markdown", async () => {
  const take = pictured.find(({ name }) => name === "take")!;
  expect(await pictureText(take, methods)).toMatch(/^The input of `take\(3\)` is `8`/);
  expect(await pictureText(laziness, methods)).toContain(
    "`filter()` passes on `2` before it reads `3`",
  );
});

test("a fault names the page", async () => {
  await expect(methodPicture({ ...pictured[0]!, name: "zip" })).rejects.toThrow(
    `${pictured[0]!.file}: cannot record the picture: the snippet does not call zip`,
  );
  await expect(chainPicture(pictured[0]!, methods)).rejects.toThrow(
    "one <ChainPicture />, and this has 0",
  );
  await expect(chainPicture({ ...laziness, snippets: [] }, methods)).rejects.toThrow(
    "must follow a TypeScript snippet",
  );
});
