// A sound API of any size that keeps its records in memory, and notes each request.
import { once } from "node:events";
import http from "node:http";
import { createRequire } from "node:module";
import { installWithDependencies } from "../targets.mjs";

const SCHEMA = {
  type: "object",
  required: ["name", "quantity"],
  properties: {
    id: { type: "integer", readOnly: true },
    name: { type: "string", minLength: 2, maxLength: 40 },
    quantity: { type: "integer", minimum: 1, maximum: 100 },
    kind: { type: "string", enum: ["new", "used"] },
    active: { type: "boolean" },
  },
};

const CHECKS = {
  name: (name) => typeof name === "string" && name.trim() && [...name].length >= 2 && [...name].length <= 40,
  quantity: (quantity) => Number.isInteger(quantity) && quantity >= 1 && quantity <= 100,
  kind: (kind) => [undefined, "new", "used"].includes(kind),
  active: (active) => [undefined, true, false].includes(active),
};

/** Five operations for each collection, each with a schema of its own. */
function documentOf(operations) {
  const [paths, schemas] = [{}, {}];
  for (let number = 0; number < operations / 5; number++) {
    schemas[`Item${number}`] = SCHEMA;
    const schema = { $ref: `#/components/schemas/Item${number}` };
    const writes = { requestBody: { required: true, content: { "application/json": { schema } } } };
    const id = { name: "id", in: "path", required: true, schema: { type: "integer" } };
    const limit = { name: "limit", in: "query", schema: { type: "integer", minimum: 1, maximum: 100 } };
    paths[`/shelf${number}/items`] = { get: { parameters: [limit] }, post: writes };
    paths[`/shelf${number}/items/{id}`] = { parameters: [id], get: {}, put: writes, delete: {} };
  }
  return { openapi: "3.0.3", paths, components: { schemas } };
}

function parse(text) {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

/** Node's own server, which spends less on a request than any client does. */
export function plainNode(serve) {
  return (request, response) => {
    const chunks = [];
    request.on("data", (chunk) => chunks.push(chunk));
    request.on("end", () => serve(request, response, Buffer.concat(chunks)));
  };
}

/** Express with a route for each operation, as such an API is usually written. */
export function onExpress(serve, document) {
  const express = createRequire(`${installWithDependencies("express", "5.2.1")}/`)("express");
  const app = express().use(express.raw({ type: () => true, limit: "64mb" }));
  const handle = (request, response) => serve(request, response, request.body ?? Buffer.alloc(0));
  for (const [path, item] of Object.entries(document.paths)) {
    for (const method of Object.keys(item).filter((key) => key !== "parameters"))
      app[method](path.replace("{id}", ":id"), handle);
  }
  // What no route takes, and an address that Express cannot decode.
  return app
    .use(handle)
    .use((error, request, response, next) =>
      response.headersSent ? next(error) : handle(request, response),
    );
}

/**
 * Calls `work` with the origin, the requests so far, and a way to forget all records.
 *
 * @param frame `plainNode` or `onExpress`
 */
export async function withCatalogue(operations, frame, work) {
  const document = documentOf(operations);
  const records = new Map();
  const requests = [];
  let lastId = 0;

  function save(key, body, status) {
    const wrong = Object.keys(CHECKS).find((name) => !CHECKS[name](body[name]));
    if (wrong) return [400, { message: `Correct the ${wrong}` }];
    const id = key ?? ++lastId;
    return [status, records.set(id, { ...body, id }).get(id)];
  }

  function answer({ method, url, headers }, text) {
    const [path, query] = url.split("?");
    const [, , items, key] = path.split("/");
    if (path === "/openapi.json") return [200, document];
    if (items !== "items" || (key !== undefined && !records.has(Number(key))))
      return [404, { message: "Unknown id" }];
    if (method === "POST" || method === "PUT") {
      if (headers["content-type"] !== "application/json") return [415, { message: "Send JSON" }];
      if (text.length > 100_000) return [413, { message: "Send less" }];
      return method === "POST" ? save(undefined, parse(text), 201) : save(Number(key), parse(text), 200);
    }
    if (method === "DELETE") return [200, { deleted: records.delete(Number(key)) }];
    if (key !== undefined) return [200, records.get(Number(key))];
    const limit = Number(new URLSearchParams(query).get("limit") ?? 20);
    return CHECKS.quantity(limit)
      ? [200, [...records.values()].slice(0, limit)]
      : [400, { message: "Correct the limit" }];
  }

  function serve(request, response, body) {
    requests.push(
      [request.method, request.url, request.headers["content-type"] ?? "", body.toString("base64")].join(
        "\t",
      ),
    );
    const [status, value] = answer(request, body.toString());
    response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(value));
  }

  const server = http.createServer(frame(serve, document));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const reset = () => {
    records.clear();
    lastId = 0;
  };
  try {
    return await work(`http://127.0.0.1:${server.address().port}`, requests, reset);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
