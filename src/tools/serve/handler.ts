import { createHash } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { contentType, NOT_FOUND_PAGE, servedPath, type SiteFiles } from "./files.ts";

/** Always the whole file: a server may ignore `Range`. Node itself leaves the body out for HEAD. */
function send(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  body: Buffer,
): void {
  const tag = `"${createHash("sha256").update(body).digest("base64url")}"`;
  response.setHeader("ETag", tag).setHeader("Cache-Control", "no-cache");
  if (request.headers["if-none-match"]?.includes(tag)) {
    response.writeHead(304).end();
    return;
  }
  response.writeHead(200, { "Content-Type": contentType(path), "Content-Length": body.length });
  response.end(body);
}

/** Answers as a static host would for a site that was built for `base`. */
export function siteHandler(files: SiteFiles, base: string): RequestListener {
  return (request, response) => {
    const [, path = "", query = ""] = /^([^?]*)(.*)$/s.exec(request.url ?? "") ?? [];
    // Not a 301: a browser would remember that for whatever uses this port next.
    const redirect = (to: string): void => {
      response.writeHead(302, { Location: to + query }).end();
    };
    response.setHeader("X-Content-Type-Options", "nosniff");

    const file = path.startsWith(base)
      ? servedPath(path.slice(base.length - 1).replace(/\/$/, "/index.html"))
      : undefined;
    const body = file && files(file);
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    } else if (body) {
      send(request, response, file, body);
    } else if (file && files(`${file}/index.html`)) {
      redirect(`${path}/`);
    } else if (base !== "/" && (path === "/" || `${path}/` === base)) {
      redirect(base);
    } else {
      response.writeHead(404, { "Content-Type": contentType(NOT_FOUND_PAGE) });
      response.end(files(NOT_FOUND_PAGE));
    }
  };
}
