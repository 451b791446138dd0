import type { APIRoute } from "astro";
import { bundleWorker, scriptResponse } from "../../features/runner/bundle-worker.ts";
import { root } from "../../ui/site-data.ts";

export const GET: APIRoute = async () =>
  scriptResponse(await bundleWorker(root, "worker/draw-main.ts"));
