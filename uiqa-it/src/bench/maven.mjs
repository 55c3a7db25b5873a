// Runs the plugin as its users do, in a Maven process of its own.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { MODULE, OUTPUT } from "./targets.mjs";
import { timed } from "./timed.mjs";

export function readJson(file) {
  return JSON.parse(fs.readFileSync(file, "utf8"));
}

/** Gives the seconds from the start of the process to its end, and samples of its memory. */
async function verify(folder, parameters, heap) {
  const logFile = path.join(folder, parameters.finding ? `replay-${parameters.finding}.log` : "build.log");
  const log = fs.openSync(logFile, "w");
  const words = [
    "-B",
    "verify",
    `-Dmaven.repo.local=${path.join(MODULE, "target", "local-repo")}`,
    ...Object.entries(parameters).map(([name, value]) => `-Duiqa.${name}=${value}`),
  ];
  const env = heap ? { ...process.env, MAVEN_OPTS: `-Xmx${heap}` } : process.env;
  const { status, seconds, memory } = await timed("mvn", words, {
    cwd: folder,
    env,
    stdio: ["ignore", log, log],
  });
  fs.closeSync(log);
  if (status !== 0) throw new Error(`The build failed. Its log is ${logFile}`);
  return { seconds, memory };
}

function turningOff(rules) {
  const entries = rules.map((id) => `<rule><id>${id}</id><severity>off</severity></rule>`);
  return entries.length === 0 ? "" : `<rules>${entries.join("")}</rules>`;
}

/** Runs the responsive audit alone. */
export function audit(name, parameters, options) {
  return build(name, { ...parameters, audits: "responsive" }, options);
}

/** Runs the loading audit alone. */
export function auditLoading(name, parameters, options) {
  return build(name, { ...parameters, audits: "loading" }, options);
}

/** Runs the errors audit alone. */
export function auditErrors(name, parameters, options) {
  return build(name, { ...parameters, audits: "errors" }, options);
}

/** Runs the chaos audit alone. */
export function auditChaos(name, parameters, options) {
  return build(name, { ...parameters, audits: "chaos" }, options);
}

/** Replays a finding of an earlier build, which then has to fail because of it. */
export async function isStillThere(name, parameters, finding) {
  const folder = path.join(OUTPUT, name);
  const results = path.join(folder, "target", "uiqa", "replay", "findings.json");
  return verify(folder, { ...parameters, finding }).then(
    () => false,
    () => readJson(results).verdict.failing?.includes(finding) ?? false,
  );
}

/** Runs the negative and boundary audits alone. */
export function auditInputs(name, parameters, options) {
  return build(name, { ...parameters, audits: "negative,boundary" }, options);
}

/** Builds a project under target/benchmarks whose plugin has these parameters. */
export async function build(name, parameters, { version, repository, rulesOff = [], heap }) {
  if (!version || !repository) {
    throw new Error("This benchmark needs the built plugin. Start it with mvn -Pbenchmarks verify.");
  }
  const folder = path.join(OUTPUT, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const pom = fs
    .readFileSync(new URL("project.xml", import.meta.url), "utf8")
    .replace("@version@", version)
    .replace("<!-- rules -->", turningOff(rulesOff))
    .replace("@outer@", pathToFileURL(repository).href);
  fs.writeFileSync(path.join(folder, "pom.xml"), pom);
  // The first build resolves the plugin's dependencies, which is no part of an audit's time.
  await verify(folder, { skip: true });
  const cost = await verify(folder, parameters, heap);
  const output = path.join(folder, "target", "uiqa");
  const results = readJson(path.join(output, "findings.json"));
  return { ...cost, results, summary: results.audits[0], report: path.join(output, "index.html") };
}
