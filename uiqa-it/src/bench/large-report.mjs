// Times a report of 5,000 occurrences beside one of 500, both made of one real page's findings.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { withBrowser } from "./browser.mjs";
import { demandRatio } from "./marks.mjs";
import { audit } from "./maven.mjs";
import { installSite, MODULE } from "./targets.mjs";

const PLACES = 10;

function multiplied(results, occurrences) {
  const findings = Array.from({ length: occurrences / PLACES }, (_, index) => {
    const model = results.findings[index % results.findings.length];
    const places = Array.from({ length: PLACES }, (_, at) => ({
      ...model.occurrences[0],
      page: `/page-${(index + at) % 50}`,
    }));
    return { ...model, id: index.toString(16).padStart(8, "0"), occurrences: places };
  });
  return { ...results, findings };
}

/** Gives the median milliseconds until the frame after loading, and after a search. */
async function time(browser, report) {
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(report).href);
    rounds.push(
      await page.evaluate(async () => {
        const drawn = () =>
          new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))));
        const load = await drawn();
        const search = document.querySelector("#filters [name=search]");
        search.value = "/page-17";
        search.dispatchEvent(new Event("input", { bubbles: true }));
        return { load, search: (await drawn()) - load };
      }),
    );
    await page.close();
  }
  const median = (key) => rounds.map((round) => round[key]).sort((one, other) => one - other)[2];
  return { load: median("load"), search: median("search") };
}

export async function largeReport(options) {
  const site = installSite("startbootstrap-sb-admin-2");
  const { results, report } = await audit(
    "report",
    { webDirectory: site.root, pages: "/index.html" },
    options,
  );
  const folder = path.dirname(report);
  const times = [];
  for (const occurrences of [500, 5000]) {
    fs.writeFileSync(path.join(folder, "findings.json"), JSON.stringify(multiplied(results, occurrences)));
    execFileSync(
      "mvn",
      ["-q", "uiqa:report", `-Dmaven.repo.local=${path.join(MODULE, "target", "local-repo")}`],
      { cwd: path.join(folder, "..", "..") },
    );
    const { load, search } = await withBrowser((browser) => time(browser, report));
    console.log(
      `${occurrences} occurrences: opens in ${load.toFixed(0)} ms, searches in ${search.toFixed(0)} ms`,
    );
    times.push(load);
  }
  demandRatio("Opening 5,000 / 500", times[1] / times[0], { most: 10 });
}
