// express-openapi-validator in front of a handler that always answers 200.
import { once } from "node:events";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { installWithDependencies } from "../targets.mjs";

export const STRICT_DOCUMENT = fileURLToPath(new URL("strict.yaml", import.meta.url));

/** @param {string} document the file of an OpenAPI 3 document */
export async function withStrictServer(work, document = STRICT_DOCUMENT) {
  const home = installWithDependencies("express-openapi-validator", "5.6.2");
  const require = createRequire(`${home}/`);
  const express = require("express");
  const app = express();
  app.get("/openapi.yaml", (request, response) => response.sendFile(document, { dotfiles: "allow" }));
  app.use(express.json(), express.urlencoded({ extended: true }), express.text());
  app.use(require(home).middleware({ apiSpec: document, validateSecurity: false }));
  app.use((request, response) => response.json({}));
  app.use((error, request, response, next) =>
    response.headersSent
      ? next(error)
      : response.status(error.status ?? 500).json({ message: error.message }),
  );
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    return await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
