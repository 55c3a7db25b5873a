// Installs the third-party sites, apps and Playwright into .cache, by exact version.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const MODULE = fileURLToPath(new URL("../..", import.meta.url));
export const CACHE = path.join(MODULE, "..", ".cache");
export const OUTPUT = path.join(MODULE, "target", "benchmarks");
export const SITES_FOLDER = path.join(CACHE, "sites");

const APPS_FOLDER = path.join(CACHE, "apps");
const PLAYWRIGHT = "1.66.1";
const QUIET = ["ignore", "ignore", "inherit"];

/** `folder` is where a package keeps its pages. */
const SITES = [
  { name: "startbootstrap-sb-admin-2", version: "4.1.4", folder: "" },
  { name: "gentelella", version: "1.4.0", folder: "production/" },
  { name: "gentelella-rtl", version: "1.4.0", folder: "public/" },
];

/** Another process may have installed the same in the meantime. */
function putInPlace(folder, destination) {
  try {
    fs.renameSync(folder, destination);
  } catch (error) {
    if (!fs.existsSync(destination)) throw error;
  }
}

/** Packing runs none of a package's scripts, and fetches none of its dependencies. */
function unpack(name, version, destination) {
  if (fs.existsSync(destination)) return;
  fs.mkdirSync(path.dirname(destination), { recursive: true });
  const scratch = fs.mkdtempSync(path.join(CACHE, "unpack-"));
  try {
    const options = { cwd: scratch, stdio: QUIET };
    execFileSync("npm", ["pack", `${name}@${version}`, "--ignore-scripts", "--loglevel=error"], options);
    execFileSync("tar", ["-xzf", `${name}-${version}.tgz`], options);
    putInPlace(path.join(scratch, "package"), destination);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Gives a site with its `root` on disk, and with `id`, the name of that folder. */
export function installSite(name) {
  const site = SITES.find((known) => known.name === name);
  if (!site) {
    throw new Error(`There is no site '${name}'. Use ${SITES.map((known) => known.name).join(", ")}.`);
  }
  const id = `${name}-${site.version}`;
  const root = path.join(SITES_FOLDER, id);
  unpack(name, site.version, root);
  return { ...site, id, root };
}

/** @param {string} names a list with commas, or `all` */
export function installSites(names) {
  return (names === "all" ? SITES.map((site) => site.name) : names.split(",")).map(installSite);
}

/** Gives the folder of a package that needs no other to work. */
export function installAlone(name, version) {
  const root = path.join(APPS_FOLDER, `${name}-${version}`);
  unpack(name, version, root);
  return root;
}

/** Gives the folder of a package, with its dependencies beside it. No script of theirs is run. */
export function installWithDependencies(name, version) {
  const home = path.join(APPS_FOLDER, `${name}-${version}`);
  if (!fs.existsSync(home)) {
    fs.mkdirSync(APPS_FOLDER, { recursive: true });
    const scratch = fs.mkdtempSync(path.join(CACHE, "install-"));
    try {
      // Without a package.json of its own, npm would install into the repository's.
      fs.writeFileSync(path.join(scratch, "package.json"), '{"private": true}');
      const flags = ["--save-exact", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
      execFileSync("npm", ["install", `${name}@${version}`, ...flags], { cwd: scratch, stdio: QUIET });
      putInPlace(scratch, home);
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
  return path.join(home, "node_modules", name);
}

/** Gives the file of a jar that needs no other to work. */
export function installJar(group, name, version) {
  const jar = path.join(APPS_FOLDER, `${name}-${version}.jar`);
  if (!fs.existsSync(jar)) {
    fs.mkdirSync(APPS_FOLDER, { recursive: true });
    const scratch = fs.mkdtempSync(path.join(CACHE, "install-"));
    try {
      const goal = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy";
      const words = [
        "-B",
        "-q",
        goal,
        `-Dartifact=${group}:${name}:${version}`,
        `-DoutputDirectory=${scratch}`,
      ];
      const { status, stdout } = spawnSync("mvn", words, { cwd: scratch, encoding: "utf8" });
      if (status !== 0) throw new Error(`Maven could not fetch ${name} ${version}.\n${stdout ?? ""}`);
      fs.renameSync(path.join(scratch, path.basename(jar)), jar);
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
  return jar;
}

/** Gives a folder from which `playwright-core` resolves. */
export function installPlaywright() {
  const home = path.join(CACHE, `playwright-${PLAYWRIGHT}`);
  unpack("playwright-core", PLAYWRIGHT, path.join(home, "node_modules", "playwright-core"));
  return home;
}
