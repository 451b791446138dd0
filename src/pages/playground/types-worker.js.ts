import type { APIRoute } from "astro";
import { scriptResponse } from "../../features/runner/bundle-worker.ts";
import { bundleTypeChecker } from "../../features/runner/types/bundle.ts";
import { root } from "../../ui/site-data.ts";

export const GET: APIRoute = async () => scriptResponse(await bundleTypeChecker(root));
