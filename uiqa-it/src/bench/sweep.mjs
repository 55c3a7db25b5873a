// Crawls and audits each site whole, and measures its overflows again.
import { confirm } from "./confirm.mjs";
import { audit } from "./maven.mjs";
import { withServer } from "./server.mjs";
import { installSites } from "./targets.mjs";

const SEVERITIES = ["critical", "major", "minor", "info"];

export async function sweep(options) {
  for (const site of installSites(options.sites)) {
    const { seconds, results, summary, report } = await audit(
      `sweep/${site.name}`,
      { webDirectory: site.root, includes: `/${site.folder}**`, maxPages: options.pages },
      options,
    );
    const counts = SEVERITIES.map(
      (severity) =>
        `${results.findings.filter((finding) => finding.severity === severity).length} ${severity}`,
    );
    console.log(`\n${site.id}: ${summary.checked} pages in ${seconds.toFixed(1)} s, ${summary.status}`);
    console.log(`Findings: ${counts.join(", ")}. Not checked: ${summary.notChecked?.length ?? 0}.`);
    console.log(`Report: ${report}`);
    await withServer(site.root, (origin) => confirm(results, origin));
  }
}
