import { part } from "../../../ui/client/dom.ts";
import { drawTask } from "./draw-task.ts";
import { Output } from "./output.ts";
import { runInSandbox } from "./sandbox.ts";
import type { Task } from "./task.ts";

export function actionButton(parent: ParentNode, action: string): HTMLButtonElement {
  return part(parent, `[data-action=${action}]`, HTMLButtonElement);
}

const runTask: Task = (code, output, onEnd) => {
  output.begin(code, "Running…");
  return runInSandbox("worker.js", code, {
    onEvent: (event) => output.add(event),
    onEnd: (ending) => {
      output.end(ending);
      onEnd();
    },
  });
};

/** Joins the buttons of a snippet, or of the playground, to its output, which shows one task at a time. */
export class RunControls {
  private readonly output: Output;
  private stopTask: (() => void) | undefined;

  constructor(private readonly root: HTMLElement) {
    this.output = new Output(part(root, ".run-output", HTMLElement));
    actionButton(root, "stop").addEventListener("click", () => this.stopTask?.());
  }

  run(code: string): void {
    this.start("run", runTask, code);
  }

  draw(code: string): void {
    this.start("draw", drawTask, code);
  }

  /** `action` names the button that gets the focus back from Stop. */
  start(action: string, task: Task, code: string): void {
    const { output, root } = this;
    const stop = actionButton(root, "stop");
    this.stopTask?.();
    this.stopTask = task(code, output, () => {
      this.stopTask = undefined;
      if (document.activeElement === stop) actionButton(root, action).focus();
      stop.hidden = true;
    });
    stop.hidden = false;
    output.reveal();
  }

  clear(): void {
    this.stopTask?.();
    this.output.clear();
  }
}
