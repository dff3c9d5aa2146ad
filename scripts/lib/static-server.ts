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
  ".wasm": "application/wasm",
};

/** A path that is not the root, as on GitHub Pages, so that an absolute address fails. */
const SUB_PATH = "/some/where/";

export interface StaticServer {
  /** The address of the folder, with a final slash. */
  url: string;
  close(): void;
}

/** Serves a folder on a free local port, as a plain static host would. */
export async function serveFolder(folder: string): Promise<StaticServer> {
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname;
    const refuse = (): void => void response.writeHead(404).end();
    if (!path.startsWith(SUB_PATH)) return refuse();
    const file = join(folder, normalize(path.slice(SUB_PATH.length) || "index.html"));
    const type = MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
    readFile(file).then(
      (body) => response.writeHead(200, { "Content-Type": type }).end(body),
      refuse,
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
