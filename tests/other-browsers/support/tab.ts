import { expect, vi } from "vitest";
import type { Driver } from "./driver.ts";
import { PATIENCE } from "./patience.ts";

const ERRORS_KEY = "errors seen by the test";

/** Runs in the page: the first visible element that fits, scrolled clear of any sticky bar. */
function visibleElement(selector: string, text: string): Element {
  const found = [...document.querySelectorAll(selector)].find(
    (each) => each.checkVisibility() && each.textContent.includes(text),
  );
  if (!found) throw new Error(`No visible ${selector} has the text "${text}".`);
  found.scrollIntoView({ block: "center", behavior: "instant" });
  return found;
}

/** Runs in the page. The errors go to storage, which outlasts the page. */
function recordErrors(key: string): void {
  const record = (error: unknown) =>
    sessionStorage.setItem(key, `${sessionStorage.getItem(key) ?? ""}${String(error)}\n`);
  addEventListener("error", (event) => record(event.message));
  addEventListener("unhandledrejection", (event) => record(event.reason));
}

/** What a flow does to a page, the same in either browser. */
export class Tab {
  driver!: Driver;
  site = "";

  async goto(path: string): Promise<void> {
    // A change of the fragment alone would load nothing.
    await this.driver.goto("about:blank");
    await this.driver.goto(new URL(path, this.site).href);
    await this.arriveAt(new URL(path, this.site).pathname);
  }

  async reload(): Promise<void> {
    await this.goto(await this.address());
  }

  /** Waits for a page to be loaded, which WebKit's driver does not always do. */
  async arriveAt(path: string): Promise<void> {
    const loadedPath = () => (document.readyState === "complete" ? location.pathname : "");
    await vi.waitFor(
      async () => expect(await this.driver.evaluate(loadedPath)).toBe(path),
      PATIENCE,
    );
    await this.driver.evaluate(recordErrors, ERRORS_KEY);
  }

  address(): Promise<string> {
    return this.driver.evaluate(() => location.href);
  }

  async click(selector: string, text = ""): Promise<void> {
    const isThere = () => this.driver.evaluate(visibleElement, selector, text);
    await vi.waitFor(isThere, PATIENCE);
    await this.driver.click(visibleElement, selector, text);
  }

  /** The text of each visible element that fits. */
  texts(selector: string): Promise<string[]> {
    return this.driver.evaluate(
      (query) =>
        [...document.querySelectorAll(query)]
          .filter((each) => each.checkVisibility({ visibilityProperty: true }))
          .map((each) => each.textContent),
      selector,
    );
  }

  /** Each of these three gives an assertion that is tried again until it holds. */
  expectTexts(selector: string) {
    return expect.poll(() => this.texts(selector));
  }

  expectText(selector: string) {
    return expect.poll(async () => (await this.texts(selector))[0]?.replace(/\s+/g, " ").trim());
  }

  expectAttribute(selector: string, name: string) {
    return expect.poll(() => this.attribute(selector, name));
  }

  attribute(selector: string, name: string): Promise<string | null> {
    return this.driver.evaluate(
      (query, key) => document.querySelector(query)?.getAttribute(key) ?? null,
      selector,
      name,
    );
  }

  /** Forgets what the site has stored, and returns the errors that its scripts did not catch. */
  clear(): Promise<string> {
    return this.driver.evaluate((key) => {
      const errors = sessionStorage.getItem(key) ?? "";
      sessionStorage.clear();
      localStorage.clear();
      return errors;
    }, ERRORS_KEY);
  }
}
