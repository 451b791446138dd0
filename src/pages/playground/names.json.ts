import type { APIRoute } from "astro";
import { readDeclarations } from "../../reference/declarations.ts";
import { libraryNames } from "../../runner/library-names.ts";
import { methods, root } from "../../site/data.ts";

export const GET: APIRoute = () => Response.json(libraryNames(readDeclarations(root), methods));
