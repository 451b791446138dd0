import { afterAll, beforeEach, expect, inject } from "vitest";
import { serveSite } from "../../../src/tools/serve/server.ts";
import { hosting } from "../../../src/ui/hosting.ts";
import { openFirefox } from "./firefox.ts";
import { listen } from "./loopback.ts";
import { Tab } from "./tab.ts";
import { openWebKit } from "./webkit.ts";

declare module "vitest" {
  interface ProvidedContext {
    browser: string;
  }
}

/** A tab on the built site for one file's flows, in the browser that the project names. */
export function openTab(): Tab {
  const tab = new Tab();
  const cleanUp = new AsyncDisposableStack();
  let opening: Promise<void> | undefined;

  const open = async () => {
    const { base } = hosting(process.env);
    if (base !== "/") throw new Error("Unset BASE_PATH to run the browser tests.");
    const { server, url } = await serveSite({ folder: "dist/site", port: 0 });
    cleanUp.defer(() => server.close().closeAllConnections());
    // Should a browser call out in spite of its settings, the call ends at this proxy.
    const proxy = await listen();
    cleanUp.defer(() => proxy.close());
    tab.site = url;
    tab.driver = await (inject("browser") === "Firefox" ? openFirefox : openWebKit)(proxy.port);
    cleanUp.defer(() => tab.driver.close());
  };
  // Under `beforeAll`, a missing browser would count its flows as skipped.
  beforeEach(async () => {
    await (opening ??= open());
    return async () => expect(await tab.clear(), "uncaught errors in the page").toBe("");
  });
  afterAll(() => cleanUp.disposeAsync());
  return tab;
}
