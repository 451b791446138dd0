import { expect, test } from "vitest";
import { pageLines } from "./page-text.ts";
import { PLAIN } from "./terminal.ts";

function textOf(markdown: string, width = 24): string {
  const addressFor = (link: string) => (link.startsWith("https:") ? link : undefined);
  return pageLines(markdown, { ...PLAIN, width, addressFor }).join("\n");
}

test.each([
  ["headings", "# One\n\n## Three\n\n### Deep", "One\n===\n\nThree\n-----\n\n### Deep"],
  ["markup and escapes", "> *a* **b** \\_c &lt;d&gt;", "a b _c <d>"],
  [
    "wrapped prose",
    "It is a\nline with `a + b + c` in it.",
    "It is a line with\n`a + b + c` in it.",
  ],
  ["links", "[`a`](/a.md), [b](https://b.test)", "`a`, b (https://b.test)"],
  [
    "code",
    "```ts\nconst unwrapped = [1, 2, 3, 4];\n\n  a;\n```",
    "    const unwrapped = [1, 2, 3, 4];\n\n      a;",
  ],
  [
    "lists",
    "- one two three four five six\n- b\n\n3. c\n4. d",
    "- one two three four\n  five six\n- b\n\n3. c\n4. d",
  ],
])("prints %s", (_, markdown, text) => {
  expect(textOf(markdown)).toBe(text);
});

test("a table has columns only where they fit", () => {
  const table = "| Call | Gives |\n| - | - |\n| `a \\|\\| b` | the first that is set |";
  expect(textOf(table, 40)).toBe(
    "Call      Gives\n--------  ---------------------\n`a || b`  the first that is set",
  );
  expect(textOf(table, 30)).toBe("- `a || b`\n  Gives: the first that is set");
});
