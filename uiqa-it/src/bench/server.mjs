// Serves a folder on loopback. The measurements must not lean on the server that they judge.
import { once } from "node:events";
import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";

const TYPES = {
  ".css": "text/css",
  ".gif": "image/gif",
  ".html": "text/html",
  ".jpg": "image/jpeg",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

async function answer(root, routes, request, response) {
  try {
    const asked = decodeURIComponent(new URL(request.url, "http://127.0.0.1").pathname);
    const route = routes[`${request.method} ${asked}`];
    if (route) {
      response.writeHead(route.status, { "Content-Type": route.type }).end(route.body);
      return;
    }
    const file = path.join(root, path.posix.normalize(asked), asked.endsWith("/") ? "index.html" : "");
    const content = await fs.readFile(file);
    response.writeHead(200, { "Content-Type": TYPES[path.extname(file)] ?? "application/octet-stream" });
    response.end(content);
  } catch {
    response.writeHead(404).end();
  }
}

/**
 * Calls `work` with the folder's origin, and stops the server afterwards.
 *
 * @param routes fixed answers, each with `status`, `type` and `body`, by keys such as `GET /api/plants`
 */
export async function withServer(root, work, routes = {}) {
  const server = http.createServer((request, response) => answer(root, routes, request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
