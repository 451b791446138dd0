import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { hosting } from "../../ui/hosting.ts";
import { SEARCH_INDEX } from "../cli/reference.ts";
import { packStore, SITE_STORE, TEXT_STORE } from "../serve/store.ts";

function filesUnder(folder: string): [path: string, bytes: Buffer][] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((file) => [`/${relative(folder, file).replaceAll(sep, "/")}`, readFileSync(file)]);
}

/** Packs `dist/site` for the package, where its plain files would take many times the room. */
export async function buildStores(root: string): Promise<void> {
  const site = filesUnder(join(root, "dist/site"));
  const text = site.filter(([path]) => path === SEARCH_INDEX || path.endsWith(".md"));

  async function write(store: string, files: typeof site): Promise<void> {
    const file = join(root, store);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, await packStore(new Map(files), hosting(process.env)));
  }
  await Promise.all([write(SITE_STORE, site), write(TEXT_STORE, text)]);
}
