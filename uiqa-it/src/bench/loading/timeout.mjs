// What the 30 s of page time that loading/no-timeout waits cost in real time.
import { fileURLToPath } from "node:url";
import { demandRatio, ranToItsEnd } from "../marks.mjs";
import { auditLoading } from "../maven.mjs";
import { withServer } from "../server.mjs";

const RULE = "loading/no-timeout";
const ROUNDS = 3;
const PAGE = fileURLToPath(new URL("waiting", import.meta.url));

async function measure(baseUrl, state, round, options) {
  const { results, summary, report } = await auditLoading(
    `timeout/${state}-${round}`,
    { baseUrl, pages: "/" },
    { ...options, rulesOff: state === "off" ? [RULE] : [] },
  );
  if (!ranToItsEnd(summary)) throw new Error(`The audit did not complete. See ${report}`);
  if (results.findings.some(({ rule }) => rule === RULE) !== (state === "on")) {
    throw new Error(`${RULE} must be found when it is on, and only then. It was ${state} in ${report}`);
  }
  return { seconds: summary.durationMs / 1000, operations: summary.checked };
}

export async function timeout(options) {
  const costs = [];
  console.log();
  await withServer(PAGE, async (origin) => {
    for (let round = 1; round <= ROUNDS; round++) {
      const on = await measure(origin, "on", round, options);
      const off = await measure(origin, "off", round, options);
      if (on.operations !== off.operations) throw new Error("The two audits checked different operations.");
      costs.push((on.seconds - off.seconds) / on.operations);
      console.log(
        `Round ${round}: ${on.seconds.toFixed(2)} s with the rule, ${off.seconds.toFixed(2)} s without.`,
        `Operations: ${on.operations}`,
      );
    }
  });
  const median = costs.toSorted((one, other) => one - other)[Math.floor(ROUNDS / 2)];
  console.log(`${RULE} costs ${median.toFixed(2)} s for each operation (the median of ${ROUNDS} rounds).`);
  demandRatio("Real time / page time", median / 30, { most: 0.03 });
}
