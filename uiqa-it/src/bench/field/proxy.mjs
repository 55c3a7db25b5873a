// Stands in front of an app on loopback, passes everything on unchanged as it comes, and tells what it saw.
import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { pipeline } from "node:stream";
import zlib from "node:zlib";

const KEPT_BYTES = 2 << 20;
const READABLE = /^(text\/(html|xml)|application\/(xhtml\+xml|xml|json))/;
const DECODERS = { gzip: zlib.gunzipSync, deflate: zlib.inflateSync, br: zlib.brotliDecompressSync };

/**
 * @typedef {object} Exchange
 * @property {string} request the method, a space, and the path with its query
 * @property {string} from the path and query of the Referer
 * @property {string} destination what the browser wanted it for, such as `document`. Empty for any other client
 * @property {string} sent the start of the request's body
 * @property {number} status 0 if the client left before the answer came
 * @property {string} shows the start of the answer, if that is HTML, XML or JSON
 */

/** Gives a function that returns the start of what has passed through a stream. */
function copyOf(message) {
  const chunks = [];
  let size = 0;
  message.on("data", (chunk) => {
    if (size < KEPT_BYTES) size += chunks[chunks.push(chunk) - 1].length;
  });
  return () => {
    const decode = DECODERS[message.headers["content-encoding"]] ?? ((bytes) => bytes);
    try {
      return decode(Buffer.concat(chunks)).toString();
    } catch {
      return "";
    }
  };
}

function forward(port, tell, request, response) {
  const { method, url, headers, rawHeaders } = request;
  const sent = copyOf(request);
  let status = 0;
  let shows = () => "";
  // A connection of its own for each request: the app may close an idle one just as it is used again.
  const asked = http.request({
    host: "127.0.0.1",
    port,
    method,
    path: url,
    headers: rawHeaders,
    agent: false,
  });
  asked.on("error", () => response.destroy());
  asked.on("response", (answer) => {
    status = answer.statusCode;
    if (READABLE.test(answer.headers["content-type"] ?? "")) shows = copyOf(answer);
    response.writeHead(status, answer.statusMessage, answer.rawHeaders);
    if (!answer.headers["content-length"]) response.flushHeaders();
    pipeline(answer, response, () => {});
  });
  response.on("close", () => {
    asked.destroy();
    tell({
      request: `${method} ${url}`,
      from: (headers.referer ?? "").replace(/^\w+:\/\/[^/]*/, ""),
      destination: headers["sec-fetch-dest"] ?? "",
      sent: sent(),
      status,
      shows: shows(),
    });
  });
  request.pipe(asked);
}

function tunnel(port, request, socket, head) {
  const app = net.connect(port, "127.0.0.1");
  const headers = request.rawHeaders.map((text, index) => text + (index % 2 === 0 ? ": " : "\r\n"));
  app.write(`${request.method} ${request.url} HTTP/1.1\r\n${headers.join("")}\r\n`, "latin1");
  app.write(head);
  pipeline(socket, app, socket, () => [app, socket].forEach((end) => end.destroy()));
}

/**
 * Calls `work` with the proxy's origin, and with a function that takes the app's. An app has to know its public
 * address before it starts.
 *
 * @param {(exchange: Exchange) => void} tell
 * @param {RegExp | undefined} closed the paths that get a 404 from the proxy itself
 */
export async function withProxy(tell, closed, work) {
  let port;
  const isOpen = (request) => port !== undefined && !closed?.test(request.url);
  // The limits are the app's to set, and an audit tests them.
  const server = http.createServer({ maxHeaderSize: 1 << 20, requestTimeout: 0 }, (request, response) => {
    if (isOpen(request)) forward(port, tell, request, response);
    else response.writeHead(404).end();
  });
  server.keepAliveTimeout = 0;
  const tunnels = new Set();
  server.on("upgrade", (request, socket, head) => {
    tunnels.add(socket.on("close", () => tunnels.delete(socket)));
    if (isOpen(request)) tunnel(port, request, socket, head);
    else socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await work(`http://127.0.0.1:${server.address().port}`, (app) => (port = new URL(app).port));
  } finally {
    tunnels.forEach((socket) => socket.destroy());
    server.close();
    server.closeAllConnections();
  }
}
