/**
 * Pagefind runs in a worker of ours, and not in its own, for two reasons. It hides a failed download
 * of its index, which only its `fetch` can see. And a new worker forgets every earlier failure.
 */
import { href } from "../../../ui/href.ts";
import { type Pagefind, type TextMatch, textMatches, type TextQuery } from "../text-matches.ts";

/** `undefined` says that a download failed, and that this worker is of no more use. */
export type Answer = TextMatch[] | undefined;

/** Pagefind's files are gzipped, or start with its name if a server has unzipped them. */
function isIndexFile(bytes: Uint8Array): boolean {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isGzip || new TextDecoder().decode(bytes.subarray(0, 8)) === "pagefind";
}

let giveUp: (answer: undefined) => void;
const failure = new Promise<undefined>((resolve) => (giveUp = resolve));
const plainFetch = fetch;

globalThis.fetch = async (...request): Promise<Response> => {
  try {
    const response = await plainFetch(...request);
    // Reading it all shows a download that breaks off, or a proxy's error page sent as a success.
    const bytes = new Uint8Array(await response.clone().arrayBuffer());
    const isJson = new URL(response.url).pathname.endsWith(".json");
    if (response.ok && (isJson || isIndexFile(bytes))) return response;
    throw new Error(`${response.url} answered ${response.status}, with no index.`);
  } catch (error) {
    giveUp(undefined);
    throw error;
  }
};

// Pagefind starts itself without waiting. The search that follows reports the same failure.
addEventListener("unhandledrejection", (event) => event.preventDefault());

async function load(): Promise<Pagefind> {
  // Pagefind writes this file after the site is bundled.
  const pagefind = (await import(/* @vite-ignore */ href("/pagefind/pagefind.js"))) as Pagefind;
  await pagefind.options({ baseUrl: href("/"), excerptLength: 18 });
  return pagefind;
}

const loading = load();

function answer(query: TextQuery): Promise<Answer> {
  const matches = loading.then((pagefind) => textMatches(pagefind, query));
  return Promise.race([failure, matches.catch(() => undefined)]);
}

addEventListener("message", ({ data, ports: [port] }: MessageEvent<TextQuery>) => {
  void answer(data).then((reply) => port?.postMessage(reply));
});
