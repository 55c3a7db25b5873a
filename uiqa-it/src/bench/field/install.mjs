// Fetches what the field apps are made of, once, into the folder that UIQA_APPS names.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CACHE } from "../targets.mjs";

export const APPS = path.resolve(process.env.UIQA_APPS || path.join(CACHE, "field"));

/** Runs a command to its end and gives its output, which is shown only if it fails. */
export function run([command, ...words], options = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, words, {
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
    ...options,
  });
  if (error) throw new Error(`${command} could not be started: ${error.message}`);
  if (status !== 0)
    throw new Error(`${command} ${words.join(" ")} failed.\n${(stdout + stderr).slice(-2000)}`);
  return stdout;
}

/** @param {string} coordinates `group:name:version:type` */
export function artifact(coordinates) {
  const [, name, version, type] = coordinates.split(":");
  const file = path.join(APPS, "dl", `${name}-${version}.${type}`);
  if (fs.existsSync(file)) return file;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const scratch = fs.mkdtempSync(path.join(APPS, "download-"));
  try {
    // Later versions of the plugin read the artifact's pom, and Tobago's has a parent that is not published.
    const goal = "org.apache.maven.plugins:maven-dependency-plugin:2.8:copy";
    run(["mvn", "-B", "-q", goal, `-Dartifact=${coordinates}`, "-DoutputDirectory=."], { cwd: scratch });
    fs.renameSync(path.join(scratch, path.basename(file)), file);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
  return file;
}

/** Gives the `bin` folder of a conda-forge package, which holds `program`. */
export function condaPackage(folder, specification, program) {
  const prefix = path.join(APPS, folder);
  const bin = path.join(prefix, "bin");
  if (!fs.existsSync(path.join(bin, program))) {
    run(["micromamba", "create", "-y", "-q", "-p", prefix, "-c", "conda-forge", specification]);
  }
  return bin;
}

export function untar(archive, folder, ...flags) {
  run(["tar", "-xzf", archive, "-C", folder, "--strip-components=1", ...flags]);
}

export function unzip(archive, folder, ...patterns) {
  fs.mkdirSync(folder, { recursive: true });
  run(["unzip", "-q", archive, ...patterns, "-d", folder]);
}
