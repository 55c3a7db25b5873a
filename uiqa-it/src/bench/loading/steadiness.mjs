// Audits the faulty shop five times, twice on a busy machine, and compares the finding ids.
import os from "node:os";
import { withShop } from "../apps/shop.mjs";
import { withProcess } from "../child.mjs";
import { auditLoading } from "../maven.mjs";

const RUNS = ["idle", "busy", "idle", "busy", "idle"];

/** These judge tenths of a second, which a busy machine really does change. */
const TIMING_RULES = ["loading/late-indicator", "loading/flicker"];

/** It ends by itself after 20 minutes, or as soon as the benchmark is gone. */
const SPIN = `const parent = process.ppid, end = Date.now() + 20 * 60_000;
while (Date.now() < end && process.ppid === parent) for (let turn = 0; turn < 1e7; turn++);`;

function withBusyCores(count, work) {
  if (count === 0) return work();
  return withProcess("A busy process", [process.execPath, "-e", SPIN], {}, () =>
    withBusyCores(count - 1, work),
  );
}

export async function steadiness(options) {
  const seen = new Map();
  let complete = true;
  console.log();
  for (const [index, load] of RUNS.entries()) {
    const run = index + 1;
    const { seconds, results, summary, report } = await withShop("faulty", (baseUrl) =>
      withBusyCores(load === "busy" ? os.availableParallelism() : 0, () =>
        auditLoading(`steadiness/${run}`, { baseUrl }, options),
      ),
    );
    const compared = results.findings.filter(({ rule }) => !TIMING_RULES.includes(rule));
    for (const finding of compared) {
      seen.set(finding.id, { finding, runs: [...(seen.get(finding.id)?.runs ?? []), run] });
    }
    complete &&= summary.status === "completed";
    console.log(
      `Run ${run}, ${load}: ${summary.checked} operations and ${compared.length} findings to compare`,
      `in ${seconds.toFixed(1)} s, ${summary.status}. Report: ${report}`,
    );
  }
  const unsteady = [...seen.values()].filter(({ runs }) => runs.length < RUNS.length);
  console.log(`Finding ids in all ${RUNS.length} runs: ${seen.size - unsteady.length} of ${seen.size}`);
  for (const { finding, runs } of unsteady) {
    console.log(`  ${finding.id} ${finding.rule}, only in run ${runs.join(", ")}: ${finding.message}`);
  }
  if (!complete || seen.size === 0 || unsteady.length > 0) process.exitCode = 1;
}
