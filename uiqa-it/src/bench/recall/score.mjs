// Audits the generated pages, and counts the visible faults that the audit finds.
import fs from "node:fs";
import path from "node:path";
import { inParallel, windowOf, withBrowser, withPage } from "../browser.mjs";
import { audit, readJson } from "../maven.mjs";
import { withServer } from "../server.mjs";
import { LABELS, RECALL, WEB } from "./generate.mjs";

/** The rules that are major by default and judge a layout, and the two minor ones about broken text. */
const RULES = new Set(
  [
    "collision",
    "content-cut-off",
    "fixed-covers-content",
    "horizontal-overflow",
    "image-distorted",
    "narrow-range",
    "navigation-unreachable",
    "protrusion",
    "text-truncated",
    "wrapping",
  ].map((name) => `responsive/${name}`),
);

const QUICK = {
  "responsive.maxOpened": 0,
  "responsive.devices": "none",
  "responsive.zooms": "none",
  "responsive.desktops": "none",
};

/** The occurrences on the mutated page, at a width where the fault shows, that the original lacks there. */
function newOccurrences(occurrences, fault) {
  const at = (page, width) =>
    occurrences.filter(
      (place) => place.page === page && place.widths?.some(({ min, max }) => min <= width && width <= max),
    );
  const added = fault.widths.flatMap((width) =>
    at(fault.page, width).filter(
      (place) =>
        !at(fault.original, width).some((old) => old.rule === place.rule && old.selector === place.selector),
    ),
  );
  return [...new Set(added)];
}

/** Runs in the page. Keeps the occurrences that name the mutated element, its kin or a harmed element. */
function thoseAbout({ places, fault }) {
  const all = (selector) => (selector ? [...document.querySelectorAll(selector.split(" >>> ")[0])] : []);
  const mutated = all(fault.selector);
  const harmed = fault.harms.flatMap((harm) => all(harm.selector));
  const isInvolved = (element) =>
    harmed.includes(element) || mutated.some((own) => own.contains(element) || element.contains(own));
  return places.filter((place) => [place.selector, place.otherSelector].flatMap(all).some(isInvolved));
}

/** The copies of a page have one DOM, so one load of the original resolves the selectors of them all. */
async function match(faults, occurrences) {
  const originals = [...new Set(faults.map((fault) => fault.original))];
  const matchOne = async (tab, fault) => {
    const places = newOccurrences(occurrences, fault);
    return { ...fault, added: places, hits: await tab.evaluate(thoseAbout, { places, fault }) };
  };
  const matched = await withServer(WEB, (origin) =>
    withBrowser((browser) =>
      inParallel(originals, (original) =>
        withPage(browser, origin + original, windowOf(1280), (tab) =>
          Promise.all(
            faults.filter((fault) => fault.original === original).map((fault) => matchOne(tab, fault)),
          ),
        ),
      ),
    ),
  );
  return matched.flat();
}

function share(faults, counts = (fault) => fault.hits.length > 0) {
  const found = faults.filter(counts).length;
  return `${found} of ${faults.length} (${((100 * found) / faults.length).toFixed(0)}%)`;
}

function printMiss(fault, checked) {
  const symptoms = [...new Set(fault.harms.map((harm) => harm.symptom))].join(", ");
  console.log(`\nMissed: ${fault.kind} on ${fault.name}`);
  console.log(`  Page: ${fault.page}${checked.includes(fault.page) ? "" : " (not checked)"}`);
  console.log(`  Widths: ${fault.widths.join(", ")}. At ${fault.widths[0]} px: ${symptoms}`);
  console.log(`  CSS: ${fault.css}`);
  console.log(`  Picture: ${path.join(RECALL, fault.picture)}`);
  fault.added.forEach((place) => console.log(`  New, but elsewhere: ${place.rule} on ${place.selector}`));
}

export async function score(options) {
  if (!fs.existsSync(LABELS)) throw new Error("There are no faults to score. Run recall-generate first.");
  const { seed, faults } = readJson(LABELS);
  const pages = [...new Set(faults.flatMap((fault) => [fault.original, fault.page]))];
  const { seconds, results, summary, report } = await audit(
    "recall",
    { webDirectory: WEB, pages: pages.join(","), ...QUICK },
    options,
  );
  const occurrences = results.findings
    .filter(({ rule }) => RULES.has(rule))
    .flatMap(({ rule, severity, occurrences }) => occurrences.map((place) => ({ ...place, rule, severity })));
  const scored = await match(faults, occurrences);
  fs.writeFileSync(path.join(path.dirname(report), "..", "scored.json"), JSON.stringify(scored, null, 2));

  scored.filter((fault) => fault.hits.length === 0).forEach((fault) => printMiss(fault, summary.subjects));
  console.log(`\nRecall with seed ${seed}: ${share(scored)}`);
  for (const kind of [...new Set(scored.map((fault) => fault.kind))].sort()) {
    console.log(`  ${kind.padEnd(16)} ${share(scored.filter((fault) => fault.kind === kind))}`);
  }
  const isMajor = (fault) => fault.hits.some((place) => place.severity === "major");
  console.log(`Found by a major finding: ${share(scored, isMajor)}`);
  console.log(
    `Audited ${summary.checked} of ${pages.length} pages in ${seconds.toFixed(0)} s, ${summary.status}`,
  );
  console.log(`Report: ${report}`);
}
