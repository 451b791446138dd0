import type { Task } from "./task.ts";

const NOT_LOADED = "Draw could not be loaded. Check your connection, then reload the page.";

/** Draw, whose code is downloaded the first time that it is used. */
export const drawTask: Task = (code, output, onEnd) => {
  let isStopped = false;
  let stop = (): void => {
    isStopped = true;
    output.say("stopped", "Stopped.");
    onEnd();
  };
  output.begin(code, "Drawing…");
  import("./draw.ts").then(
    ({ draw }) => {
      if (!isStopped) stop = draw(code, output, onEnd);
    },
    () => {
      if (isStopped) return;
      output.say("unavailable", NOT_LOADED);
      onEnd();
    },
  );
  return () => stop();
};
