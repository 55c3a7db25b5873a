// Stands in front of an app on loopback, adds probe.js to its pages, and notes what that tells.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import { installAlone } from "../targets.mjs";

const PROBE = fs.readFileSync(new URL("probe.js", import.meta.url), "utf8");

function forward(app, script, request, response) {
  const { hostname, port } = new URL(app);
  const headers = { ...request.headers, "accept-encoding": "identity" };
  const asked = http.request({ hostname, port, path: request.url, method: request.method, headers });
  asked.on("error", () => response.destroy());
  asked.on("response", async (answer) => {
    if (!answer.headers["content-type"]?.startsWith("text/html")) {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      return;
    }
    const page = (await buffer(answer)).toString().replace(/<head\b[^>]*>/i, (head) => head + script);
    response.writeHead(answer.statusCode, { "Content-Type": "text/html; charset=utf-8" }).end(page);
  });
  request.pipe(asked);
}

/** Calls `work` with the proxy's origin. Gives its `result`, and the probe's `news`, each with its time `at`. */
export async function withProbe(app, plan, work) {
  const { WebSocketServer } = createRequire(import.meta.url)(installAlone("ws", "8.18.3"));
  const script = `<script>(() => {${PROBE}; watchInput(${JSON.stringify(plan)})})()</script>`;
  const server = http.createServer((request, response) => forward(app, script, request, response));
  const sockets = new WebSocketServer({ server });
  const news = [];
  sockets.on("connection", (socket) => {
    socket.on("error", () => socket.terminate());
    socket.on("message", (text) => news.push({ ...JSON.parse(text), at: performance.now() }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return { result: await work(`http://127.0.0.1:${server.address().port}`), news };
  } finally {
    sockets.clients.forEach((socket) => socket.terminate());
    server.close();
    server.closeAllConnections();
  }
}
