// Runs all audits on each edition of the shop, every second time on a busy machine, and compares the finding ids.
import os from "node:os";
import { withShop } from "./apps/shop.mjs";
import { withBusyCores } from "./busy.mjs";
import { ranToItsEnd } from "./marks.mjs";
import { build } from "./maven.mjs";

/** These judge tenths of a second, which a busy machine really does change. */
const TIMING_RULES = ["loading/late-indicator", "loading/flicker", "errors/slow"];

async function compareRuns(edition, options) {
  const seen = new Map();
  let complete = true;
  for (let run = 1; run <= options.rounds; run++) {
    const busy = run % 2 === 0;
    const { seconds, results, report } = await withShop(edition, (baseUrl) =>
      withBusyCores(busy ? os.availableParallelism() : 0, () =>
        build(`steadiness/${edition}-${run}`, { baseUrl }, options),
      ),
    );
    const compared = results.findings.filter(({ rule }) => !TIMING_RULES.includes(rule));
    for (const finding of compared) {
      seen.set(finding.id, { finding, runs: [...(seen.get(finding.id)?.runs ?? []), run] });
    }
    complete &&= results.audits.every(ranToItsEnd);
    console.log(
      `${edition} ${run}, ${busy ? "busy" : "idle"}: ${compared.length} findings in ${seconds.toFixed(0)} s. Report: ${report}`,
    );
  }
  const unsteady = [...seen.values()].filter(({ runs }) => runs.length < options.rounds);
  console.log(`Finding ids in all ${options.rounds} runs: ${seen.size - unsteady.length} of ${seen.size}`);
  for (const { finding, runs } of unsteady) {
    console.log(`  ${finding.id} ${finding.rule}, only in run ${runs.join(", ")}: ${finding.message}`);
  }
  if (!complete) console.log("An audit was cut short.");
  if (!complete || unsteady.length > 0 || (seen.size === 0) !== (edition === "sound")) process.exitCode = 1;
}

export async function steadiness(options) {
  for (const edition of options.apps === "all" ? ["faulty", "sound"] : options.apps.split(",")) {
    await compareRuns(edition, options);
  }
}
