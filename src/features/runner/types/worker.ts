/** The worker that checks types. It reads the reader's code and never runs it, so it needs no sandbox. */
import { createChecker } from "./checker.ts";
import type { Answer, Checker, Project, Question } from "./protocol.ts";

/** `bundle.ts` puts it before this script, so that there is one download to wait for. */
declare const PROJECT: Project;

let checker: Checker | undefined;

function answer({ name, args }: Question): Answer {
  try {
    checker ??= createChecker(PROJECT);
    return { value: (checker[name] as (...args: unknown[]) => unknown)(...args) };
  } catch {
    return { failed: true };
  }
}

addEventListener("message", ({ data }: MessageEvent<Question>) => postMessage(answer(data)));
