import { buildIfStale } from "../src/build/build.ts";
import { fail } from "../src/serve/fail.ts";
import { portFromEnvironment } from "../src/serve/port.ts";
import { serveSite } from "../src/serve/server.ts";
import { hosting } from "../src/site/hosting.ts";

try {
  const port = portFromEnvironment(process.env);
  await buildIfStale(process.cwd());
  const { url } = await serveSite({ folder: "dist/site", port, base: hosting(process.env).base });
  console.log(`Iterwise is at ${url}`);
} catch (error) {
  fail(error);
}
