/** A fenced code block in a page. */
export interface Snippet {
  language: string;
  code: string;
  /** The `name="value"` pairs and bare flags after the language. */
  options: Record<string, string>;
  /** The line of the page on which the code starts. */
  line: number;
}

/** Every name a TypeScript block might be given, so that none escapes the check. */
const SCRIPT_LANGUAGES = ["ts", "typescript", "js", "javascript"];

export const LANGUAGES = [...SCRIPT_LANGUAGES, "rust", "sh", "text", "json", "toml"];

export function isScript({ language }: Pick<Snippet, "language">): boolean {
  return SCRIPT_LANGUAGES.includes(language);
}

export function needsNode(code: string): boolean {
  return /["'](?:iterwise\/node|node:[\w/]+)["']|\bprocess\.|\bBuffer\./.test(code);
}

/** Reads `stdin="a\nb" should_panic`. Values are JSON strings; a bare flag gets "". */
export function parseOptions(meta: string): Record<string, string> {
  const pairs = meta.matchAll(/(\w+)(?:="((?:[^"\\]|\\.)*)")?/gs);
  const unescape = (text: string): string =>
    text.replace(/\\(.)/g, (_, char: string) => ({ n: "\n", r: "\r", t: "\t" })[char] ?? char);
  return Object.fromEntries(
    Array.from(pairs, ([, name = "", value = ""]) => [name, unescape(value)]),
  );
}

/** The shell line that gives a snippet the input, arguments and environment that it was run with. */
export function commandLine(
  language: string,
  { stdin, args, env }: Snippet["options"],
): string | undefined {
  if (stdin === undefined && !args && !env) return undefined;
  const piped = stdin === undefined ? "" : `printf ${JSON.stringify(stdin)} |`;
  const program = language === "rust" ? "./example" : "node example.ts";
  return [piped, env, program, args].filter(Boolean).join(" ");
}

/** What a snippet's options ask its process to be started with. */
export function processInputs({ stdin = "", args = "", env = "" }: Snippet["options"]): {
  args: string[];
  env: Record<string, string>;
  input: string;
} {
  const words = (text: string): string[] => text.split(" ").filter(Boolean);
  const variables = words(env).map((pair) => pair.split(/=(.*)/, 2) as [string, string]);
  return { args: words(args), env: Object.fromEntries(variables), input: stdin };
}
