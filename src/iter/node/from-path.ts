import { type Dirent, opendirSync } from "node:fs";
import platform from "node:path";
import { iter } from "../constructors/from-collection.ts";
import { checkNoExtras } from "../core/extra-arguments.ts";
import { END } from "../core/source.ts";
import { Iter } from "../iter.ts";
import type { AllAbilities } from "../types/abilities.ts";
import { OpenedOnPull } from "./opened-on-pull.ts";
import { checkPath, listAncestors, splitPath } from "./paths.ts";
import { explained } from "./system-errors.ts";

/**
 * Goes over a path, its parent, and so on up to the root.
 *
 * It works on the text alone. A relative path ends with the empty string.
 *
 * @param path The path, as a string or a `file:` URL. It does not have to exist.
 */
export function ancestors(path: string | URL): Iter<string, AllAbilities> {
  checkNoExtras("ancestors", arguments, 1);
  return iter(listAncestors(checkPath("ancestors", path), platform));
}

/**
 * Goes over the parts of a path, starting with its root.
 *
 * Repeated separators count once, and `.` is dropped unless it comes first. `..` is kept.
 *
 * @param path The path, as a string or a `file:` URL. It does not have to exist.
 */
export function components(path: string | URL): Iter<string, AllAbilities> {
  checkNoExtras("components", arguments, 1);
  return iter(splitPath(checkPath("components", path), platform).map(({ name }) => name));
}

/**
 * Goes over the entries of a directory, in no fixed order.
 *
 * The directory opens on the first pull, and closes at the end, on an error or with the iterator.
 *
 * @param path The directory to list, as a string or a `file:` URL.
 */
export function readDir(path: string | URL): Iter<Dirent> {
  checkNoExtras("readDir", arguments, 1);
  const checked = checkPath("readDir", path);
  const attempt = explained("readDir", `"${checked}"`);
  return new Iter(
    new OpenedOnPull<Dirent>(() => {
      const directory = attempt(() => opendirSync(checked));
      return {
        pull: () => attempt(() => directory.readSync()) ?? END,
        close: () => directory.closeSync(),
      };
    }),
  );
}
