import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

/** `CHROME_PATH`, then the PATH, then the packaged Chromium. `undefined` means Playwright's own. */
export async function findBrowser(): Promise<string | undefined> {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const installed = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  if (installed || process.platform !== "linux" || process.arch !== "x64") return installed;
  const { default: packaged } = await import("@sparticuz/chromium");
  return packaged.executablePath();
}
