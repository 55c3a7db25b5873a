// Measures each horizontal overflow of a findings.json again, with none of the plugin's code.
import { inParallel, settle, windowOf, withBrowser, withPage } from "./browser.mjs";
import { overhang } from "./overhang.mjs";

/** The audit claims nothing beyond its default widths. */
const NARROWEST = 320;
const WIDEST = 3840;
/** Less than this is rounded away in `scrollWidth`. */
const HALF_PIXEL = 0.5;
const CLICK_TIMEOUT = 20_000;

function onScreen(name) {
  const [, kind, width, height, zoom = 100] = /^(\w+) (\d+)x(\d+)(?: at (\d+)% zoom)?/.exec(name);
  const touch = kind !== "desktop";
  const zoomed = (length) => Math.floor((length * 100) / zoom);
  return {
    where: `on ${name}`,
    inside: true,
    classicScrollbars: name.endsWith("classic scrollbar"),
    options: {
      viewport: { width: zoomed(width), height: zoomed(height) },
      deviceScaleFactor: touch ? 2 : zoom / 100,
      isMobile: touch,
      hasTouch: touch,
    },
  };
}

function probesOf(occurrence) {
  const at = (inside) => (width) => ({
    where: `at ${width} px, ${inside ? "inside" : "outside"} the range`,
    inside,
    classicScrollbars: false,
    options: windowOf(width),
  });
  const probes = occurrence.widths
    ? occurrence.widths.flatMap(({ min, max }) => [
        ...[...new Set([min, max])].map(at(true)),
        ...[min - 1, max + 1].filter((width) => width >= NARROWEST && width <= WIDEST).map(at(false)),
      ])
    : occurrence.screens.map(onScreen);
  return probes.map((probe) => ({ ...probe, occurrence }));
}

/** Each measurement loads the page at its own size, and waits in its own way. */
const clicksOf = ({ steps = [] }) =>
  steps.filter(({ action }) => !["open", "resize", "pause"].includes(action));

/** Gives the step that could not be taken, if there is one. */
async function replay(page, steps) {
  for (const step of steps) {
    if (step.action !== "click") throw new Error(`The step '${step.action}' cannot be replayed.`);
    const control = page.locator(step.selector.replaceAll(" >>> ", " ")).first();
    if (!(await control.isVisible())) return step;
    try {
      await control.click({ timeout: CLICK_TIMEOUT });
    } catch {
      return step;
    }
    // The click may have scrolled the control into view, and the pointer may hold a hover style.
    await page.mouse.move(0, 0);
    await settle(page);
  }
  return undefined;
}

/** Gives what speaks against the audit's claim, if anything does. */
async function objection(page, { inside, occurrence }, blocked) {
  if (blocked) return inside ? `${blocked.selector} cannot be clicked` : undefined;
  const measured = await page.evaluate(overhang, occurrence.selector);
  if (!measured) return inside ? "the selector matches nothing" : undefined;
  const { scroll, past } = measured;
  const figures = `the page scrolls by ${scroll} px, and the element passes the edge by ${past.toFixed(1)} px`;
  const agrees = inside ? scroll > 0 && past > 0 : scroll <= 0 || past < HALF_PIXEL;
  return agrees ? undefined : figures;
}

/** Probes of one page, screen and state share a load. */
function loadsOf(probes) {
  const loads = new Map();
  for (const probe of probes) {
    const key = JSON.stringify([probe.occurrence.page, probe.options, clicksOf(probe.occurrence)]);
    loads.set(key, [...(loads.get(key) ?? []), probe]);
  }
  return [...loads.values()];
}

async function measure(browser, origin, probes) {
  const [{ occurrence, options }] = probes;
  return withPage(browser, origin + occurrence.page, options, async (page) => {
    await settle(page);
    const blocked = await replay(page, clicksOf(occurrence));
    const reasons = await Promise.all(probes.map((probe) => objection(page, probe, blocked)));
    return probes.map((probe, index) => ({ ...probe, reason: reasons[index] }));
  });
}

/** Prints the counts and each disagreement, and gives the number of occurrences that are not confirmed. */
export async function confirm(results, origin) {
  const occurrences = results.findings
    .filter((finding) => finding.rule === "responsive/horizontal-overflow")
    .flatMap((finding) => finding.occurrences);
  const probes = occurrences.flatMap(probesOf);
  const disputed = [];
  for (const classicScrollbars of new Set(probes.map((probe) => probe.classicScrollbars))) {
    const loads = loadsOf(probes.filter((probe) => probe.classicScrollbars === classicScrollbars));
    const measured = await withBrowser(
      (browser) => inParallel(loads, (load) => measure(browser, origin, load)),
      { classicScrollbars },
    );
    disputed.push(...measured.flat().filter((probe) => probe.reason));
  }
  const unconfirmed = new Set(disputed.map((probe) => probe.occurrence)).size;
  const inside = disputed.filter((probe) => probe.inside).length;
  console.log(
    `Overflows confirmed: ${occurrences.length - unconfirmed} of ${occurrences.length}, in ${probes.length}` +
      ` measurements. Disagreements: ${inside} inside a range, ${disputed.length - inside} outside.`,
  );
  for (const { occurrence, where, reason } of disputed) {
    const clicks = clicksOf(occurrence)
      .map((step) => `, after a click on ${step.selector}`)
      .join("");
    console.log(`  ${occurrence.page}, ${occurrence.selector}, ${where}${clicks}: ${reason}`);
  }
  return unconfirmed;
}
