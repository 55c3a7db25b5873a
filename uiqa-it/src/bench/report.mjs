// Uses a report in a real browser, as its readers do. Throws at the first thing that does not work.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { withBrowser, withPage } from "./browser.mjs";
import { readJson } from "./maven.mjs";
import { withServer } from "./server.mjs";
import { installAlone } from "./targets.mjs";

const JENKINS = "sandbox allow-same-origin; default-src 'none'; img-src 'self'; style-src 'self';";
const PHONE = { viewport: { width: 360, height: 780 }, isMobile: true, hasTouch: true };

const shown = (page) =>
  page.locator("article.finding:visible").evaluateAll((all) => all.map((one) => one.id).sort());
const idsOf = (findings) => findings.map((finding) => finding.id).sort();

async function accessible(page) {
  await page.evaluate(fs.readFileSync(path.join(installAlone("axe-core", "4.14.1"), "axe.min.js"), "utf8"));
  await page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
  const { violations } = await page.evaluate(() =>
    globalThis.axe.run({ resultTypes: ["violations"], preload: false }),
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
  );
}

async function filters(page, findings) {
  const last = findings.at(-1);
  const cases = [
    ["Audit", last.rule.split("/")[0], (one, value) => one.rule.startsWith(value + "/")],
    ["Severity", last.severity, (one, value) => one.severity === value],
    ["State", last.state, (one, value) => one.state === value],
    ["Page", last.occurrences[0].page, (one, value) => one.occurrences.some((place) => place.page === value)],
  ];
  for (const [name, value, fits] of cases) {
    const wanted = idsOf(findings.filter((one) => fits(one, value)));
    assert.ok(wanted.length < findings.length, `This report cannot show whether the filter by ${name} works`);
    await page.getByRole("combobox", { name }).selectOption(value);
    assert.deepEqual(await shown(page), wanted, name);
    await page.getByRole("button", { name: "Clear the filters" }).press("Enter");
  }
  await page.keyboard.type(last.id.toUpperCase());
  assert.ok((await shown(page)).includes(last.id));
  await page.keyboard.type(" zzyzx");
  assert.deepEqual(await shown(page), []);
  await page.locator(".tallies a").first().press("Enter");
  assert.deepEqual(await shown(page), idsOf(findings), "A link reaches a finding that was filtered out");
}

async function copying(page, finding) {
  const copied = async (name) => {
    const card = page.locator(`[id="${finding.id}"]`);
    await card.getByRole("status").evaluate((status) => (status.textContent = ""));
    await card.getByRole("button", { name }).press("Enter");
    await card.getByText("Copied", { exact: true }).waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  assert.equal(await copied("Copy the replay command"), finding.reproduce);
  assert.match(await copied("Copy the ignore snippet"), new RegExp(`^<ignore>\\s*<id>${finding.id}</id>`));
}

/** With the headers that Jenkins sends for an artifact. */
async function onJenkins(browser, url, findings) {
  const page = await browser.newPage();
  await page.route(url, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": JENKINS } });
  });
  await page.goto(url);
  assert.deepEqual(await shown(page), idsOf(findings));
  assert.equal(await page.locator("button:visible, select:visible").count(), 0, "No control is dead");
  assert.equal(await page.locator("#verdict").evaluate((card) => getComputedStyle(card).display), "grid");
}

export async function useReport(folder) {
  const { findings } = readJson(path.join(folder, "findings.json"));
  const file = pathToFileURL(path.resolve(folder, "index.html")).href;
  await withBrowser((browser) =>
    withServer(folder, async (origin) => {
      await withPage(browser, file, {}, (page) => filters(page, findings).then(() => accessible(page)));
      await withPage(
        browser,
        origin,
        { ...PHONE, colorScheme: "dark", permissions: ["clipboard-read", "clipboard-write"] },
        (page) => copying(page, findings[0]).then(() => accessible(page)),
      );
      await onJenkins(browser, origin + "/", findings);
    }),
  );
  console.log("The report works.");
}
