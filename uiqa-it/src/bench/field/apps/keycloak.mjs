// Keycloak's account console and sign-in pages, for a realm with one user, no administrator and no mail server.
import fs from "node:fs";
import path from "node:path";
import { artifact, untar } from "../install.mjs";
import { H2_WRITES_AT_ONCE, h2Rows } from "../records.mjs";

const USER = "tester";
const PASSWORD = "Tester-pass-1";

const DATABASE = {
  KC_DB_USERNAME: "keycloak",
  KC_DB_PASSWORD: "keycloak",
  KC_DB_URL_PROPERTIES: H2_WRITES_AT_ONCE,
};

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
  store: {
    what: "rows",
    read(folder) {
      const libraries = path.join(folder, "lib", "lib", "main");
      const driver = fs.readdirSync(libraries).find((name) => name.startsWith("com.h2database.h2-"));
      const file = path.join(folder, "data", "h2", "keycloakdb.mv.db");
      return h2Rows(path.join(libraries, driver), file, DATABASE.KC_DB_USERNAME, DATABASE.KC_DB_PASSWORD);
    },
  },
  prepare({ folder, port, origin }) {
    untar(artifact("org.keycloak:keycloak-quarkus-dist:26.4.7:tar.gz"), folder);
    const imports = path.join(folder, "data", "import");
    fs.mkdirSync(imports, { recursive: true });
    fs.writeFileSync(path.join(imports, "shop-realm.json"), JSON.stringify(REALM));
    const address = ["--http-host=127.0.0.1", `--http-port=${port}`, `--hostname=${origin}`];
    return {
      command: ["bash", "bin/kc.sh", "start-dev", ...address, "--import-realm"],
      env: { JAVA_OPTS_APPEND: "-XX:TieredStopAtLevel=1 -Xmx768m", ...DATABASE },
    };
  },
};
