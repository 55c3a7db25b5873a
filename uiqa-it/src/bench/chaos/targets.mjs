// What the chaos benchmarks run on. Node-RED is left out, since it runs whatever is deployed.
import { withApp } from "../apps/index.mjs";
import { withShop } from "../apps/shop.mjs";
import { withServer } from "../server.mjs";
import { installSite } from "../targets.mjs";

export const TARGETS = [
  "sound-shop",
  "verdaccio",
  "startbootstrap-sb-admin-2",
  "gentelella",
  "gentelella-rtl",
];

/** Calls `work` with the origin of an app or a site, and with the path of its first page. */
export function withTarget(name, work) {
  if (name === "sound-shop") return withShop("sound", (origin) => work(origin.replace(/\/$/, ""), "/"));
  if (name === "verdaccio") return withApp(name, (origin) => work(origin, "/"));
  const { root, folder } = installSite(name);
  return withServer(root, (origin) => work(origin, `/${folder}index.html`));
}
