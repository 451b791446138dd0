import ChainPicture from "../picture/ChainPicture.astro";
import Picture from "../picture/Picture.astro";
import Facts from "../method/Facts.astro";
import Instead from "../method/Instead.astro";
import Snippet from "../snippet/Snippet.astro";
import Link from "./Link.astro";
import Table from "./Table.astro";

/** What a page may use without importing it, and the elements that the site restyles. */
export const mdxComponents: Record<string, unknown> = {
  a: Link,
  table: Table,
  ChainPicture,
  Facts,
  Instead,
  Picture,
  Snippet,
};
