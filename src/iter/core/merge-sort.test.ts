import fc from "fast-check";
import { expect, test } from "vitest";
import { SETTINGS } from "../testing/properties.ts";
import { sortedByKeys } from "./merge-sort.ts";
import { totalOrder } from "./order.ts";

const order = totalOrder("sorted");

test.each([
  ["numbers", fc.oneof(fc.nat(5), fc.double({ noNaN: true }), fc.constantFrom(-0, Infinity))],
  ["strings", fc.string({ maxLength: 1 })],
  ["arrays", fc.array(fc.nat(2), { maxLength: 2 })],
])("orders %s as the built-in stable sort does", (_, key: fc.Arbitrary<unknown>) => {
  const property = fc.property(fc.array(key, { maxLength: 70, size: "max" }), (keys) => {
    const expected = [...keys.keys()].sort((a, b) => order(keys[a], keys[b]));
    expect(sortedByKeys([...keys.keys()], keys, order)).toEqual(expected);
  });
  fc.assert(property, SETTINGS);
});
