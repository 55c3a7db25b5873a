// Lets uiqa and gremlins.js loose on the same pages, and measures both with the same probe.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withBrowser, withPage } from "../browser.mjs";
import { auditChaos } from "../maven.mjs";
import { installAlone } from "../targets.mjs";
import { withProbe } from "./proxy.mjs";
import { withTarget } from "./targets.mjs";

const PAGES = [
  { target: "verdaccio", page: "/" },
  { target: "startbootstrap-sb-admin-2", page: "/tables.html" },
  { target: "gentelella", page: "/production/general_elements.html" },
  { target: "gentelella-rtl", page: "/public/form_buttons.html" },
];
const DESKTOP = { viewport: { width: 1280, height: 800 } };
const FIRST_MS = 10_000;
const MOVING_TIME = "20s";

/** How many controls each fault needs, in order. */
const FAULT_LENGTHS = [1, 1, 1, 2, 2, 2, 3, 3, 3];

function plant(controls, seed) {
  const buttons = controls.filter((control) => control.isButton).map((control) => control.key);
  return FAULT_LENGTHS.map((length, at) => {
    const rank = (key) => createHash("sha1").update(`${seed} ${at} ${key}`).digest("hex");
    const drawn = buttons.toSorted((one, other) => rank(one).localeCompare(rank(other)));
    return { name: String.fromCharCode(65 + at), controls: drawn.slice(0, length) };
  });
}

function survey(url) {
  return withBrowser((browser) => withPage(browser, url, DESKTOP, (tab) => tab.evaluate("surveyControls()")));
}

/** The default horde, with more than it has by itself: it outlives a reload, and is led back to the page. */
function unleash(url, milliseconds, seed) {
  const source = fs.readFileSync(path.join(installAlone("gremlins.js", "2.2.0"), "dist", "gremlins.min.js"));
  const start = `${source}; window.horde ??= gremlins.createHorde({
    randomizer: new gremlins.Chance(SEED),
    mogwais: [gremlins.mogwais.alert()],
    strategies: [gremlins.strategies.distribution({ nb: 1e6 })],
    logger: { log() {}, info() {}, warn() {}, error() {} },
  }).unleash().finally(() => delete window.horde); 0`;
  return withBrowser((browser) =>
    withPage(browser, url, DESKTOP, async (tab) => {
      tab.on("popup", (popup) => popup.close().catch(() => {}));
      let hordes = 0;
      const keepGoing = async () => {
        if (new URL(tab.url()).pathname !== new URL(url).pathname) await tab.goto(url);
        if (await tab.evaluate("!window.horde && document.readyState === 'complete'")) {
          await tab.evaluate(start.replace("Chance(SEED)", `Chance(${seed * 1000 + hordes++})`));
        }
      };
      // A gremlin may leave the page at any moment, and the next round makes up for that.
      for (const end = performance.now() + milliseconds; performance.now() < end; await sleep(100)) {
        await keepGoing().catch(() => {});
      }
    }),
  );
}

function tally(news, controls) {
  const clicks = news.filter((one) => one.click);
  const early = news.filter((one) => one.key && one.at - news[0].at <= FIRST_MS);
  const used = new Set(early.map((one) => one.key));
  return {
    clicks: clicks.length,
    "on a control": `${((100 * clicks.filter((one) => one.hit).length) / clicks.length).toFixed(1)}%`,
    "controls in 10 s": used.size,
    "of those at load": controls.filter((control) => used.has(control.key)).length,
  };
}

export async function compare(app, page, options, audit = auditChaos) {
  const { result: controls } = await withProbe(app, { page, faults: [] }, (origin) => survey(origin + page));
  const plan = { page, faults: plant(controls, options.seed) };
  const settings = {
    pages: page,
    seed: options.seed,
    threads: 1,
    "chaos.screens": "desktop",
    "chaos.actions": 1_000_000,
    "chaos.timeLimit": MOVING_TIME,
    "chaos.maxReplays": 3,
  };
  const ours = await withProbe(app, plan, (baseUrl) =>
    audit(`gremlins/${path.basename(page) || "index"}`, { baseUrl, ...settings }, options),
  );
  const { results, summary } = ours.result;
  const theirs = await withProbe(app, plan, (origin) =>
    unleash(origin + page, summary.durationMs, options.seed),
  );

  // uiqa has to report a fault and show it again. For gremlins.js it is enough that it went off.
  const messages = results.findings.filter((one) => one.severity === "major").map((one) => one.message);
  const reported = plan.faults.filter(({ name }) =>
    messages.some((text) => text.includes(`Planted fault ${name}`)),
  );
  const sprung = new Set(theirs.news.flatMap((one) => one.fault ?? []));
  console.log(
    `\n${page}: ${controls.length} controls at load, ${plan.faults.length} planted faults,`,
    `${(summary.durationMs / 1000).toFixed(0)} s for each`,
  );
  console.table({
    uiqa: { ...tally(ours.news, controls), faults: reported.length },
    "gremlins.js": { ...tally(theirs.news, controls), faults: sprung.size },
  });
  const used = new Set(ours.news.map((one) => one.key));
  const unused = controls
    .filter((control) => !used.has(control.key))
    .map((control) => control.label || control.key.split(">").slice(-3).join(">"));
  console.log(`Of those at load, uiqa never used: ${unused.join(", ") || "none"}`);
  return { controls, ours, theirs, plan };
}

export async function gremlins(options) {
  for (const { target, page } of PAGES) {
    if (options.apps === "all" || options.apps.split(",").includes(target)) {
      await withTarget(target, (app) => compare(app, page, options));
    }
  }
}
