import { parseArgs } from "node:util";
import { HOST } from "../serve/address.ts";
import { DEFAULT_PORT, parsePort, portFromEnvironment } from "../serve/port.ts";

export interface LookUp {
  action: "search" | "show";
  query: string;
  json: boolean;
}

export type Command =
  | { action: "help" }
  | { action: "version" }
  | { action: "serve"; port: number; open: boolean }
  | LookUp;

export const HELP = `Usage: iterwise [options]
       iterwise search <words> [--json]
       iterwise show <name> [--json]

Alone, it serves the Iterwise reference on ${HOST}. Nothing needs a network.

Commands:
  search <words>       Print the best answers, with their examples
                       iterwise search remove duplicates
  show <name>          Print the page of a method, a how-to or a guide
                       iterwise show takeWhile

Options:
  -p, --port <number>  The port to use, or 0 for any free one
                       (default: the PORT variable, or ${DEFAULT_PORT})
  -o, --open           Open the reference in your browser
      --json           With search or show, print JSON
  -h, --help           Show this help
  -v, --version        Show the version

search and show end with status 1 when nothing fits.`;

const OPTIONS = {
  port: { type: "string", short: "p" },
  open: { type: "boolean", short: "o" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const NEEDS = {
  search: "some words, as in: iterwise search remove duplicates",
  show: "a name, as in: iterwise show takeWhile",
};

/** In a question, `-1` and `->` are words. So is anything with a space in it. */
const OPTION = /^--?[a-z]\S*$/i;

function usageError(problem: string): Error {
  return new Error(`${problem} Run "iterwise --help" to see the options.`);
}

function checkOption(
  { name, rawName, value }: { name: string; rawName: string; value?: string | undefined },
  lookUp: string | undefined,
): void {
  if (!Object.hasOwn(OPTIONS, name)) throw usageError(`Unknown option ${rawName}.`);
  if (name === "json" && !lookUp) throw usageError(`${rawName} goes with search or show.`);
  if ((name === "port" || name === "open") && lookUp)
    throw usageError(`${rawName} does not go with ${lookUp}.`);
  if (name === "port" && value === undefined) throw usageError(`${rawName} needs a number.`);
  if (name !== "port" && value !== undefined) throw usageError(`${rawName} takes no value.`);
}

function readOptions(
  args: string[],
  lookUp?: string,
): Record<string, string | boolean | undefined> {
  // Strict mode's own messages give advice that is wrong here, such as to put "--" first.
  const { values, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of values.help ? [] : tokens) {
    if (token.kind === "positional") throw usageError(`Unexpected argument "${token.value}".`);
    if (token.kind === "option") checkOption(token, lookUp);
  }
  return values;
}

/** All that follows `--` is words. */
function splitQuestion(args: string[]): { options: string[]; words: string[] } {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const before = args.slice(0, end);
  return {
    options: before.filter((arg) => OPTION.test(arg)),
    words: [...before.filter((arg) => !OPTION.test(arg)), ...args.slice(end + 1)],
  };
}

export function parseCommand(args: string[], env: NodeJS.ProcessEnv): Command {
  const { options, words } = splitQuestion(args);
  const lookUp = (["search", "show"] as const).find((name) => name === words[0]);
  const values = readOptions(lookUp ? options : args, lookUp);
  if (values.help) return { action: "help" };
  if (values.version) return { action: "version" };

  if (lookUp) {
    const query = words.slice(1).join(" ").trim();
    if (!query) throw new Error(`${lookUp} needs ${NEEDS[lookUp]}`);
    return { action: lookUp, query, json: values.json === true };
  }
  const port =
    typeof values.port === "string" ? parsePort(values.port, "--port") : portFromEnvironment(env);
  return { action: "serve", port, open: values.open === true };
}
