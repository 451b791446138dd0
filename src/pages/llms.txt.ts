import type { APIRoute } from "astro";
import { linker } from "../markdown/links.ts";
import { llmsTxt } from "../markdown/llms-txt.ts";
import { textResponse } from "../markdown/response.ts";
import { catalogue } from "../site/data.ts";

export const GET: APIRoute = () =>
  textResponse(llmsTxt(catalogue, linker(catalogue, process.env)), "text/plain");
