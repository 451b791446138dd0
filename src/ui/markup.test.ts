import { expect, test } from "vitest";
import { tag, toHtml } from "./markup.ts";

test("text stays text, in a child and in an attribute", () => {
  const text = '"><b>&amp;';
  expect(toHtml(tag("p", { title: text }, text))).toBe(
    '<p title="&quot;&gt;&lt;b&gt;&amp;amp;">"&gt;&lt;b&gt;&amp;amp;</p>',
  );
});

test("what is undefined is left out, and zero is not", () => {
  const markup = tag("g", { x: 0, y: undefined }, undefined, [["a", tag("b", {})]]);
  expect(toHtml(markup)).toBe('<g x="0">a<b></b></g>');
});
