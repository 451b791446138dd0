import { buildLibrary } from "../src/tools/build/library/index.ts";

await buildLibrary(process.cwd());
