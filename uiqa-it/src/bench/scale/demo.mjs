// The audits beside hand-written suites, on the faulty demo shop.
import { fileURLToPath } from "node:url";
import { withShop } from "../apps/shop.mjs";
import { build } from "../maven.mjs";
import { peer, race, whole } from "./race.mjs";

const FIXED_WAITS = fileURLToPath(new URL("fixed-waits.mjs", import.meta.url));

export const onShop = (name, parameters, options) => () =>
  withShop("faulty", (baseUrl) => build(name, { baseUrl, ...parameters }, options)).then(whole);

export function printParts({ results }) {
  const parts = results.audits.map(({ id, durationMs }) => `${id} ${(durationMs / 1000).toFixed(0)} s`);
  console.log(`  ${results.findings.length} findings: ${parts.join(", ")}`);
}

export async function waits(options) {
  const [ours] = await race(
    "loading and errors",
    {
      uiqa: onShop("waits", { audits: "loading,errors" }, options),
      "fixed waits": () => withShop("faulty", (origin) => peer(FIXED_WAITS, [origin])),
    },
    { least: 2 },
    options,
  );
  printParts(ours);
}

export async function allAudits(options) {
  const [ours] = await race(
    "All seven audits",
    {
      uiqa: onShop("all-audits", {}, options),
      "per-viewport suite": ({ summary }) =>
        withShop("faulty", (origin) =>
          peer(
            options.baseline,
            summary.subjects.map((page) => origin + page),
          ),
        ),
    },
    { least: 1.5 },
    options,
  );
  printParts(ours);
}
