import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** The folder of the package that a file under `node_modules` belongs to. */
export function packageFolderOf(file: string): string | undefined {
  return /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0];
}

/** Looks upwards as Node does. `import.meta.resolve` would be stopped by a package's `exports`. */
function findPackage(name: string, from: string): string {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`The package ${name} is not installed.`);
  return findPackage(name, dirname(from));
}

/** The folders of the named packages, and of all that they depend on. */
export function withDependencies(root: string, names: string[]): string[] {
  const folders = new Set(names.map((name) => findPackage(name, root)));
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
      folders.add(findPackage(name, folder));
    }
  }
  return [...folders];
}

function licenceText(root: string, folder: string): string {
  const files = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => /^(?:licen[cs]e|(?:ThirdParty)?notice)/i.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
    });
  if (files.length > 0) return files.map((file) => readFileSync(file, "utf8").trim()).join("\n\n");

  // Some packages only name their licence. The MIT terms are those of this project's own.
  const { name, license, author } = manifestOf(folder);
  const holder = typeof author === "string" ? author : author?.name;
  if (license !== "MIT" || !holder) throw new Error(`Found no licence text for ${name}.`);
  const terms = readFileSync(join(root, "LICENSE"), "utf8").trim();
  return terms.replace(/^Copyright .*$/m, () => `Copyright (c) ${holder}`);
}

/** The notices that must travel with code bundled from the packages in `folders`. */
export function licenceNotices(root: string, folders: string[]): string {
  const notices = folders.map((folder) => {
    const { name, version } = manifestOf(folder);
    return `${name} ${version}\n\n${licenceText(root, folder)}\n`;
  });
  const opening = "The files here may hold code from these packages, under these licences.\n";
  return [opening, ...[...new Set(notices)].sort()].join(`\n${"-".repeat(80)}\n`);
}
