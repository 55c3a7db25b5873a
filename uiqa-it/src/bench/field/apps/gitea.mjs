// Gitea with two users, one repository, and everything that contacts another host turned off.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { APPS, artifact, condaPackage, run } from "../install.mjs";
import { rows } from "../records.mjs";

const PASSWORD = "Lovelace-1815x";
const REPOSITORY = "repos/ada/engine";

const base64 = (text) => Buffer.from(text).toString("base64");
const issue = (title) => [
  `${REPOSITORY}/issues`,
  { title, body: "Seen twice this week.", labels: [1], milestone: 1 },
];

/** Each is a path of the API, a body, the user who sends it if that is not ada, and the method if that is not POST. */
const RECORDS = [
  // The first sign-in would otherwise store the browser's language.
  ["user/settings", { language: "en-US" }, "ada", "PATCH"],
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

/** Gives the `program` with its configuration, and the `options` of a process that runs it. */
function launch(folder) {
  const bin = condaPackage("gitea", "gitea=1.25.5", "gitea");
  const { uid, gid } = account();
  const env = { HOME: folder, GITEA_WORK_DIR: folder, PATH: bin + path.delimiter + process.env.PATH };
  const program = [path.join(bin, "gitea"), "-c", path.join(folder, "app.ini")];
  return { program, options: { cwd: folder, env, uid, gid } };
}

/** The commits and the files of each branch and tag. A commit that only adds a file leaves them all as they were. */
function repositoryContents(folder, options) {
  const root = path.join(folder, "data", "gitea-repositories");
  const repositories = fs
    .readdirSync(root)
    .flatMap((owner) => fs.readdirSync(path.join(root, owner)).map((name) => `${owner}/${name}`));
  return repositories.flatMap((repository) => {
    const git = (...words) =>
      run(["git", "--git-dir", path.join(root, repository), ...words], options)
        .split("\n")
        .filter(Boolean);
    return git("for-each-ref", "--format=%(refname)").flatMap((ref) => [
      ...git("rev-list", ref).map((commit) => ({
        kind: "commit",
        key: `${repository} ${ref} ${commit}`,
        fields: {},
      })),
      ...git("ls-tree", "-r", ref).map((line) => {
        const [blob, name] = line.split("\t");
        return { kind: "file", key: `${repository} ${ref} ${name}`, fields: { blob } };
      }),
    ]);
  });
}

const STORE = {
  what: "rows, commits and files",
  read(folder) {
    const { program, options } = launch(folder);
    // Gitea finishes a write in the background, such as the check of a new pull request.
    run([...program, "manager", "flush-queues"], options);
    const driver = artifact("org.xerial:sqlite-jdbc:3.50.3.0:jar");
    const url = `jdbc:sqlite:file:${path.join(folder, "gitea.db")}?mode=ro`;
    return [...rows(driver, url), ...repositoryContents(folder, options)];
  },
  bookkeeping: [
    // Each sign-in sets it.
    /^user\.last_login_unix$/,
    // A sign-in or a new child touches these. An edit also shows in the column that it changes.
    /^(user|repository|issue|milestone|label|notification)\.updated_unix$/,
    // These count children: issues, comments, repositories, bytes, and the share of issues that are closed.
    /\.num_\w+$|^issue_index\.max_index$|^repository\.(git_)?size$|^milestone\.completeness$/,
    // A new commit moves its branch. A lost commit or an edited file shows in the repository, and a merge in has_merged.
    /^branch\.(commit_\w+|pusher_id|updated_unix)$|^repo_indexer_status\.commit_sha$/,
    /^pull_request\.(commits_behind|commits_ahead|merged_unix)$/,
    // Reading a diff stores the way in which it was shown.
    /^user\.diff_view_style$/,
    // Reading an issue marks it as read, and a new comment as unread.
    /^issue_user\.is_read$|^notification\.(status|comment_id|updated_by)$/,
  ],
};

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
  store: STORE,
  prepare(place) {
    const { folder } = place;
    const { program, options } = launch(folder);
    const { username, uid, gid } = account();
    const file = path.join(folder, "app.ini");
    fs.writeFileSync(file, configuration(username, place));
    for (const owned of [folder, file]) fs.chownSync(owned, uid, gid);
    try {
      run([...program, "migrate"], options);
    } catch (cause) {
      throw new Error(`${cause.message}\nIf ${username} cannot enter ${APPS}, set UIQA_APPS.`, { cause });
    }
    for (const name of ["ada", "bob"]) {
      const details = [`--username=${name}`, `--password=${PASSWORD}`, `--email=${name}@example.com`];
      run([...program, "admin", "user", "create", ...details, "--must-change-password=false"], options);
    }
    return { command: [...program, "web"], env: options.env, uid, gid };
  },
  async fill(origin) {
    for (const [resource, body, user = "ada", method = "POST"] of RECORDS) {
      const response = await fetch(`${origin}/api/v1/${resource}`, {
        method,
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
