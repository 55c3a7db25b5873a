// What an app has stored, read from its database or files and never through the proxy, and what a run did to it.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { withScratchFolder } from "../child.mjs";
import { run } from "./install.mjs";

/**
 * @typedef {object} Stored
 * @property {string} kind the table, or what else it is one of
 * @property {string} key what tells it from the others of its kind
 * @property {Record<string, string>} fields
 */

const ROWS = fileURLToPath(new URL("Rows.java", import.meta.url));
const SHOWN_CHARACTERS = 80;

/** @returns {Stored[]} */
export function rows(driver, url, user = "", password = "") {
  const lines = run(["java", "-XX:TieredStopAtLevel=1", "-cp", driver, ROWS, url, user, password]);
  return lines
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => {
      const [kind, primaryKey, values] = line.split("\t");
      const fields = Object.fromEntries(new URLSearchParams(values));
      const columns = primaryKey ? primaryKey.split(",") : Object.keys(fields);
      return { kind, key: columns.map((column) => fields[column]).join(" "), fields };
    });
}

/** H2 otherwise writes a commit to its file up to half a second later. */
export const H2_WRITES_AT_ONCE = ";WRITE_DELAY=0";

/** The app holds a lock on its file, so a copy is read. */
export function h2Rows(driver, file, user, password) {
  return withScratchFolder((folder) => {
    fs.copyFileSync(file, path.join(folder, "copy.mv.db"));
    const url = `jdbc:h2:file:${path.join(folder, "copy")};IFEXISTS=TRUE;NON_KEYWORDS=VALUE`;
    return rows(driver, url, user, password);
  });
}

/** @returns {Stored[]} every file in `folder` and below it */
export function files(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => {
      const content = fs.readFileSync(path.join(folder, name));
      const sha256 = createHash("sha256").update(content).digest("hex");
      return { kind: "file", key: path.join(path.basename(folder), name), fields: { sha256 } };
    });
}

const shown = (value) => (value === undefined ? "nothing" : JSON.stringify(value.slice(0, SHOWN_CHARACTERS)));

/**
 * Gives a line for each record of `before` that has changed or gone. Added records are fine.
 *
 * @param {Stored[]} before
 * @param {Stored[]} after
 * @param {RegExp[]} bookkeeping matches the `KIND.FIELD` that are not compared
 */
export function harm(before, after, bookkeeping) {
  const nameOf = ({ kind, key }) => `${kind} ${key}`;
  const now = new Map(after.map((record) => [nameOf(record), record.fields]));
  return before.flatMap((record) => {
    const fields = now.get(nameOf(record));
    if (!fields) return [`removed: ${nameOf(record)}`];
    const changes = Object.keys({ ...record.fields, ...fields })
      .filter((name) => record.fields[name] !== fields[name])
      .filter((name) => !bookkeeping.some((pattern) => pattern.test(`${record.kind}.${name}`)))
      .map((name) => `${name} from ${shown(record.fields[name])} to ${shown(fields[name])}`);
    return changes.length === 0 ? [] : [`changed: ${nameOf(record)}: ${changes.join(", ")}`];
  });
}

/** Does some work, and gives its `result` with what became of the app's `data`. */
export async function watching({ what, read, bookkeeping = [] }, work) {
  const before = await read();
  if (before.length === 0) throw new Error(`No ${what} could be read, so there is nothing to compare.`);
  const result = await work();
  const after = await read();
  const harmed = harm(before, after, bookkeeping);
  const summary = `${before.length - harmed.length} of ${before.length} earlier ${what} unchanged`;
  return { result, data: { summary, harmed } };
}
