import ChainPicture from "../features/pictures/components/ChainPicture.astro";
import Picture from "../features/pictures/components/Picture.astro";
import Snippet from "../features/runner/components/Snippet.astro";
import Link from "../ui/components/Link.astro";
import Table from "../ui/components/Table.astro";

/** What a page may use without importing it, and the elements that the site restyles. */
export const mdxComponents: Record<string, unknown> = {
  a: Link,
  table: Table,
  ChainPicture,
  Picture,
  Snippet,
};
