// Explores a fresh app three times, the last time with every core busy, and compares the maps.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fieldApps } from "./apps/index.mjs";
import { describeReach } from "./reach.mjs";
import { runName, visit } from "./visit.mjs";

const RUNS = 3;

/** An origin also turns up inside a query, as the address to come back to. */
function withoutOrigin(text, origin) {
  return text.replaceAll(origin, "ORIGIN").replaceAll(encodeURIComponent(origin), "ORIGIN");
}

/** Gives the number of the first line in which two texts differ, with both readings. */
function firstDifference(one, other) {
  const [left, right] = [one, other].map((text) => text.split("\n"));
  let index = 0;
  while (left[index] === right[index]) index++;
  const shown = (lines) => lines[index]?.trim().slice(0, 200) ?? "(the end)";
  return `line ${index + 1}:\n  < ${shown(left)}\n  > ${shown(right)}`;
}

async function isSteady(app, options) {
  const name = runName("same-map", app);
  const maps = [];
  for (let run = 1; run <= RUNS; run++) {
    const busyCores = run === RUNS ? os.availableParallelism() : 0;
    const { status, seconds, logFile, origin, reach, folder, results } = await visit(
      app,
      path.join(name, String(run)),
      { ...options, goal: "explore" },
      busyCores,
    );
    const file = path.join(results, "app-map.json");
    if (status !== 0 || !fs.existsSync(file)) {
      console.log(`${app} ${run}: the build failed or wrote no map. Its log is ${logFile}`);
      return false;
    }
    const copy = path.join(folder, "map-without-origin.json");
    maps.push(withoutOrigin(fs.readFileSync(file, "utf8"), origin));
    fs.writeFileSync(copy, maps.at(-1));
    console.log(
      `${app} ${run}, ${busyCores > 0 ? "busy" : "idle"}: ${describeReach(reach)} in ${seconds.toFixed(0)} s. Map: ${copy}`,
    );
  }
  maps.forEach((map, index) => {
    if (map !== maps[0])
      console.log(`${app}: maps 1 and ${index + 1} differ from ${firstDifference(maps[0], map)}`);
  });
  const same = maps.every((map) => map === maps[0]);
  if (same) console.log(`${app}: the ${RUNS} maps are the same.`);
  return same;
}

export async function sameMap(options) {
  for (const app of fieldApps(options.apps)) {
    if (!(await isSteady(app, options))) process.exitCode = 1;
  }
}
