import type { APIRoute, GetStaticPaths } from "astro";
import { linker } from "../../markdown/links.ts";
import { guideMarkdown } from "../../markdown/pages.ts";
import { textResponse } from "../../markdown/response.ts";
import type { GuidePage } from "../../reference/content.ts";
import { catalogue } from "../../site/data.ts";
import { guidePaths } from "../../site/static-paths.ts";

export const getStaticPaths = guidePaths satisfies GetStaticPaths;

export const GET: APIRoute<{ guide: GuidePage }> = async ({ props }) =>
  textResponse(await guideMarkdown(props.guide, catalogue, linker(catalogue, process.env)));
