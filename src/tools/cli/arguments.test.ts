import { expect, test } from "vitest";
import { parseCommand } from "./arguments.ts";

test.each([
  [[], {}, 4321],
  [[], { PORT: "" }, 4321],
  [[], { PORT: "8000" }, 8000],
  [["--port", "0"], { PORT: "8000" }, 0],
  [["--port=65535"], {}, 65_535],
  [["-p", "9000"], { PORT: "nonsense" }, 9000],
])("%j with %j serves on %i", (args, env, port) => {
  expect(parseCommand(args, env)).toEqual({ action: "serve", port, open: false });
});

test.each([
  [["--open"], { action: "serve", open: true }],
  [["--wrong", "-h"], { action: "help" }],
  [["--version"], { action: "version" }],
])("reads %j", (args, command) => {
  expect(parseCommand(args, {})).toMatchObject(command);
});

test.each(["abc", "", "-1", "65536", "80.5", "0x50", "1e3", "--open"])(
  "refuses port %j",
  (text) => {
    expect(() => parseCommand(["--port", text], {})).toThrow(
      `--port must be a whole number from 0 to 65535, got "${text}".`,
    );
  },
);

test("a bad PORT is named, and does not get in the way of help", () => {
  expect(() => parseCommand([], { PORT: "http" })).toThrow(/^PORT must be/);
  expect(parseCommand(["--help"], { PORT: "http" })).toEqual({ action: "help" });
});

test.each([
  ["--prot", "Unknown option --prot."],
  ["-x", "Unknown option -x."],
  ["--constructor", "Unknown option --constructor."],
  ["8080", 'Unexpected argument "8080".'],
  ["--port", "--port needs a number."],
  ["--open=no", "--open takes no value."],
])("refuses %s", (arg, message) => {
  expect(() => parseCommand([arg], {})).toThrow(`${message} Run "iterwise --help"`);
});

test.each([
  [["search", "remove", "duplicates"], "search", "remove duplicates", false],
  [["--json", "show", "take"], "show", "take", true],
  [["show", "search", "--json"], "show", "search", true],
  [["search", "index", "-1", "->", "-open or not"], "search", "index -1 -> -open or not", false],
  [["search", "--json", "--", "--help"], "search", "--help", true],
])("%j looks something up, whatever PORT is", (args, action, query, json) => {
  expect(parseCommand(args, { PORT: "http" })).toEqual({ action, query, json });
});

test.each([
  [["search"], "search needs some words, as in: iterwise search remove duplicates"],
  [["show", " ", "--json"], "show needs a name, as in: iterwise show takeWhile"],
  [["search", "a", "--jsno"], "Unknown option --jsno."],
  [["search", "a", "--json=no"], "--json takes no value."],
  [["show", "take", "--open"], "--open does not go with show."],
  [["--json"], "--json goes with search or show."],
  [["serach", "a"], 'Unexpected argument "serach".'],
])("refuses %j", (args, message) => {
  expect(() => parseCommand(args, {})).toThrow(message);
});
