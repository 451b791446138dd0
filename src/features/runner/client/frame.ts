import { element } from "../../../ui/client/dom.ts";

/** A worker made from a blob inherits this policy, so the host need send no header. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval'",
  "worker-src blob:",
].join("; ");

/** All that runs in the frame itself. Each message ends one worker, and may start the next. */
const SCRIPT = `
  const urls = new Map();
  let worker;
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    worker?.terminate();
    if (!data) return;
    const script = data.workerScript;
    if (!urls.has(script)) {
      urls.set(script, URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    }
    worker = new Worker(urls.get(script));
    worker.postMessage(data.code, ports);
  };`;

/** A hidden frame with an origin of its own, which shares no storage with anything. */
export class SandboxFrame {
  private readonly frame = element("iframe", {
    sandbox: "allow-scripts",
    hidden: "",
    title: "Sandbox",
    srcdoc: `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${SCRIPT}</script>`,
  });

  readonly loaded = new Promise((resolve) => this.frame.addEventListener("load", resolve));

  constructor() {
    document.body.append(this.frame);
  }

  startWorker(workerScript: string, code: string, port: MessagePort): void {
    // An opaque origin has no name to address.
    this.frame.contentWindow?.postMessage({ workerScript, code }, "*", [port]);
  }

  endWorker(): void {
    this.frame.contentWindow?.postMessage(null, "*");
  }

  /** Its worker goes with it. */
  remove(): void {
    this.frame.remove();
  }
}
