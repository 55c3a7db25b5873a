// Keycloak's account console and sign-in pages, for a realm with one user, no administrator and no mail server.
import fs from "node:fs";
import path from "node:path";
import { artifact, untar } from "../install.mjs";

const USER = "tester";
const PASSWORD = "Tester-pass-1";

const REALM = {
  realm: "shop",
  enabled: true,
  registrationAllowed: true,
  users: [
    {
      username: USER,
      enabled: true,
      email: "tester@example.com",
      emailVerified: true,
      firstName: "Tess",
      lastName: "Tester",
      credentials: [{ type: "password", value: PASSWORD }],
      realmRoles: ["default-roles-shop"],
      clientRoles: { account: ["manage-account", "view-profile", "view-applications", "view-groups"] },
    },
  ],
};

export const keycloak = {
  base: "/realms/shop/account/",
  ready: "/realms/shop/account/",
  // The page at the root makes an administrator, whose forms make the server fetch URLs.
  // `avoid` cannot name it, as `/` is also the base URL.
  closed: /^\/(admin\b|\?|$)/,
  parameters: { maxPages: 30, "login.page": "/", "login.username": USER, "login.password": PASSWORD },
  prepare({ folder, port, origin }) {
    untar(artifact("org.keycloak:keycloak-quarkus-dist:26.4.7:tar.gz"), folder);
    const imports = path.join(folder, "data", "import");
    fs.mkdirSync(imports, { recursive: true });
    fs.writeFileSync(path.join(imports, "shop-realm.json"), JSON.stringify(REALM));
    const address = ["--http-host=127.0.0.1", `--http-port=${port}`, `--hostname=${origin}`];
    return {
      command: ["bash", "bin/kc.sh", "start-dev", ...address, "--import-realm"],
      env: { JAVA_OPTS_APPEND: "-XX:TieredStopAtLevel=1 -Xmx768m" },
    };
  },
};
