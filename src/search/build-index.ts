import type { Method } from "../reference/catalogue.ts";
import { firstExample } from "../reference/first-example.ts";
import type { SearchIndex } from "./index-format.ts";

export function buildIndex(methods: Method[]): SearchIndex {
  return methods.map((m) => ({
    name: m.name,
    url: m.url,
    kind: m.intent.kind,
    shape: m.declaration.shape,
    summary: m.declaration.summary,
    example: firstExample(m),
  }));
}
