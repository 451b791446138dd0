/** WebKit throws after 100 changes of the history in 10 seconds, and older versions in 30. */
const PAUSE_MS = 350;

let waiting: string | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;

function write(method: "pushState" | "replaceState", url: string): void {
  clearTimeout(pause);
  pause = setTimeout(() => {
    pause = undefined;
    writeWaiting();
  }, PAUSE_MS);
  try {
    history[method](null, "", url);
    waiting = undefined;
  } catch {
    // Other code on the page shares the browser's limit, which frees up with time.
    waiting = url;
  }
}

function writeWaiting(): void {
  if (waiting === undefined) return;
  if (new URL(waiting, location.href).href === location.href) waiting = undefined;
  else write("replaceState", waiting);
}

// A link or a reload must leave from the latest address, and Back must not be overwritten.
addEventListener("click", writeWaiting, { capture: true });
addEventListener("beforeunload", writeWaiting);
addEventListener("popstate", () => (waiting = undefined));

/** Keeps the address up to date, however often it is called: the latest one wins. Never throws. */
export function replaceAddress(url: string): void {
  waiting = url;
  if (pause === undefined) writeWaiting();
}

/** Adds a step that Back can undo. If the browser refuses, the address catches up without one. */
export function pushAddress(url: string): void {
  write("pushState", url);
}
