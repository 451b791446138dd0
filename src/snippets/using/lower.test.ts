import { transform } from "sucrase";
import { expect, test } from "vitest";
import { evaluate, type RunEvent } from "../evaluate.ts";
import { lowerUsing } from "./lower.ts";

const HEAD = `const log = console.log;
const open = (name) => (log("open", name), { name, [Symbol.dispose]() { log("close", this.name); } });
const slow = (name) => ({ async [Symbol.asyncDispose]() { await 0; await 0; log("close", name); } });
const bad = (name) => ({ [Symbol.dispose]() { throw new Error(name); } });
`;

const stripped = (code: string): string =>
  transform(HEAD + code, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;

async function eventsOf(script: string): Promise<RunEvent[]> {
  const events: RunEvent[] = [];
  await evaluate(script, { require: () => ({}), report: (event) => events.push(event) });
  return events;
}

// Node has the syntax, so its own run of each program is the expected one.
test.each([
  "using a = open(1); log('body'); // the end",
  "{ using a: Disposable = open(1), b = open(2); using c = null, d = undefined; log('in') } log('out')",
  "{\nusing a = open(1)\nlet b = 1, c = 2\nlog(b, c)\n}",
  "{\nusing a =\nopen(1),\nb = true\n? open(2)\n: null\nlog(3), log(4)\n}",
  "let x, y\n{\nusing a = open(1)\n{ log(2) } x = 1, y = 2\n}",
  "{\nusing a = function ()\n{ return open(1) }(), b = open(2)\nlog(3)\n}",
  "{ using a = open(`}${[1, 2].map((n) => { using b = open(n); return n; })}{`), c = open(/[},]/); }",
  "function f() { g(); using a = open(1); return log('return'); function g() { log('hoisted'); } } f();",
  "function* g() { using a = open(1); yield 1; yield 2; } for (const n of g()) break; log('after');",
  "class A { static { using a = open(1); } m() { using b = open(2); } } new A().m();",
  "using a = open(1); { using b = open(2); } log('between');",
  "using a = open(1);\n\nthrow new Error('body');",
  "using a = open(1), b = missing;",
  "using a = bad('closing');\nlog('body');",
  "try { using a = bad('a'), b = bad('b'); throw 'c'; } catch (e) { log(e.name, e.error, e.suppressed.error, e.suppressed.suppressed); }",
  "try { using a = open(1); throw undefined; } catch (e) { log('caught', e); }",
  "try { using a = open(1), b = {}; } catch (e) { log(e.name); }",
  "try { using a = 5; } catch (e) { log(e.name); }",
  "try { using a = slow(1); } catch (e) { log(e.name); }",
  "try { await using a = {}; } catch (e) { log(e.name); }",
  "try { using a = open(1); a = 2; } catch (e) { log(e.name); }",
  "using a = open(1); try { undeclared = 1; } catch (e) { log(e.name); }",
  "{ await using a = slow(1), b = open(2); using c = open(3); await using d = null; } log('out');",
  "{ await using a = { [Symbol.dispose]: () => new Promise(() => {}) }; } log('not held up');",
  "try { await using a = { [Symbol.asyncDispose]: () => Promise.reject('a') }; } catch (e) { log(e); }",
  "for (using a of [open(1), open(2)]) log(a.name)\nlog('after')",
  "for (using a of [open(1), open(2)]) { using b = open(3); continue; }",
  "outer: for (using a of [open(1), open(2)]) for (using b of [open(3)]) continue outer; log(4);",
  "for (using a of [open(1), open(2)]) if (a.name === 1) log('if'); else break\nlog('after')",
  "for (using a of [open(1)]) try { log(2) } catch (e) {} finally { log(3) } log(4)",
  "for (using a of [open(1)]) do log(2); while (false); log(3)",
  "for (using a of [open(1)]) switch (1) { case 1: log(2) } log(3)",
  "for (using a of [open(1)]); log(2)",
  "if (true) for (using a of [open(1)]) log(2); else log(3);",
  "for (await using a of [slow(1), slow(2)]) log('body');",
  "for await (await using a of [Promise.resolve(slow(1))]) log('body');",
  "let n = 0; again: for (using a = open(1), b = open(2); n < 2; n++) { log(n); continue again; } log('after');",
  "{for (using a = open(1);;) break;using b = open(2)}",
  "for (using a of [open(1)])for (using b = open(2);;) break; log(3)",
])("%s runs as it does natively", async (code) => {
  const script = stripped(code);
  const lowered = lowerUsing(script);
  expect(lowered).not.toMatch(/\busing\b/);
  const expected = await eventsOf(script);
  expect(expected.map(({ text }) => text).join()).toMatch(/^(?!SyntaxError)./);
  expect(await eventsOf(lowered)).toEqual(expected);
});

test.each([
  "log('using a = 1', `using b = 2`, /using c = 3/); // using d = 4",
  "let using, a; using\na = 1;",
  "let using, of = []; for (using of of) log(using in of);",
  "const a = { using: 1, using() {} }; a.using = 2;",
])("%s is left alone", (code) => {
  expect(lowerUsing(stripped(code))).toBe(stripped(code));
});
