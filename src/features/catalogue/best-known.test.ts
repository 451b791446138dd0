import { expect, test } from "vitest";
import { loadContent } from "../../reference/content.ts";
import { BEST_KNOWN } from "./best-known.ts";

const { intents, methods } = loadContent(process.cwd());

test("every intent has methods for the map, and they are its own", () => {
  expect(Object.keys(BEST_KNOWN).sort()).toEqual(intents.map(({ id }) => id).sort());
  for (const [id, names] of Object.entries(BEST_KNOWN)) {
    const own = methods.filter(({ intent }) => intent.id === id).map(({ name }) => name);
    expect(own).toEqual(expect.arrayContaining(names!));
  }
});
