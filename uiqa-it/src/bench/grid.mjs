// Audits the faulty shop locally, on a Selenium Grid of two nodes, and while one of them is killed.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { withShop } from "./apps/shop.mjs";
import { finishingWith, freePort } from "./child.mjs";
import { audit } from "./maven.mjs";
import { CACHE } from "./targets.mjs";

const LIBRARIES = path.join(CACHE, "apps", "selenium-grid");

/** Each gets a process group, so that a node's browsers end with it. */
function start(role, flags) {
  const words = [
    "-XX:TieredStopAtLevel=1",
    "-cp",
    path.join(LIBRARIES, "*"),
    "org.openqa.selenium.grid.Main",
    role,
  ];
  const env = { ...process.env, SE_OFFLINE: "true", SE_AVOID_STATS: "true" };
  const child = spawn("java", [...words, "--host", "127.0.0.1", ...flags.map(String)], {
    env,
    detached: true,
    stdio: "ignore",
  });
  let running = true;
  return () => {
    if (running && child.exitCode === null) process.kill(-child.pid, "SIGKILL");
    running = false;
  };
}

async function until(remoteUrl, what, holds) {
  for (const end = Date.now() + 180_000; Date.now() < end; await sleep(250)) {
    const status = await fetch(`${remoteUrl}/status`).then(
      (answer) => answer.json(),
      () => null,
    );
    if (holds(status?.value.nodes ?? [])) return;
  }
  throw new Error(`The Grid never had ${what}.`);
}

/** Calls `work` with the Grid's URL, and with a function that kills one node. */
export async function withGrid(work) {
  const pom = fileURLToPath(new URL("grid.xml", import.meta.url));
  execFileSync(
    "mvn",
    [
      "-q",
      "-f",
      pom,
      "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies",
      `-DoutputDirectory=${LIBRARIES}`,
    ],
    { stdio: "inherit" },
  );
  const [hub, publish, subscribe, ...nodes] = await Promise.all(Array.from({ length: 5 }, freePort));
  const bus = [
    "--publish-events",
    `tcp://127.0.0.1:${publish}`,
    "--subscribe-events",
    `tcp://127.0.0.1:${subscribe}`,
  ];
  const node = ["--selenium-manager", false, "--driver-implementation", "chrome", "--max-sessions", 1];
  const stops = [
    start("hub", ["--port", hub, ...bus]),
    ...nodes.map((port) => start("node", ["--port", port, ...bus, ...node])),
  ];
  const remoteUrl = `http://127.0.0.1:${hub}`;
  return finishingWith(
    () => stops.forEach((stop) => stop()),
    async () => {
      await until(remoteUrl, "two nodes", (all) => all.length === 2);
      return work(remoteUrl, stops[2]);
    },
  );
}

const busy = (nodes) => nodes.filter((node) => node.slots.some((slot) => slot.session)).length;

export async function grid(options) {
  const run = async (name, more) => {
    const { results, summary, seconds } = await withShop("faulty", (baseUrl) =>
      audit(`grid/${name}`, { baseUrl, samplesPerTemplate: 1, ...more }, options),
    );
    console.log(
      `${name}: ${summary.checked} pages and ${results.findings.length} findings in ${seconds.toFixed(1)} s, ${summary.status}`,
    );
    return {
      seconds,
      found: results.findings.map(({ id, occurrences }) => [
        id,
        occurrences.map(({ page, widths }) => [page, widths]),
      ]),
    };
  };
  const local = await run("local", {});
  await withGrid(async (remoteUrl, killNode) => {
    const remote = { remoteUrl, remoteCapabilities: "goog:chromeOptions.args=--no-sandbox" };
    const inUse = () => until(remoteUrl, "a browser on each node", (all) => busy(all) === 2);
    const [whole] = await Promise.all([run("two-nodes", remote), inUse()]);
    assert.deepEqual(whole.found, local.found);
    await until(remoteUrl, "its browsers back", (all) => busy(all) === 0);
    const killing = inUse()
      .then(() => sleep(whole.seconds * 400))
      .then(killNode);
    const [cut] = await Promise.all([run("one-node-killed", remote), killing]);
    assert.deepEqual(cut.found, local.found);
  });
  console.log("All three runs have the same findings, pages and widths.");
}
