import type { MarkdownHeading } from "astro";

/** A part of a page that "On this page" links to. */
export interface Section {
  id: string;
  title: string;
}

/** What stands above a page's first heading, under the name `opening`, and then its `##` headings. */
export function sectionsIn(headings: MarkdownHeading[], opening: string): Section[] {
  return [
    { id: "main", title: opening },
    ...headings
      .filter(({ depth }) => depth === 2)
      .map(({ slug, text }) => ({ id: slug, title: text })),
  ];
}
