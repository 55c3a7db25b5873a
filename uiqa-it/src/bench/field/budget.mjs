// Whether a short run on each field app keeps to its timeBudget, and what it gets done within that.
import path from "node:path";
import { demand } from "../marks.mjs";
import { attempt, readJson } from "../maven.mjs";
import { fieldApps } from "./apps/index.mjs";
import { replayAnew, runName, visit } from "./visit.mjs";

const SECONDS = 120;
const TOLERANCE = Math.max(10, SECONDS / 20);

async function measure(app, options) {
  const run = await visit(app, runName("budget", app), { ...options, budget: `${SECONDS}s` });
  const maven = await attempt(run.folder, { skip: true }, options);
  const seconds = run.seconds - maven.seconds;
  console.log(
    `\n${app}: ${seconds.toFixed(0)} s, and ${maven.seconds.toFixed(0)} s of Maven's own. ${run.folder}`,
  );
  demand(run.data.harmed.length === 0, [run.data.summary, ...run.data.harmed].join("\n    "));
  const { audits, findings } = readJson(path.join(run.results, "findings.json"));
  console.log(`  ${audits.map(({ id, checked }) => `${id} ${checked}`).join(", ")}`);
  const isCut = ({ notChecked }) => notChecked.some(({ reason }) => reason.includes("timeBudget"));
  const idle = audits.filter(({ checked, status }) => checked === 0 && status !== "nothing-to-check");
  demand(run.status === 0 && audits.length === 7, "the build succeeds, with all seven audits");
  demand(seconds <= SECONDS + TOLERANCE, `it ends within ${TOLERANCE} s of its budget`);
  demand(seconds >= SECONDS - TOLERANCE || !audits.some(isCut), "no time is left while work remains");
  demand(
    idle.length === 0,
    `each audit with subjects has results${idle.map(({ id }) => `, but for ${id}`).join("")}`,
  );
  return { folder: run.folder, findings };
}

export async function budget(options) {
  for (const app of fieldApps(options.apps)) await measure(app, options);
}

/** The same runs, and then each major finding on the app started anew. */
export async function fieldReplays(options) {
  for (const app of fieldApps(options.apps)) {
    const { folder, findings } = await measure(app, options);
    await replayAnew(app, folder, findings, options);
  }
}
