// The third-party apps. Each starts afresh on 127.0.0.1, and makes no outside request.
import { withNodeRed } from "./node-red.mjs";
import { withStrictServer } from "./strict.mjs";
import { withSwaggerUi } from "./swagger-ui.mjs";
import { withTours } from "./tours.mjs";
import { withVerdaccio } from "./verdaccio.mjs";
import { withWireMock } from "./wiremock.mjs";

const APPS = { verdaccio: withVerdaccio, "node-red": withNodeRed, "swagger-ui-dist": withSwaggerUi };

const APIS = { wiremock: withWireMock, "express-openapi-validator": withStrictServer };

export const APP_NAMES = Object.keys(APPS);

/** Installs and starts an app, calls `work` with its origin, and stops the app afterwards. */
export function withApp(name, work) {
  if (name === "tours") return withTours(work);
  if (Object.hasOwn(APIS, name)) return APIS[name](work);
  if (!Object.hasOwn(APPS, name)) throw new Error(`There is no app '${name}'. Use ${APP_NAMES.join(", ")}.`);
  return APPS[name](work);
}
