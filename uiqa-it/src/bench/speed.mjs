// Times the plugin and a per-viewport suite on the same pages, one after the other.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { audit } from "./maven.mjs";
import { withServer } from "./server.mjs";
import { installPlaywright, installSites, SITES_FOLDER } from "./targets.mjs";

const PAGES = {
  "startbootstrap-sb-admin-2": ["index", "tables", "login"],
  gentelella: ["index", "tables", "profile"],
  "gentelella-rtl": ["index", "invoice", "form_validation"],
};

/** The widths at which the audit says that a page scrolls sideways as it loads. */
function rangesOf(results, page) {
  return results.findings
    .filter((finding) => finding.rule === "responsive/horizontal-overflow")
    .flatMap((finding) => finding.occurrences)
    .filter((occurrence) => occurrence.page === page && !occurrence.steps)
    .flatMap((occurrence) => occurrence.widths?.map(({ min, max }) => `${min}-${max}`) ?? occurrence.screens);
}

export async function speed(options) {
  const pages = installSites(options.sites).flatMap((site) =>
    PAGES[site.name].slice(0, options.pages).map((name) => `/${site.id}/${site.folder}${name}.html`),
  );
  const cwd = installPlaywright();
  await withServer(SITES_FOLDER, async (origin) => {
    const plugin = await audit("speed", { baseUrl: origin, pages: pages.join(",") }, options);
    if (plugin.summary.checked !== pages.length || plugin.summary.status !== "completed") {
      throw new Error(`The audit did not complete all ${pages.length} pages. See ${plugin.report}`);
    }
    const words = [options.baseline, ...pages.map((page) => origin + page)];
    const baseline = JSON.parse((await promisify(execFile)(process.execPath, words, { cwd })).stdout);

    console.log(`\nPages: ${pages.length}`);
    console.log(`uiqa, with Maven's start: ${plugin.seconds.toFixed(1)} s`);
    console.log(`Baseline: ${baseline.seconds.toFixed(1)} s (${options.baseline})`);
    console.log(`Baseline / uiqa: ${(baseline.seconds / plugin.seconds).toFixed(2)}`);
    console.log("Sideways scrolling:");
    const listed = (items) => [...new Set(items)].join(" ") || "none";
    for (const page of pages) {
      const widths = baseline.overflowing[origin + page].toSorted((one, other) => one - other);
      console.log(`  ${page}: uiqa ${listed(rangesOf(plugin.results, page))}, baseline ${listed(widths)}`);
    }
    console.log(`Report: ${plugin.report}`);
  });
}
