import type { Dirent } from "node:fs";
import type { Server, Socket } from "node:net";
import { expectTypeOf, test } from "vitest";
import type { AllAbilities, AsyncIter, Iter } from "../index.ts";
import { ancestors, args, incoming, readBytes, readDir, readLines, vars } from "./index.ts";

declare const server: Server;

test("item types", () => {
  expectTypeOf([args(), ancestors("a")]).toEqualTypeOf<Iter<string, AllAbilities>[]>();
  expectTypeOf(vars().collect(Map)).toEqualTypeOf<Map<string, string>>();
  expectTypeOf(readDir(".")).toEqualTypeOf<Iter<Dirent>>();
  expectTypeOf(readBytes("a")).toEqualTypeOf<Iter<number>>();
  expectTypeOf(incoming(server)).toEqualTypeOf<AsyncIter<Socket>>();
});

test("a file is read forwards only", () => {
  // @ts-expect-error it has no back end
  readLines("a").rev();
  // @ts-expect-error it cannot be cloned
  readLines("a").clone();
});
