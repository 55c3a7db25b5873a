// Replays every major finding on fresh data, with the command that a user would.
import { withShop } from "./apps/shop.mjs";
import { demand } from "./marks.mjs";
import { build, replay } from "./maven.mjs";

/** @param {string} folder the project whose results hold the findings */
export async function demandReplays(folder, findings, parameters, options) {
  const major = findings.filter(({ severity }) => ["critical", "major"].includes(severity));
  let replayed = 0;
  for (const { id, rule } of major) {
    const { isThere, said } = await replay(folder, parameters, id, options);
    if (isThere) replayed++;
    else console.log(`  ${rule}: ${said}`);
  }
  const count = `${replayed} of ${major.length} major findings replay`;
  demand(replayed === major.length, count);
  return count;
}

export async function shopReplays(options) {
  const { folder, results } = await withShop("faulty", (baseUrl) => build("replays", { baseUrl }, options));
  await withShop("faulty", (baseUrl) => demandReplays(folder, results.findings, { baseUrl }, options));
}
