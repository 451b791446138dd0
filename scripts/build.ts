import { build, buildIfStale } from "../src/build/build.ts";
import { fail } from "../src/serve/fail.ts";

await (process.argv.includes("--if-stale") ? buildIfStale : build)(process.cwd()).catch(fail);
