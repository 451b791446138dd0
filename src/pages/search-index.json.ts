import type { APIRoute } from "astro";
import { buildIndex } from "../search/build-index.ts";
import { methods } from "../site/data.ts";

export const GET: APIRoute = () => Response.json(buildIndex(methods));
