import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Builder, Key, type WebDriver, type WebElement } from "selenium-webdriver";
import { vi } from "vitest";
import { type Driver, findProgram, WINDOW } from "./driver.ts";
import { listen } from "./loopback.ts";
import { PATIENCE } from "./patience.ts";

const KEYS: Record<string, string> = {
  Enter: Key.RETURN,
  Escape: Key.ESCAPE,
  Control: Key.CONTROL,
};

/** Starts a program that ends when `cleanUp` is disposed of. */
function start(cleanUp: AsyncDisposableStack, child: ChildProcess): ChildProcess {
  const ended = once(child, "exit");
  cleanUp.defer(async () => {
    child.kill();
    await ended;
  });
  return child;
}

/** WebKit has no headless mode. The display server picks a free number and prints it. */
async function startDisplay(cleanUp: AsyncDisposableStack): Promise<string> {
  const screen = `${WINDOW.width}x${WINDOW.height}x24`;
  const options = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", screen];
  const server = start(
    cleanUp,
    spawn(findProgram(["Xvfb"], "xvfb"), options, { stdio: ["ignore", "pipe", "ignore"] }),
  );
  for await (const number of server.stdout!.iterator({ destroyOnReturn: false })) {
    return `:${String(number).trim()}`;
  }
  throw new Error("Xvfb ended before it opened a display.");
}

async function startSession(cleanUp: AsyncDisposableStack, proxyPort: number): Promise<WebDriver> {
  const program = findProgram(["WebKitWebDriver"], "webkit2gtk-driver");
  const home = mkdtempSync(join(tmpdir(), "iterwise-webkit-"));
  cleanUp.defer(() => rmSync(home, { recursive: true, force: true, maxRetries: 10 }));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: await startDisplay(cleanUp),
    // Under the C locale, `navigator.language` is "C", which `Intl` refuses.
    LANG: "en_US.UTF-8",
    // There is no desktop session to talk to, and no graphics card.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    NO_AT_BRIDGE: "1",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const free = await listen();
  await free.close();
  const url = `http://127.0.0.1:${free.port}`;
  start(cleanUp, spawn(program, [`--port=${free.port}`], { env, stdio: "ignore" }));
  await vi.waitFor(() => fetch(`${url}/status`), PATIENCE);

  const proxy = `127.0.0.1:${proxyPort}`;
  // The driver starts its own MiniBrowser, with `--automation`.
  const session = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(url)
    .withCapabilities({
      browserName: "MiniBrowser",
      proxy: { proxyType: "manual", httpProxy: proxy, sslProxy: proxy, noProxy: ["127.0.0.1"] },
      timeouts: { script: PATIENCE.timeout },
    })
    .build();
  cleanUp.defer(() => session.quit());
  await session.manage().window().setRect(WINDOW);
  return session;
}

export async function openWebKit(proxyPort: number): Promise<Driver> {
  await using starting = new AsyncDisposableStack();
  const session = await startSession(starting, proxyPort);
  const version = `WebKitGTK ${(await session.getCapabilities()).getBrowserVersion()}`;
  const cleanUp = starting.move();

  return {
    version,
    goto: (url) => session.get(url),
    evaluate: (run, ...values) => session.executeScript(run, ...values),
    click: async (find, ...values) =>
      (await session.executeScript<WebElement>(find, ...values)).click(),
    type: (text) => session.actions().sendKeys(text).perform(),
    press(...names) {
      const keys = names.map((name) => KEYS[name] ?? name);
      const actions = session.actions();
      for (const key of keys) actions.keyDown(key);
      for (const key of keys.toReversed()) actions.keyUp(key);
      return actions.perform();
    },
    close: () => cleanUp.disposeAsync(),
  };
}
