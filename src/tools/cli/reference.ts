import { markdownUrl } from "../../features/markdown/links.ts";
import { createGoalSearch, type GoalSearch } from "../../features/search/goal-search.ts";
import type { SearchEntry, SearchIndex } from "../../features/search/index-format.ts";
import { addressOf, directionsTo } from "../serve/address.ts";
import type { Store } from "../serve/store.ts";

export const SEARCH_INDEX = "/search-index.json";

/** The site's own search index and Markdown pages, as `search` and `show` read them. */
export class Reference {
  private readonly index: SearchIndex;
  private prepared: GoalSearch | undefined;

  constructor(private readonly store: Store) {
    this.index = JSON.parse(this.read(SEARCH_INDEX)) as SearchIndex;
  }

  private read(path: string): string {
    const file = this.store.files(path);
    if (!file) throw new Error(`The reference lacks ${path}. Install iterwise again.`);
    return file.toString();
  }

  get pages(): SearchEntry[] {
    return this.index.entries;
  }

  /** Prepared on first use, which takes longer than showing a page. */
  get search(): GoalSearch {
    return (this.prepared ??= createGoalSearch(this.index));
  }

  markdownOf({ url }: SearchEntry): string {
    return this.read(markdownUrl(url));
  }

  addressOf(path: string): string {
    return addressOf(this.store.hosting, path);
  }

  directionsTo(path: string): string {
    return directionsTo(this.store.hosting, path);
  }

  /** The full address of a link in a Markdown page, as a browser should open it. */
  addressOfLink(link: string): string {
    const { href } = new URL(link, this.addressOf("/"));
    return href.startsWith(this.addressOf("/")) ? href.replace(/\.md(?=$|[?#])/, "/") : href;
  }
}
