import { expect } from "vitest";
import { TIME_LIMIT_MS } from "../../../src/features/runner/limits.ts";
import type { RunEvent } from "../../../src/snippets/evaluate.ts";
import type { Tab } from "./tab.ts";

/** The editor, buttons and output of the playground, or of a page's first snippet. */
export class Runner {
  readonly output: string;
  readonly printed: string;

  constructor(
    private readonly tab: Tab,
    readonly root: string,
  ) {
    this.output = `${root} .run-output`;
    this.printed = `${this.output} samp`;
  }

  /** Until the page is left, no run times out, so that a slow machine cannot fail a sound one. */
  liftTimeLimit(): Promise<void> {
    return this.tab.driver.evaluate((limit) => {
      const start = setTimeout.bind(window);
      const patient = (run: () => void, delay?: number) =>
        start(run, delay === limit ? 2 ** 30 : delay);
      Object.assign(window, { setTimeout: patient });
    }, TIME_LIMIT_MS);
  }

  press(name: string): Promise<void> {
    return this.tab.click(`${this.root} button`, name);
  }

  expectCode() {
    return expect.poll(async () => (await this.tab.texts(`${this.root} .cm-line`)).join("\n"));
  }

  /** Pastes over all of the code, since the editor would indent typed lines. */
  async write(code: string): Promise<void> {
    const { driver } = this.tab;
    const editor = `${this.root} .cm-content`;
    await this.tab.expectTexts(editor).toHaveLength(1);
    await driver.evaluate((query) => document.querySelector<HTMLElement>(query)!.focus(), editor);
    await driver.press("Control", "a");
    await driver.evaluate((text) => {
      const paste = new ClipboardEvent("paste", { clipboardData: new DataTransfer() });
      paste.clipboardData!.setData("text/plain", text);
      document.activeElement!.dispatchEvent(paste);
    }, code);
  }

  /** Presses a button that fills the output, and gives the state in which that ended. */
  async run(button = "Run"): Promise<string | null> {
    await this.tab.driver.evaluate(
      (query) => document.querySelector(query)!.removeAttribute("data-state"),
      this.output,
    );
    await this.press(button);
    await this.tab
      .expectAttribute(this.output, "data-state")
      .not.toBeOneOf([null, "idle", "running"]);
    return this.tab.attribute(this.output, "data-state");
  }

  async writeAndRun(code: string): Promise<string | null> {
    await this.write(code);
    return this.run();
  }

  events(): Promise<RunEvent[]> {
    return this.tab.driver.evaluate(
      (query) =>
        Array.from(document.querySelectorAll<HTMLElement>(query), (entry) => ({
          kind: entry.dataset.event,
          text: entry.querySelector("samp")!.textContent,
        })) as RunEvent[],
      `${this.output} [data-event]`,
    );
  }
}
