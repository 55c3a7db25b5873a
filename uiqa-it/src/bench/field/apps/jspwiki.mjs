// Apache JSPWiki with its English pages and one user.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { artifact, unzip } from "../install.mjs";
import { files } from "../records.mjs";
import { tomcat } from "./tomcat.mjs";

const USER = "tester";
const PASSWORD = "Tester-pass-1";

/** These rewrite the configuration, fetch other sites or send mail. */
const REMOVED = ["Install.jsp", "SisterSites.jsp", "admin", "LostPassword.jsp"];

/** The first sign-in would replace a weaker hash than this one. */
function userDatabase() {
  const salt = Buffer.from("12345678");
  const digest = createHash("sha256").update(PASSWORD).update(salt).digest();
  const day = "2026.01.01 at 00:00:00:000 UTC";
  return `<users><user uid="1" loginName="${USER}" wikiName="TessTester" fullName="Tess Tester" email=""
    password="{SHA-256}${Buffer.concat([digest, salt]).toString("base64")}"
    created="${day}" lastModified="${day}" lockExpiry=""/></users>`;
}

/** A new user or group rewrites the whole file, so each entry is a record of its own. */
function entries(folder, kind, keyName) {
  const file = path.join(folder, "webapps", "wiki", "WEB-INF", `${kind}database.xml`);
  const xml = fs.readFileSync(file, "utf8").replace(/<!--.*?-->/gs, "");
  const elements = xml.matchAll(new RegExp(`<${kind}\\s([^>]*?)(?:/>|>(.*?)</${kind}>)`, "gs"));
  return [...elements].map(([, attributes, content = ""]) => {
    const pairs = [...attributes.matchAll(/(\w+)="([^"]*)"/g)].map(([, name, value]) => [name, value]);
    const fields = { ...Object.fromEntries(pairs), content: content.replace(/\s/g, "") };
    return { kind, key: fields[keyName], fields };
  });
}

export const jspwiki = {
  base: "/wiki/",
  ready: "/wiki/Wiki.jsp?page=Main",
  parameters: {
    maxPages: 60,
    "login.page": "/Login.jsp",
    "login.username": USER,
    "login.password": PASSWORD,
  },
  store: {
    what: "pages, attachments, users and groups",
    read: (folder) => [
      ...files(path.join(folder, "pages")),
      ...entries(folder, "user", "uid"),
      ...entries(folder, "group", "name"),
    ],
  },
  prepare(place) {
    const root = path.join(place.folder, "webapps", "wiki");
    const pages = path.join(place.folder, "pages");
    const work = path.join(place.folder, "wiki-work");
    unzip(artifact("org.apache.jspwiki:jspwiki-war:2.12.5:war"), root);
    for (const name of REMOVED) fs.rmSync(path.join(root, name), { recursive: true });
    const texts = artifact("org.apache.jspwiki.wikipages:jspwiki-wikipages-en:2.12.5:jar");
    unzip(texts, pages, "*.txt", "-x", "markdown/*");
    fs.mkdirSync(work);
    const properties = [
      "jspwiki.pageProvider=VersioningFileProvider",
      `jspwiki.fileSystemProvider.pageDir=${pages}`,
      `jspwiki.basicAttachmentProvider.storageDir=${pages}`,
      `jspwiki.workDir=${work}`,
      "mail.smtp.host=127.0.0.1",
      `mail.smtp.port=${place.mailPort}`,
    ];
    fs.writeFileSync(
      path.join(root, "WEB-INF", "classes", "jspwiki-custom.properties"),
      properties.join("\n"),
    );
    fs.writeFileSync(path.join(root, "WEB-INF", "userdatabase.xml"), userDatabase());
    return tomcat("9.0.98", place);
  },
};
