import { href } from "../../../ui/href.ts";

/** The text of one of the workers' scripts. */
export async function loadScript(name: string, signal?: AbortSignal): Promise<string> {
  // Its name has no hash, so a cached copy may hold an older library than the page describes.
  const response = await fetch(href(`/playground/${name}`), { cache: "no-cache", signal });
  const isScript = response.headers.get("Content-Type")?.includes("javascript");
  if (!response.ok || !isScript) throw new Error(`The script ${name} is missing.`);
  return response.text();
}
