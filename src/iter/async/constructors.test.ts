import { once } from "node:events";
import { createServer } from "node:http";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { asyncIter, asyncLines, range } from "../index.ts";
import { asyncSpy } from "./testing/spy.ts";

const failure = new Error("broken");

function webStream<T>(items: T[]) {
  return new ReadableStream<T>({
    start(controller) {
      for (const item of items) controller.enqueue(item);
      controller.close();
    },
  });
}

describe("asyncIter", () => {
  test.each<[string, () => any]>([
    ["an array of promises", () => [Promise.resolve(1), 2]],
    ["an Iter", () => range(1, 3)],
    ["an AsyncIter", () => asyncIter([1, 2])],
    [
      "an async generator",
      async function* () {
        yield* [1, 2];
      },
    ],
    ["a bare async next", () => ({ next: asyncSpy([1, 2]).next })],
    ["a Node stream", () => Readable.from([1, 2])],
    ["a web stream", () => webStream([1, 2])],
  ])("reads %s", async (_, make) => {
    expect(await asyncIter(make()).collect()).toEqual([1, 2]);
  });

  test.each<[any, string]>([
    [null, "got null."],
    [7, "got 7."],
    [Promise.resolve([]), "got a promise. Await it first."],
    [async function* () {}, "got a function. Call it first"],
  ])("refuses %s", (source, message) => {
    expect(() => asyncIter(source)).toThrow(`asyncIter: source must be iterable, ${message}`);
  });

  test("refuses a next that gives bare items", async () => {
    const source: any = { next: async () => 1 };
    await expect(asyncIter(source).count()).rejects.toThrow("{ value, done }, got 1.");
  });

  test("closes a sync source whose promise rejects", async () => {
    const close = vi.fn();
    const source = { next: () => ({ value: Promise.reject(failure) }), return: close };
    await expect(asyncIter({ [Symbol.iterator]: () => source }).count()).rejects.toBe(failure);
    expect(close).toHaveBeenCalledOnce();
  });
});

describe("a Node stream", () => {
  test.each([0, 1])("is destroyed after %d items", async (n) => {
    const stream = Readable.from([1, 2, 3]);
    expect(await asyncIter(stream).take(n).count()).toBe(n);
    expect(stream.destroyed).toBe(true);
  });

  test("keeps an early error for the first pull", async () => {
    const stream = new PassThrough();
    const it = asyncIter(stream);
    stream.destroy(failure);
    await sleep(0);
    await expect(it.collect()).rejects.toBe(failure);
  });

  test("can be closed under a waiting pull, which gives no half line", async () => {
    const stream = new PassThrough();
    stream.write("unfinished");
    const it = asyncLines(stream);
    const waiting = it.next();
    await sleep(0);
    await it.return();
    expect([(await waiting).done, stream.destroyed]).toEqual([true, true]);
  });

  test("that is an HTTP request can be answered after stopping early", async () => {
    const server = createServer(async (request, response) => {
      response.end(await asyncLines(request).nth(0));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const url = `http://127.0.0.1:${(server.address() as any).port}`;
    const response = await fetch(url, { method: "POST", body: "one\ntwo\n" });
    expect(await asyncLines(response.body!).collect()).toEqual(["one"]);
  });
});

describe("a web stream", () => {
  test.each([false, true])("is cancelled and unlocked (pull waiting: %s)", async (started) => {
    const cancel = vi.fn();
    const stream = new ReadableStream({ cancel });
    const it = asyncIter(stream);
    const waiting = started ? it.next() : undefined;
    await sleep(0);
    await it.return();
    expect((await (waiting ?? it.next())).done).toBe(true);
    expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  });

  test("reports its error once", async () => {
    const it = asyncIter(new ReadableStream({ pull: (controller) => controller.error(failure) }));
    await expect(it.next()).rejects.toBe(failure);
    await expect(it.return()).resolves.toMatchObject({ done: true });
  });

  test("is refused when locked", () => {
    const stream = webStream([1]);
    stream.getReader();
    expect(() => asyncIter(stream)).toThrow("asyncIter: source is locked by another reader.");
  });
});

describe("asyncLines", () => {
  test("gives the same lines wherever a stream is cut", async () => {
    const bytes = Buffer.from("\ufeffné\r\n\r\n🦀");
    for (let cut = 0; cut <= bytes.length; cut++) {
      const chunks = [bytes.subarray(0, cut), Uint8Array.from(bytes.subarray(cut)).buffer];
      expect(await asyncLines(webStream(chunks)).collect()).toEqual(["né", "", "🦀"]);
    }
  });

  test("pulls only the chunks that it needs", async () => {
    const spy = asyncSpy(["a\nb", "\n", "c\n"]);
    expect(await asyncLines(spy).take(2).collect()).toEqual(["a", "b"]);
    expect(spy).toMatchObject({ pulls: 2, closes: 1 });
  });

  test("refuses an endless line as soon as it passes the limit", async () => {
    const spy = asyncSpy(Array(99).fill("xxxx"));
    await expect(asyncLines(spy, { maxLineLength: 10 }).count()).rejects.toThrow(RangeError);
    expect(spy).toMatchObject({ pulls: 3, closes: 1 });
  });

  test("names a stream by its path, if it has one", async () => {
    const stream = () => Readable.from([Buffer.from([0xff])]);
    await expect(asyncLines(stream()).count()).rejects.toThrow("line 1 of the stream is not");
    const file = Object.assign(stream(), { path: "a.txt" });
    await expect(asyncLines(file).count()).rejects.toThrow('line 1 of "a.txt" is not');
  });

  test("refuses a path, bad options and chunks that are not text", async () => {
    expect(() => asyncLines("a.txt" as any)).toThrow("asyncLines: stream must be a stream");
    const stream = webStream(["a"]);
    expect(() => asyncLines(stream, { encoding: "?" })).toThrow(RangeError);
    expect(stream.locked).toBe(false);
    await expect(asyncLines([1] as any).count()).rejects.toThrow("bytes or a string, got 1.");
  });
});
