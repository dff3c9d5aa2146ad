import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, normalize } from "node:path";

const MEDIA_TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

/** A path that is not the root, as on GitHub Pages, so that an absolute address fails. */
const SUB_PATH = "/some/where/";

export interface StaticServer {
  /** The address of the folder, with a final slash. */
  url: string;
  /** The paths that have been asked for, in order. */
  requests: string[];
  /** A file to send in place of a missing one, as the host of a single-page app does. */
  fallback?: string;
  close(): void;
}

/** Serves a folder on a free local port, as a plain static host would. */
export async function serveFolder(folder: string): Promise<StaticServer> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname;
    requests.push(path);
    const refuse = (): void => void response.writeHead(404).end();
    if (!path.startsWith(SUB_PATH)) return refuse();
    let file = join(folder, normalize(path.slice(SUB_PATH.length) || "index.html"));
    if (site.fallback && !existsSync(file)) file = join(folder, site.fallback);
    const type = MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
    readFile(file).then(
      (body) => response.writeHead(200, { "Content-Type": type }).end(body),
      refuse,
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const site: StaticServer = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    requests,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return site;
}
