// Times the plugin and a per-viewport suite on the same pages, one after the other.
import fs from "node:fs";
import path from "node:path";
import { audit } from "./maven.mjs";
import { peer, race } from "./scale/race.mjs";
import { withServer } from "./server.mjs";
import { installSites, SITES_FOLDER } from "./targets.mjs";

/** Two of the nine are among the heaviest pages of the three sites: their charts redraw on every resize. */
const WITH_DASHBOARDS = {
  "startbootstrap-sb-admin-2": ["index", "tables", "login"],
  gentelella: ["index", "tables", "profile"],
  "gentelella-rtl": ["index", "invoice", "form_validation"],
};

/** Pages at even steps through a site's, in the order of their names. */
function sampleOf(site, most) {
  const names = fs
    .readdirSync(path.join(site.root, site.folder))
    .filter((name) => name.endsWith(".html"))
    .map((name) => path.basename(name, ".html"))
    .toSorted();
  const count = Math.min(most, names.length);
  return Array.from({ length: count }, (_, at) => names[Math.floor(((at + 0.5) * names.length) / count)]);
}

/** The widths at which the audit says that a page scrolls sideways as it loads. */
function rangesOf(results, page) {
  return results.findings
    .filter((finding) => finding.rule === "responsive/horizontal-overflow")
    .flatMap((finding) => finding.occurrences)
    .filter((occurrence) => occurrence.page === page && !occurrence.steps?.some((step) => step.selector))
    .flatMap((occurrence) => occurrence.widths?.map(({ min, max }) => `${min}-${max}`) ?? occurrence.screens);
}

export function speed(options) {
  return compare(options, 3, (site) => sampleOf(site, options.pages));
}

export function speedWithDashboards(options) {
  return compare(options, 2, (site) => WITH_DASHBOARDS[site.name]);
}

/** A large site meets some of the audit's default caps, but no page may be left out. */
function withAll(pages, run) {
  console.log(
    `uiqa checked ${run.summary.checked} of ${pages.length} pages in ${run.seconds.toFixed(0)} s, ${run.summary.status}.`,
  );
  if (run.summary.checked < pages.length) throw new Error(`Pages were left out. See ${run.report}`);
  return run;
}

async function compare(options, least, namesOf) {
  const pages = installSites(options.sites).flatMap((site) =>
    namesOf(site).map((name) => `/${site.id}/${site.folder}${name}.html`),
  );
  await withServer(SITES_FOLDER, async (origin) => {
    const [plugin, baseline] = await race(
      `responsive on ${pages.length} pages, with Maven's start`,
      {
        uiqa: () =>
          audit("speed", { baseUrl: origin, pages: pages.join(",") }, options).then((run) =>
            withAll(pages, run),
          ),
        "per-viewport suite": () =>
          peer(
            options.baseline,
            pages.map((page) => origin + page),
          ),
      },
      { least },
      options,
    );
    console.log("Sideways scrolling:");
    const listed = (items) => [...new Set(items)].join(" ") || "none";
    for (const page of pages) {
      const widths = baseline.overflowing[origin + page].toSorted((one, other) => one - other);
      console.log(`  ${page}: uiqa ${listed(rangesOf(plugin.results, page))}, baseline ${listed(widths)}`);
    }
    console.log(`Report: ${plugin.report}`);
  });
}
