// Writes pages with one visible fault each. It never runs the audit, so the labels cannot depend on it.
import fs from "node:fs";
import path from "node:path";
import { inParallel, settle, windowOf, withBrowser, withPage } from "../browser.mjs";
import { withServer } from "../server.mjs";
import { CACHE, installSites } from "../targets.mjs";
import { drawFault, drawRange, KINDS, randomOf, visibleElements } from "./faults.mjs";
import { observe } from "./observe.mjs";
import { harmsBetween } from "./oracle.mjs";

export const RECALL = path.join(CACHE, "recall");
export const WEB = path.join(RECALL, "web");
export const LABELS = path.join(RECALL, "faults.json");

/** Light pages, with no charts or random data. */
const PAGES = {
  "startbootstrap-sb-admin-2": ["cards", "register", "utilities-other"],
  gentelella: ["invoice", "typography", "e_commerce"],
  "gentelella-rtl": ["pricing_tables", "form_validation", "invoice"],
};

/** Some kinds seldom show. Several draws in a row keep the others from crowding them out. */
const DRAWS_PER_KIND = 4;
const MOST_TURNS_PER_FAULT = 15;

/** Links instead of copies: the sites are large, and no existing file is written to. */
function mirror(from, to) {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    (entry.isDirectory() ? mirror : fs.linkSync)(path.join(from, entry.name), path.join(to, entry.name));
  }
}

/** The original gets a new name too, because some pages open the menu that links to their own address. */
function writeCopy(source, suffix, css) {
  const page = `${source}-${suffix}.html`;
  const html = fs.readFileSync(path.join(WEB, `${source}.html`), "utf8");
  fs.writeFileSync(
    path.join(WEB, page),
    html.replace("</head>", () => `<style id="injected">${css}</style></head>`),
  );
  return page;
}

async function resize(tab, width) {
  await tab.setViewportSize(windowOf(width).viewport);
  await settle(tab, 2);
}

async function observeWith(tab, css) {
  await tab.evaluate((text) => (document.getElementById("injected").textContent = text), css);
  await settle(tab, 1);
  return tab.evaluate(observe);
}

/** A quick look in an open tab, which spares most faults that do not show their page loads. */
async function screen(tab, { range, css }) {
  const widths = [];
  for (const width of new Set([range.min, Math.round((range.min + range.max) / 2), range.max])) {
    await resize(tab, width);
    const after = await observeWith(tab, css);
    if (harmsBetween(await observeWith(tab, ""), after).length > 0) widths.push(width);
  }
  return widths;
}

async function photograph(tab, top, width) {
  const clip = { x: 0, y: Math.max(0, Math.round(top) - 250), width, height: 600 };
  const height = await tab.evaluate(() => document.documentElement.scrollHeight);
  clip.y = Math.max(0, Math.min(clip.y, height - clip.height));
  return (await tab.screenshot({ fullPage: true, clip })).toString("base64");
}

async function savePicture(browser, file, shots) {
  const sheet = await browser.newPage({ viewport: { width: 100, height: 100 } });
  const figures = shots.map(
    (shot, index) =>
      `<div>${["Before", "After"][index]}<br><img style="border: 1px solid" src="data:image/png;base64,${shot}"></div>`,
  );
  await sheet.setContent(`<body style="display: flex; gap: 16px; font: 20px sans-serif">${figures.join("")}`);
  await sheet.screenshot({ path: file, fullPage: true });
  await sheet.close();
}

/** The label itself comes from fresh loads of the two files. */
function label(browser, origin, fault) {
  const [width] = fault.widths;
  const seen = (tab) => settle(tab, 3).then(() => tab.evaluate(observe));
  return withPage(browser, origin + fault.page, windowOf(width), (mutated) =>
    withPage(browser, origin + fault.original, windowOf(width), async (original) => {
      const [before, after] = await Promise.all([seen(original), seen(mutated)]);
      const harms = harmsBetween(before, after);
      if (harms.length > 0) {
        const top =
          harms[0].top ??
          (await mutated.evaluate(
            (css) => document.querySelector(css).getBoundingClientRect().top,
            fault.selector,
          ));
        const shots = await Promise.all([
          photograph(original, top, width + before.scroll),
          photograph(mutated, top, width + after.scroll),
        ]);
        await savePicture(browser, path.join(RECALL, fault.picture), shots);
      }
      return harms;
    }),
  );
}

/** Each page has random numbers of its own, so the order in which workers finish changes nothing. */
function injectInto(browser, origin, { source, name, quota, firstKind }, seed) {
  const random = randomOf(`${seed} ${source}`);
  const original = writeCopy(source, "original", "");
  return withPage(browser, origin + original, windowOf(1280), async (tab) => {
    const faults = [];
    let drawn = 0;
    for (let turn = firstKind; faults.length < quota; turn++) {
      if (turn - firstKind > quota * MOST_TURNS_PER_FAULT)
        throw new Error(`Too few faults show on ${source}.`);
      const kind = KINDS[turn % KINDS.length];
      for (let draw = 0; draw < DRAWS_PER_KIND; draw++) {
        const range = drawRange(random);
        await resize(tab, range.min);
        const candidate = drawFault(kind, range, await tab.evaluate(visibleElements), random);
        if (!candidate) continue;
        drawn++;
        const widths = await screen(tab, candidate);
        if (widths.length === 0) continue;
        const page = writeCopy(source, `fault-${drawn}`, candidate.css);
        const fault = {
          kind,
          ...candidate,
          page,
          original,
          widths,
          picture: `pictures/${name}-${drawn}.png`,
        };
        const harms = await label(browser, origin, fault);
        if (harms.length > 0) {
          faults.push({ ...fault, harms });
          break;
        }
        fs.rmSync(path.join(WEB, page));
      }
    }
    console.log(`  ${source}: ${faults.length} visible of ${drawn} drawn`);
    return { faults, drawn };
  });
}

export async function generate(options) {
  const started = performance.now();
  const sites = installSites(options.sites);
  fs.rmSync(RECALL, { recursive: true, force: true });
  fs.mkdirSync(path.join(RECALL, "pictures"), { recursive: true });
  sites.forEach((site) => mirror(site.root, path.join(WEB, site.name)));
  const pages = sites.flatMap((site) =>
    PAGES[site.name]
      .slice(0, options.pages)
      .map((page) => ({ source: `/${site.name}/${site.folder}${page}`, name: `${site.name}-${page}` })),
  );
  const quota = Math.ceil(options.faults / pages.length);
  const injected = await withServer(WEB, (origin) =>
    withBrowser((browser) =>
      inParallel(pages, (page, index) =>
        injectInto(browser, origin, { ...page, quota, firstKind: index * quota }, options.seed),
      ),
    ),
  );
  const faults = injected.flatMap((page) => page.faults);
  const drawn = injected.reduce((sum, page) => sum + page.drawn, 0);
  fs.writeFileSync(LABELS, JSON.stringify({ seed: options.seed, drawn, faults }, null, 2));
  const seconds = ((performance.now() - started) / 1000).toFixed(0);
  console.log(`Seed ${options.seed}: ${faults.length} visible faults of ${drawn} drawn, in ${seconds} s`);
  console.log(`Labels: ${LABELS}`);
}
