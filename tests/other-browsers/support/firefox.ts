import { type KeyInput, launch } from "puppeteer-core";
import { type Driver, findProgram, WINDOW } from "./driver.ts";

/** Everything that makes Firefox call out by itself. */
const SWITCHED_OFF = [
  "app.normandy.enabled",
  "app.shield.optoutstudies.enabled",
  "app.update.auto",
  "browser.discovery.enabled",
  "browser.newtab.preload",
  "browser.newtabpage.enabled",
  "browser.region.update.enabled",
  "browser.safebrowsing.blockedURIs.enabled",
  "browser.safebrowsing.downloads.enabled",
  "browser.safebrowsing.malware.enabled",
  "browser.safebrowsing.phishing.enabled",
  "browser.safebrowsing.update.enabled",
  "browser.search.update",
  "browser.topsites.contile.enabled",
  "browser.translations.enable",
  "datareporting.healthreport.uploadEnabled",
  "datareporting.policy.dataSubmissionEnabled",
  "datareporting.usage.uploadEnabled",
  "dom.push.connection.enabled",
  "extensions.blocklist.enabled",
  "extensions.getAddons.cache.enabled",
  "extensions.systemAddon.update.enabled",
  "extensions.update.enabled",
  "media.gmp-manager.updateEnabled",
  "network.captive-portal-service.enabled",
  "network.connectivity-service.enabled",
  "network.predictor.enabled",
  "network.prefetch-next",
  "network.proxy.allow_bypass",
  "network.proxy.failover_direct",
  "toolkit.telemetry.enabled",
  "toolkit.telemetry.unified",
];

function preferences(proxyPort: number): Record<string, unknown> {
  return {
    ...Object.fromEntries(SWITCHED_OFF.map((name) => [name, false])),
    "browser.region.network.url": "",
    "network.dns.disabled": true,
    "network.dns.disablePrefetch": true,
    "network.trr.mode": 5,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": proxyPort,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": proxyPort,
  };
}

export async function openFirefox(proxyPort: number): Promise<Driver> {
  const browser = await launch({
    browser: "firefox",
    executablePath: findProgram(["firefox-esr", "firefox"], "firefox-esr"),
    extraPrefsFirefox: preferences(proxyPort),
    // A release build heeds `services.settings.server` only with this set.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1", MOZ_CRASHREPORTER_DISABLE: "1" },
    defaultViewport: WINDOW,
    timeout: 0,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(0);

  return {
    version: await browser.version(),
    goto: async (url) => void (await page.goto(url)),
    evaluate: (run, ...values) => page.evaluate(run as never, ...values) as never,
    async click(find, ...values) {
      const handle = await page.evaluateHandle(find as (...values: any[]) => Element, ...values);
      await handle.click();
    },
    type: (text) => page.keyboard.type(text),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key as KeyInput);
      for (const key of keys.toReversed()) await page.keyboard.up(key as KeyInput);
    },
    close: () => browser.close(),
  };
}
