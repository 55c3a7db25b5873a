// uiqa's request rate on 1,000 operations in a small heap, beside that of a bare client.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { withScratchFolder } from "../child.mjs";
import { demandRatio } from "../marks.mjs";
import { auditInputs } from "../maven.mjs";
import { onExpress, plainNode, withCatalogue } from "./catalogue.mjs";

const OPERATIONS = 1000;
const HEAP = "512m";
const BARE_CLIENT = fileURLToPath(new URL("BareClient.java", import.meta.url));

function bareSeconds(origin, requests) {
  return withScratchFolder(async (folder) => {
    const file = path.join(folder, "requests.tsv");
    fs.writeFileSync(file, requests.join("\n"));
    const { stdout } = await promisify(execFile)("java", [BARE_CLIENT, origin, file]);
    return Number(stdout) / 1000;
  });
}

export async function rate(options) {
  await measure("On Express", onExpress, 0.5, options);
  await measure("On Node's own server", plainNode, 0.33, options);
}

function measure(title, frame, least, options) {
  return withCatalogue(OPERATIONS, frame, async (origin, requests, reset) => {
    const { results, report } = await auditInputs("rate", { apiBaseUrl: origin }, { ...options, heap: HEAP });
    if (
      results.audits.some(({ status }) => status !== "completed") ||
      results.audits[0].checked !== OPERATIONS
    ) {
      throw new Error(`The audits did not check every operation. See ${report}`);
    }
    const own = results.audits.reduce((sum, { durationMs }) => sum + durationMs, 0) / 1000;
    const sent = requests.splice(0);
    reset();
    const bare = await bareSeconds(origin, sent);
    const figures = (seconds) => `${seconds.toFixed(1)} s, ${Math.round(sent.length / seconds)} a second`;
    console.log(
      `${title}, ${OPERATIONS} operations in a heap of ${HEAP}: ${sent.length} requests, ${results.findings.length} findings.`,
    );
    console.log(`uiqa: ${figures(own)}. A bare client: ${figures(bare)}.`);
    demandRatio("uiqa's rate / the bare client's", bare / own, { least });
  });
}
