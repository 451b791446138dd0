import type { APIRoute, GetStaticPaths } from "astro";
import { linker } from "../../markdown/links.ts";
import { methodMarkdown } from "../../markdown/pages.ts";
import { textResponse } from "../../markdown/response.ts";
import { catalogue, methodAt } from "../../site/data.ts";
import { methodPaths } from "../../site/static-paths.ts";

export const getStaticPaths = methodPaths satisfies GetStaticPaths;

export const GET: APIRoute = async ({ params }) =>
  textResponse(await methodMarkdown(methodAt(params), catalogue, linker(catalogue, process.env)));
