import { err, ok } from "iterwise";
import { expect, test } from "vitest";

test("ok and err make plain objects", () => {
  expect(ok(1)).toStrictEqual({ ok: true, value: 1 });
  expect(ok()).toStrictEqual({ ok: true, value: undefined });
  expect(err("no")).toStrictEqual({ ok: false, error: "no" });
});
