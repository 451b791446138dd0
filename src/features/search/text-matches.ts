/** Full-text search: Pagefind's hits, without those that it finds only by cutting a word short. */

export interface TextQuery {
  query: string;
  /** The only kind of page wanted, or "" for all. */
  kind: string;
  limit: number;
}

export interface TextMatch {
  url: string;
  title: string;
  kind: string;
  /** HTML from Pagefind, in which `<mark>` is the only element meant. */
  excerpt: string;
}

interface PagefindPage {
  url: string;
  excerpt: string;
  content: string;
  /** Which of the words in `content` matched. */
  locations: number[];
  meta: { title?: string };
  filters: { kind?: string[] };
}

export interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(
    query: string,
    options?: { filters: { kind?: string } },
  ): Promise<{ results: { data(): Promise<PagefindPage> }[] }>;
}

/** Each hit that is looked at is a download, and nonsense can bring up every page. */
const MOST_HITS_READ = 60;

/** As Pagefind compares words: without case, accents or punctuation. */
function bare(word: string): string {
  return word
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_]/gu, "");
}

/** The words that the site has in no form. In quotes, a word matches by its stem and nothing less. */
async function unknownAmong(words: string[], pagefind: Pagefind): Promise<string[]> {
  const found = await Promise.all(words.map((word) => pagefind.search(`"${word}"`)));
  return words.filter((_, index) => found[index]?.results.length === 0);
}

function matchedEach(beginnings: string[], { content, locations }: PagefindPage): boolean {
  const words = content.split(/\s+/);
  const matched = locations.map((at) => bare(words[at] ?? ""));
  // Not `startsWith`: Pagefind also matches each part of a name such as `takeWhile`.
  return beginnings.every((beginning) => matched.some((word) => word.includes(beginning)));
}

/**
 * Pagefind shortens a word that it does not know until something matches, so "xkcdzzz" finds every
 * `x`. Such a word may also be half typed, so a hit stays if it has a word that goes on from there.
 */
export async function textMatches(
  pagefind: Pagefind,
  { query, kind, limit }: TextQuery,
): Promise<TextMatch[]> {
  const words = [...new Set(query.split(/\s+/).map(bare))].filter(Boolean);
  if (words.length === 0) return [];
  const { results } = await pagefind.search(query, { filters: kind ? { kind } : {} });
  if (results.length === 0) return [];
  const unknown = await unknownAmong(words, pagefind);

  const unread = results.slice(0, MOST_HITS_READ);
  const pages: PagefindPage[] = [];
  while (unread.length > 0 && pages.length < limit) {
    const batch = await Promise.all(unread.splice(0, limit).map((hit) => hit.data()));
    pages.push(...batch.filter((page) => matchedEach(unknown, page)));
  }
  return pages.slice(0, limit).map(({ url, excerpt, meta, filters }) => ({
    url,
    excerpt,
    title: meta.title ?? url,
    kind: filters.kind?.[0] ?? "guide",
  }));
}
