// Gitea with two users, one repository, and everything that contacts another host turned off.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { APPS, condaPackage, run } from "../install.mjs";

const PASSWORD = "Lovelace-1815x";
const REPOSITORY = "repos/ada/engine";

const base64 = (text) => Buffer.from(text).toString("base64");
const issue = (title) => [
  `${REPOSITORY}/issues`,
  { title, body: "Seen twice this week.", labels: [1], milestone: 1 },
];

/** Each is a path of the API, a body, and the user who sends it if that is not ada. */
const RECORDS = [
  [
    "user/repos",
    {
      name: "engine",
      description: "Notes on the analytical engine",
      auto_init: true,
      readme: "Default",
      issue_labels: "Default",
    },
  ],
  [`${REPOSITORY}/milestones`, { title: "First release" }],
  ...["Carry fails on the tenth wheel", "Document the mill", "Cards jam in damp weather"].map(issue),
  [`${REPOSITORY}/issues/1/comments`, { body: "I can reproduce this." }, "bob"],
  [
    `${REPOSITORY}/contents/notes.md`,
    { content: base64("# Notes\n\nBernoulli numbers.\n"), new_branch: "notes", message: "Add notes" },
  ],
  [`${REPOSITORY}/pulls`, { head: "notes", base: "main", title: "Add notes" }],
  [`${REPOSITORY}/releases`, { tag_name: "v0.1", name: "First", target_commitish: "main" }],
  [`${REPOSITORY}/wiki/new`, { title: "Home", content_base64: base64("Welcome\n") }],
  ["orgs", { username: "society" }],
];

const configuration = (username, { folder, port, origin }) => `RUN_USER = ${username}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = ${origin}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
PATH = ${path.join(folder, "gitea.db")}
SQLITE_JOURNAL_MODE = WAL
[security]
INSTALL_LOCK = true
DISABLE_WEBHOOKS = true
[repository]
DISABLE_MIGRATIONS = true
[mirror]
ENABLED = false
[actions]
ENABLED = false
[openid]
ENABLE_OPENID_SIGNIN = false
ENABLE_OPENID_SIGNUP = false
[cron.update_checker]
ENABLED = false
`;

/** Gitea refuses to run as root. */
function account() {
  const { username, uid, gid } = os.userInfo();
  if (uid !== 0) return { username, uid, gid };
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { username: "nobody", uid: id("-u"), gid: id("-g") };
}

export const gitea = {
  base: "/",
  ready: "/user/login",
  parameters: {
    maxPages: 80,
    includes: [
      "/,/user/login,/user/sign_up,/user/forgot_password,/explore/**,/ada/engine",
      ...["src", "search", "commits", "commit", "branches", "tags", "releases"].map(
        (part) => `/ada/engine/${part}/**`,
      ),
      ...["issues", "labels", "milestones", "milestone", "pulls"].map((part) => `/ada/engine/${part}/**`),
    ].join(),
    avoid: "/repo/migrate,/**/hooks/**,/api/**,/user/settings/security/openid/**",
    "login.page": "/user/login",
    "login.username": "ada",
    "login.password": PASSWORD,
  },
  prepare(place) {
    const { folder } = place;
    const bin = condaPackage("gitea", "gitea=1.25.5", "gitea");
    const { username, uid, gid } = account();
    const file = path.join(folder, "app.ini");
    fs.writeFileSync(file, configuration(username, place));
    for (const owned of [folder, file]) fs.chownSync(owned, uid, gid);
    const program = [path.join(bin, "gitea"), "-c", file];
    const env = { HOME: folder, GITEA_WORK_DIR: folder, PATH: bin + path.delimiter + process.env.PATH };
    const options = { cwd: folder, env, uid, gid };
    try {
      run([...program, "migrate"], options);
    } catch (cause) {
      throw new Error(`${cause.message}\nIf ${username} cannot enter ${APPS}, set UIQA_APPS.`, { cause });
    }
    for (const name of ["ada", "bob"]) {
      const details = [`--username=${name}`, `--password=${PASSWORD}`, `--email=${name}@example.com`];
      run([...program, "admin", "user", "create", ...details, "--must-change-password=false"], options);
    }
    return { command: [...program, "web"], env, uid, gid };
  },
  async fill(origin) {
    for (const [resource, body, user = "ada"] of RECORDS) {
      const response = await fetch(`${origin}/api/v1/${resource}`, {
        method: "POST",
        headers: {
          Authorization: `Basic ${base64(`${user}:${PASSWORD}`)}`,
          "Content-Type": "application/json",
        },
        body: JSON.stringify(body),
      });
      const answer = await response.text();
      if (!response.ok) throw new Error(`Gitea refused ${resource} with ${response.status}: ${answer}`);
    }
  },
};
