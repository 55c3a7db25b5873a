// Times the plugin and a per-viewport suite on the same pages, one after the other.
import { audit } from "./maven.mjs";
import { peer, race, whole } from "./scale/race.mjs";
import { withServer } from "./server.mjs";
import { installSites, SITES_FOLDER } from "./targets.mjs";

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
  await withServer(SITES_FOLDER, async (origin) => {
    const [plugin, baseline] = await race(
      `responsive on ${pages.length} pages, with Maven's start`,
      {
        uiqa: () => audit("speed", { baseUrl: origin, pages: pages.join(",") }, options).then(whole),
        "per-viewport suite": () =>
          peer(
            options.baseline,
            pages.map((page) => origin + page),
          ),
      },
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
