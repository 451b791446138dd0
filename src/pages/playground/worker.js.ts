import type { APIRoute } from "astro";
import { bundleWorker } from "../../runner/bundle-worker.ts";
import { root } from "../../site/data.ts";

export const GET: APIRoute = async () =>
  new Response(await bundleWorker(root), { headers: { "Content-Type": "text/javascript" } });
