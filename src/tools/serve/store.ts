import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, brotliDecompressSync, constants } from "node:zlib";
import type { Hosting } from "../../ui/hosting.ts";
import type { SiteFiles } from "./files.ts";

// A store is many files in one: a SHA-256 digest of the rest, then one Brotli stream. That holds a
// `Listing` as a line of JSON, and then the files' bytes in the listing's order.

/** Where the package keeps the whole site. */
export const SITE_STORE = "dist/store/site.bin";
/** The little that `search` and `show` need, kept apart so that they start quickly. */
export const TEXT_STORE = "dist/store/text.bin";

export interface Store {
  /** Where the site was built to be served. */
  hosting: Hosting;
  files: SiteFiles;
}

interface Listing {
  hosting: Hosting;
  sizes: [path: string, bytes: number][];
}

const DIGEST_BYTES = 32;
/** Higher levels take far longer, and save a few percent. */
const QUALITY = 5;

function digestOf(bytes: Buffer): Buffer {
  return createHash("sha256").update(bytes).digest();
}

export async function packStore(files: Map<string, Buffer>, hosting: Hosting): Promise<Buffer> {
  // Files of one type repeat each other, and compress best side by side.
  const sorted = [...files].sort(
    ([a], [b]) => extname(a).localeCompare(extname(b), "en") || a.localeCompare(b, "en"),
  );
  const listing: Listing = { hosting, sizes: sorted.map(([path, { length }]) => [path, length]) };
  const head = Buffer.from(`${JSON.stringify(listing)}\n`);
  const stream = await promisify(brotliCompress)(
    Buffer.concat([head, ...sorted.map(([, bytes]) => bytes)]),
    {
      params: {
        [constants.BROTLI_PARAM_QUALITY]: QUALITY,
        [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS,
      },
    },
  );
  return Buffer.concat([digestOf(stream), stream]);
}

function unusable(file: string, problem: string): Error {
  return new Error(`The reference cannot be opened: ${file} ${problem}. Install iterwise again.`);
}

function readWhole(file: string): Buffer {
  let stored: Buffer;
  try {
    stored = readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw unusable(file, code === "ENOENT" ? "is missing" : `cannot be read (${String(code)})`);
  }
  const stream = stored.subarray(DIGEST_BYTES);
  // Brotli has no check of its own, and may turn damage into wrong text.
  if (!digestOf(stream).equals(stored.subarray(0, DIGEST_BYTES)))
    throw unusable(file, "is damaged");
  return brotliDecompressSync(stream, { chunkSize: 2 ** 20 });
}

/** Unpacks a store into memory. Nothing is written, since the package's folder may be read-only. */
export function openStore(file: string): Store {
  const whole = readWhole(file);
  let start = whole.indexOf("\n") + 1;
  const { hosting, sizes } = JSON.parse(whole.toString("utf8", 0, start)) as Listing;
  const files = new Map<string, Buffer>();
  for (const [path, size] of sizes) {
    files.set(path, whole.subarray(start, start + size));
    start += size;
  }
  return { hosting, files: (path) => files.get(path) };
}
