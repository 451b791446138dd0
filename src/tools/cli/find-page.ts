import { isMethod, type SearchEntry } from "../../features/search/index-format.ts";

/** One spelling for `takeWhile`, `take-while`, `take_while` and `Take while`. */
function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function slugOf({ url }: SearchEntry): string | undefined {
  return url.split("/").at(-2);
}

function nameOf(page: SearchEntry): string {
  return isMethod(page) ? page.id : page.title;
}

/** A path or a whole address, of the page or its Markdown, in the form of a page's `url`. */
function asPath(text: string): string {
  return `/${text.replace(/[?#].*/s, "").replace(/(?:\.md|\/index\.html|\/)$/, "")}/`;
}

/** A method as code spells it: `Iter.take`, `Iterator::take`, `.take(3)`. */
function withoutOwnerOrArguments(text: string): string {
  return text.replace(/^(?:(?:Async)?Iter(?:ator|tools)?)(?:\.|::|#)|\(.*/gs, "");
}

/** The page that `name` means. Exact spellings come first, and then methods before other pages. */
export function findPage(name: string, pages: SearchEntry[]): SearchEntry | undefined {
  // `_.zip` is lodash's, and need not do what our `zip` does.
  if (name.startsWith("_.")) return undefined;
  const path = asPath(name);
  const letters = lettersOf(name);
  const bare = lettersOf(withoutOwnerOrArguments(name));
  return (
    pages.find((page) => nameOf(page) === name) ??
    pages.find((page) => path.endsWith(page.url) || slugOf(page) === name) ??
    pages.find((page) => isMethod(page) && lettersOf(page.id) === bare) ??
    pages.find(
      (page) =>
        !isMethod(page) && [page.title, slugOf(page) ?? ""].map(lettersOf).includes(letters),
    )
  );
}
