import { href } from "../../../ui/href.ts";

const loaded = new Map<string, string>();

/** The text of one of the workers' scripts. After a failure, the next call tries again. */
export async function loadScript(name: string, signal?: AbortSignal): Promise<string> {
  const known = loaded.get(name);
  if (known !== undefined) return known;
  // Its name has no hash, so a cached copy may hold an older library than the page describes.
  const response = await fetch(href(`/playground/${name}`), { cache: "no-cache", signal });
  const isScript = response.headers.get("Content-Type")?.includes("javascript");
  if (!response.ok || !isScript) throw new Error(`The script ${name} is missing.`);
  const script = await response.text();
  loaded.set(name, script);
  return script;
}
