// Uses uiqa as a stranger would: from a clone and an empty local repository, and from a deployed one.
// It takes Maven from the PATH and Java from JAVA_HOME, so run it once for each pair.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { withScratchFolder } from "./child.mjs";
import { readJson } from "./maven.mjs";
import { MODULE } from "./targets.mjs";

const PAGE = `<!doctype html><meta name="viewport" content="width=device-width"><title>Wide</title>
<p style="width: 900px; background: #ddd">Too wide</p>`;

function maven(cwd, repository, ...words) {
  const { status, stdout } = spawnSync(
    "mvn",
    ["-B", "-V", "-ntp", `-Dmaven.repo.local=${repository}`, ...words],
    { cwd, encoding: "utf8", maxBuffer: 1 << 26 },
  );
  return { passed: status === 0, log: stdout };
}

/** The project has the README's plugin element, but for its URL. */
function auditProject(clone, folder, repository, more = "") {
  const readme = fs.readFileSync(path.join(clone, "README.md"), "utf8");
  const build = /<build>.*?<\/build>/s.exec(readme)[0].replace(/<baseUrl>.*<\/baseUrl>/, "");
  fs.mkdirSync(path.join(folder, "src", "main", "webapp"), { recursive: true });
  fs.writeFileSync(path.join(folder, "src", "main", "webapp", "index.html"), PAGE);
  fs.writeFileSync(
    path.join(folder, "pom.xml"),
    `<project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>app</artifactId>
    <version>1</version><packaging>pom</packaging>${build}${more}</project>`,
  );
  const { passed, log } = maven(folder, repository, "verify");
  assert.ok(!passed && log.includes("1 new finding"), log);
  const { findings } = readJson(path.join(folder, "target", "uiqa", "findings.json"));
  assert.deepEqual(
    findings.map(({ rule }) => rule),
    ["responsive/horizontal-overflow"],
  );
  return log.match(/Apache Maven [\d.]+|Java version: [\d.]+/g).join(", ");
}

export function elsewhere() {
  return withScratchFolder((scratch) => {
    const [clone, installed, deployed, fetched] = ["a clone", "installed", "deployed", "fetched"].map(
      (name) => path.join(scratch, name),
    );
    execFileSync("git", ["clone", "-q", pathToFileURL(path.dirname(MODULE)).href, clone]);
    const url = pathToFileURL(deployed).href;
    const { passed, log } = maven(
      clone,
      installed,
      "deploy",
      "-Dmaven.test.skip",
      `-DaltDeploymentRepository=team::${url}`,
    );
    assert.ok(passed, log);
    const jars = fs.readdirSync(deployed, { recursive: true }).map((file) => path.basename(file));
    for (const kind of ["sources", "javadoc"]) {
      assert.equal(jars.filter((name) => name.endsWith(`-${kind}.jar`)).length, 2, jars.join(" "));
    }
    console.log(`Installed: works with ${auditProject(clone, path.join(scratch, "an app"), installed)}`);
    const from = `<pluginRepositories><pluginRepository><id>team</id><url>${url}</url></pluginRepository></pluginRepositories>`;
    console.log(
      `Deployed: works with ${auditProject(clone, path.join(scratch, "another app"), fetched, from)}`,
    );
  });
}
