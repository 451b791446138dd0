import type { APIRoute } from "astro";
import { libraryNames } from "../../runner/library-names.ts";
import { catalogue, methods } from "../../site/data.ts";

export const GET: APIRoute = () => Response.json(libraryNames(catalogue.declarations, methods));
