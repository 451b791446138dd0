import type { Content } from "./content.ts";
import { LANGUAGE_IDS } from "./kinds.ts";

const FIXED_ROUTES = [
  "/",
  "/search/",
  "/choose/",
  "/find/",
  "/playground/",
  "/guides/",
  "/from/",
  "/llms.txt",
];

export function intentUrl(id: string): string {
  return `/goals/${id}/`;
}

/** The URLs that a page may link to. */
export function knownRoutes(content: Content): Set<string> {
  return new Set([
    ...FIXED_ROUTES,
    ...LANGUAGE_IDS.map((language) => `/from/${language}/`),
    ...content.intents.map(({ id }) => intentUrl(id)),
    ...content.addresses.map(({ url }) => url),
  ]);
}
