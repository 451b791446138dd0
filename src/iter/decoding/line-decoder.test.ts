import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lines } from "../index.ts";
import { LineDecoder } from "./line-decoder.ts";
import { checkLineOptions, type LineOptions } from "./options.ts";

const utf8 = (text: string) => Buffer.from(text);
const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf16be = (text: string) => utf16le(text).swap16();
const raw = (text: string) => Buffer.from(text, "latin1");

function decode(chunks: (Uint8Array | string)[], options?: LineOptions) {
  const decoder = new LineDecoder("read", "it", checkLineOptions("read", options));
  const found: string[] = [];
  try {
    for (const chunk of [...chunks, undefined]) {
      if (chunk === undefined) decoder.end();
      else decoder.write(chunk);
      for (let line = decoder.next(); line !== undefined; line = decoder.next()) found.push(line);
    }
  } catch (error) {
    return { lines: found, error: String(error) };
  }
  return { lines: found };
}

/** Decodes the input cut at every pair of offsets, and unit by unit, expecting one outcome. */
function everyCut(input: Buffer | string, options?: LineOptions) {
  const part = (start: number, end?: number) =>
    typeof input === "string" ? input.slice(start, end) : input.subarray(start, end);
  const whole = decode([input], options);
  for (let i = 0; i <= input.length; i++) {
    for (let j = i; j <= input.length; j++) {
      expect(decode([part(0, i), part(i, j), part(j)], options), `${i}, ${j}`).toEqual(whole);
    }
  }
  const units = Array.from({ length: input.length }, (_, i) => part(i, i + 1));
  expect(decode(units, options)).toEqual(whole);
  return whole;
}

describe("the same lines, wherever the chunks are cut", () => {
  // Ċ and ਊ hold the byte of LF in UTF-16, and ਊĀਊ holds both of its bytes out of step.
  const expected = ["né 🦀", "", "Ċ\rਊĀਊ", "\ufeff€"];
  const forms = {
    LF: `${expected.join("\n")}\n`,
    CRLF: `${expected.join("\r\n")}\r\n`,
    "no final newline": expected.join("\n"),
  };
  describe.each(Object.entries(forms))("%s", (_, text) => {
    test.each([
      ["UTF-8", utf8(text)],
      ["UTF-8 with a mark", utf8(`\ufeff${text}`)],
      ["UTF-16LE with a mark", utf16le(`\ufeff${text}`)],
      ["UTF-16BE with a mark", utf16be(`\ufeff${text}`)],
      ["a string", text],
      ["a string with a mark", `\ufeff${text}`],
    ])("%s", (_, input) => expect(everyCut(input)).toEqual({ lines: expected }));
  });

  test.each<[LineOptions, Buffer, string[]]>([
    [{}, utf8(""), []],
    [{}, utf8("\ufeff"), []],
    [{}, utf16le("\ufeff"), []],
    [{}, utf8("\n"), [""]],
    [{}, utf8("a\r"), ["a\r"]],
    [{}, utf8("a\r\r\n"), ["a\r"]],
    [{}, utf8("\ufffd"), ["\ufffd"]],
    [{ encoding: "windows-1252" }, raw("\x80"), ["€"]],
    [{ encoding: "latin1" }, raw("caf\xe9\r\n\x93hi\x94"), ["café", "“hi”"]],
    [{ encoding: "shift_jis" }, raw("\x93\xfa\n\x96\x7b"), ["日", "本"]],
    [{ encoding: "utf-16be" }, utf16be("a\r\nb"), ["a", "b"]],
    [{ encoding: "utf-8" }, raw("a\0b\0"), ["a\0b\0"]],
    [{ encoding: "windows-1252" }, utf16le("\ufeffé\n"), ["é"]],
    [{ maxLineLength: 3 }, utf8("ééé\r\nabc"), ["ééé", "abc"]],
    [{ splitOnCR: true }, utf8("a\r\rb\r\n\nc\r"), ["a", "", "b", "", "c"]],
    [{ splitOnCR: false }, utf8("a\rb\rc"), ["a\rb\rc"]],
  ])("%j, case %#", (options, input, lines) => {
    expect(everyCut(input, options)).toEqual({ lines });
  });

  test("agrees with lines()", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "é", "🦀", "\r", "\n") });
    fc.assert(
      fc.property(text, fc.nat(20), (text, cut) => {
        const chunks = [utf8(text).subarray(0, cut), utf8(text).subarray(cut)];
        expect(decode(chunks, { splitOnCR: false }).lines).toEqual(lines(text).collect());
      }),
    );
  });

  test("bytes and strings may alternate", () => {
    expect(decode([utf8("a"), "b\nc", utf8("d")])).toEqual({ lines: ["ab", "cd"] });
  });
});

describe("a fault comes after the lines before it, wherever the chunks are cut", () => {
  const useEncoding = /line 3 of it is not valid utf-8\. .*encoding: "windows-1252"/;
  test.each<[string, Buffer, LineOptions, string[], RegExp]>([
    ["a legacy byte", raw("a\nb\ncaf\xe9\nd\n"), {}, ["a", "b"], useEncoding],
    ["half a character at the end", raw("a\nb\n\xe2\x82"), {}, ["a", "b"], useEncoding],
    ["a legacy byte after CRs", raw("a\rb\r\xe9s\r"), { splitOnCR: true }, ["a", "b"], useEncoding],
    ["a lone surrogate", utf16be("\ufeffa\nĊ\n\ud800\nb"), {}, ["a", "Ċ"], /line 3 .*damaged/],
    ["an odd byte", raw("\xff\xfea\0\n\0b"), {}, ["a"], /line 2 .*not valid utf-16le/],
    ["UTF-16LE with no mark", utf16le("ab\nc"), {}, [], /line 1 .*encoding: "utf-16le"/],
    ["UTF-16BE with no mark", utf16be("a\nc"), {}, [], /line 1 .*encoding: "utf-16be"/],
    ["UTF-32", raw("\xff\xfe\0\0a\0\0\0"), {}, [], /utf-32le.*Convert/],
    ["CR endings", utf8("a\rb\rc"), {}, [], /line 1 .*splitOnCR: true/],
    ["CR endings over the limit", utf8("a\rb\rcdefg"), { maxLineLength: 5 }, [], /splitOnCR/],
    ["a long line", utf8("abc\nabcd\ne"), { maxLineLength: 3 }, ["abc"], /RangeError.*line 2 /],
    ["a long last line", utf8("abc\r"), { maxLineLength: 3 }, [], /over 3 .*maxLineLength/],
  ])("%s", (_, input, options, lines, error) => {
    expect(everyCut(input, options)).toEqual({ lines, error: expect.stringMatching(error) });
  });
});

test("a short line is given without waiting for more bytes", () => {
  const decoder = new LineDecoder("read", "it", {});
  decoder.write(utf8("y\n"));
  expect(decoder.next()).toBe("y");
});

test.each<[any, string]>([
  ["utf8", 'options must be an object such as { encoding: "utf-8" }, got "utf8".'],
  [null, "options must be an object"],
  [{ encoding: "klingon" }, "encoding must be a name that TextDecoder knows"],
  [{ encoding: 8 }, "encoding must be a string, got 8."],
  [{ maxLineLength: 0 }, "maxLineLength must be a whole number, 1 or more, got 0."],
  [{ splitOnCR: "yes" }, 'splitOnCR must be a boolean, got "yes".'],
  [{ limit: 5 }, 'each option must be encoding, maxLineLength or splitOnCR, got "limit".'],
])("refuses the options %j", (options, message) => {
  expect(() => checkLineOptions("read", options)).toThrow(`read: ${message}`);
});
