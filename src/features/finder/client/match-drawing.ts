import { part } from "../../../ui/client/dom.ts";
import { drawTask } from "../../runner/client/draw-task.ts";
import { Output } from "../../runner/client/output.ts";

/** The list has one output, which moves to the match whose Draw was pressed last. */
export class MatchDrawing {
  #output: Output;
  #button: HTMLElement | undefined;
  #stop: (() => void) | undefined;

  constructor(template: HTMLTemplateElement) {
    const panel = part(document.importNode(template.content, true), ".run-output", HTMLElement);
    this.#output = new Output(panel);
  }

  /** Pressed again, a button puts its picture away. */
  toggle(item: HTMLElement, button: HTMLElement, program: string): void {
    const wasOpen = button === this.#button;
    this.close();
    if (wasOpen) return;
    this.#button = button;
    button.setAttribute("aria-expanded", "true");
    item.append(this.#output.panel);
    this.#stop = drawTask(program, this.#output, () => {
      this.#stop = undefined;
      // With no picture to put away, the next press tries again.
      if (this.#output.state !== "drawn") this.#release();
    });
  }

  close(): void {
    this.#stop?.();
    this.#release();
    this.#output.panel.remove();
  }

  #release(): void {
    this.#button?.setAttribute("aria-expanded", "false");
    this.#button = undefined;
  }
}
