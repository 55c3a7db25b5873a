// Audits each third-party app and site, and replays every major finding with the command that a user would.
import fs from "node:fs";
import path from "node:path";
import { auditChaos } from "../maven.mjs";
import { demandReplays } from "../replays.mjs";
import { TARGETS, withTarget } from "./targets.mjs";

function describe({ page, steps = [], screens = [] }) {
  const moves = steps.map((step) => `${step.action} ${step.label || step.value || ""}`.trim());
  return [page, ...screens, moves.join(", then ") || "page load"].join(" | ");
}

async function auditAndReplay(name, baseUrl, start, options) {
  const parameters = { baseUrl, pages: start, crawl: true, seed: options.seed };
  const limit = { "chaos.maxPages": Math.min(options.pages, 12) };
  const { seconds, results, summary, report, folder } = await auditChaos(
    `chaos/${name}`,
    { ...parameters, ...limit },
    options,
  );
  const log = fs.readFileSync(path.join(report, "..", "..", "..", "build.log"), "utf8");
  const moves = /chaos: took (\S+ steps?)/.exec(log)?.[1];
  console.log(`\n${name}: ${summary.checked} pages, ${moves}, ${seconds.toFixed(0)} s, ${summary.status}`);
  for (const finding of results.findings) {
    console.log(`  ${finding.severity} ${finding.id} ${finding.rule}: ${finding.message}`);
    console.log(`    ${describe(finding.occurrences[0])}`);
  }
  await demandReplays(folder, results.findings, parameters, options);
  console.log(`Report: ${report}`);
}

export async function chaos(options) {
  for (const name of options.apps === "all" ? TARGETS : options.apps.split(",")) {
    await withTarget(name, (origin, start) => auditAndReplay(name, origin, start, options));
  }
}
