// Swagger UI's own page over a small API, which keeps nothing.
import { withServer } from "../server.mjs";
import { installAlone } from "../targets.mjs";

const PLANTS = [
  { id: 1, name: "Aloe" },
  { id: 2, name: "Rubber fig" },
];

const PLANT = { $ref: "#/components/schemas/Plant" };
const json = (schema) => ({ content: { "application/json": { schema } } });

const DOCUMENT = {
  openapi: "3.0.3",
  info: { title: "Plants", version: "1.0.0" },
  servers: [{ url: "/api" }],
  paths: {
    "/plants": {
      get: {
        summary: "List the plants",
        responses: { 200: { description: "All plants", ...json({ type: "array", items: PLANT }) } },
      },
      post: {
        summary: "Add a plant",
        requestBody: { required: true, ...json(PLANT) },
        responses: { 201: { description: "The new plant", ...json(PLANT) } },
      },
    },
    "/plants/{id}": {
      get: {
        summary: "Show a plant",
        parameters: [{ name: "id", in: "path", required: true, schema: { type: "integer" }, example: 1 }],
        responses: { 200: { description: "The plant", ...json(PLANT) }, 404: { description: "Unknown" } },
      },
    },
  },
  components: {
    schemas: {
      Plant: {
        type: "object",
        required: ["name"],
        properties: { id: { type: "integer", readOnly: true }, name: { type: "string", example: "Cactus" } },
      },
    },
  },
};

/** Takes the place of the package's script, which names a public API and a public validator. */
const INITIALIZER = `addEventListener("load", () => SwaggerUIBundle({
  url: "/openapi.json",
  validatorUrl: null,
  dom_id: "#swagger-ui",
  layout: "StandaloneLayout",
  presets: [SwaggerUIBundle.presets.apis, SwaggerUIStandalonePreset],
}));`;

const reply = (status, value) => ({ status, type: "application/json", body: JSON.stringify(value) });

const ROUTES = {
  "GET /swagger-initializer.js": { status: 200, type: "text/javascript", body: INITIALIZER },
  "GET /openapi.json": reply(200, DOCUMENT),
  "GET /api/plants": reply(200, PLANTS),
  "POST /api/plants": reply(201, { id: 3, name: "Cactus" }),
  ...Object.fromEntries(PLANTS.map((plant) => [`GET /api/plants/${plant.id}`, reply(200, plant)])),
};

export function withSwaggerUi(work) {
  return withServer(installAlone("swagger-ui-dist", "5.36.0"), work, ROUTES);
}
