import { describe, expect, test } from "vitest";
import { finish, rig } from "./testing/rig.ts";
import { namesIn, PUBLIC_NAMES, TABLE } from "./testing/table/index.ts";

const rows = Object.entries(TABLE);

test("every public method has a row in testing/table", () => {
  expect(namesIn(rows)).toEqual(PUBLIC_NAMES);
});

describe("on its sample", () => {
  test.each(rows)("%s gives what its row states", (name, row) => {
    expect(finish(rig(name).call())).toStrictEqual(row.gives);
  });
});

describe("callbacks", () => {
  const withCallback = rows.filter(([, row]) =>
    Object.values(row.parameters).some(({ kind }) => kind === "callback"),
  );

  // With any other receiver, a browser refuses `map(btoa)` and `map(fetch)` as illegal invocations.
  test.each(withCallback)("%s calls its callback with no `this`", (name) => {
    const { call, calls } = rig(name);
    finish(call());
    expect(new Set(calls.map(({ self }) => self))).toEqual(new Set([undefined]));
  });

  // An index as a second argument would break `map(parseInt)`.
  test.each(withCallback)("%s passes no extra arguments", (name, row) => {
    const { call, calls } = rig(name);
    const declared = Object.values(row.parameters).find(({ kind }) => kind === "callback");
    finish(call());
    expect(new Set(calls.map(({ args }) => args.length))).toEqual(
      new Set([declared.pick().length]),
    );
  });
});
