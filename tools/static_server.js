// A plain static file server on loopback, for tools/run and the tests.
import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/**
 * Answers requests on loopback until `close()` is called.
 * @param {number} port 0 takes any free one.
 * @param {http.RequestListener} handle
 */
export async function serveRequests(port, handle) {
  const server = http.createServer(handle);
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", () => resolve(null)));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/**
 * Serves a folder until `close()` is called.
 * @param {string} folder
 * @param {{port?: number, headers?: Record<string, string>}} [options] Port 0 takes any free one.
 */
export function serveFolder(folder, { port = 0, headers = {} } = {}) {
  return serveRequests(port, async (request, response) => {
    try {
      const { pathname } = new URL(`http://localhost${request.url}`);
      // Normalising an absolute path drops every ".." that would leave the folder.
      let file = path.join(folder, path.posix.normalize(decodeURIComponent(pathname)));
      if (pathname.endsWith("/")) file = path.join(file, "index.html");
      if ((await fs.stat(file)).isDirectory()) {
        response.writeHead(302, { Location: `./${path.posix.basename(pathname)}/` }).end();
        return;
      }
      const body = await fs.readFile(file);
      const type = TYPES[path.extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "Content-Type": type, "Content-Length": body.length, ...headers }).end(body);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    }
  });
}
