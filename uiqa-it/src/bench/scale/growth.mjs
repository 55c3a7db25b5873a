// How the responsive audit's time and memory grow with the pages of a site, and with the elements of a page.
import fs from "node:fs";
import path from "node:path";
import { withScratchFolder } from "../child.mjs";
import { audit } from "../maven.mjs";
import { median } from "../timed.mjs";
import { race, whole } from "./race.mjs";

const HEAP = "512m";
const PER_CARD = 5;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const card = (number) =>
  `<article><h2>Plant ${number}</h2><p>${"Likes the sun. ".repeat(1 + (number % 4))}<b>${number % 90} EUR</b></p><a href="#top">Top</a></article>`;

/** Sections of ten cards, with one breakpoint and one planted overflow. */
function page(title, elements) {
  const sections = times(
    Math.round(elements / (10 * PER_CARD + 1)),
    (at) => `<section>${times(10, (index) => card(10 * at + index)).join("")}</section>`,
  );
  return `<!doctype html><meta name="viewport" content="width=device-width"><title>${title}</title>
    <style>article { border: 1px solid; padding: 8px } a { display: block; padding: 14px }
    @media (min-width: 700px) { section { display: grid; grid-template-columns: 1fr 1fr } }</style>
    <h1>${title}</h1><p id="wide" style="width: 500px; background: #ddd">Too wide</p>${sections.join("")}`;
}

function auditSite(pages, elements, options) {
  return withScratchFolder(async (webDirectory) => {
    const names = times(pages, (index) => `p${index}.html`);
    names.forEach((name) => fs.writeFileSync(path.join(webDirectory, name), page(name, elements)));
    const run = whole(
      await audit(
        `growth/${pages}x${elements}`,
        { webDirectory, pages: names.join(",") },
        { ...options, heap: HEAP },
      ),
    );
    const overflow = run.results.findings.find(({ rule }) => rule === "responsive/horizontal-overflow");
    if (new Set(overflow?.occurrences.map((place) => place.page)).size !== pages) {
      throw new Error(`The planted overflow was not found on every page. See ${run.report}`);
    }
    return run;
  });
}

export async function manyPages(options) {
  const [, { memory }] = await race(
    `Pages of 50 elements, in a heap of ${HEAP}`,
    {
      "50 pages": () => auditSite(50, 50, options),
      "500 pages": () => auditSite(500, 50, options),
    },
    { most: 12 },
    options,
  );
  const fifth = Math.floor(memory.length / 5);
  const levels = times(5, (at) =>
    Math.round(median(memory.slice(at * fifth, (at + 1) * fifth).map((one) => one.browser))),
  );
  console.log(`  The browser in each fifth of the long run: ${levels.join(", ")} MB`);
}

export async function manyElements(options) {
  await race(
    `One page, in a heap of ${HEAP}`,
    {
      "2,000 elements": () => auditSite(1, 2000, options),
      "20,000 elements": () => auditSite(1, 20_000, options),
    },
    { most: 10 },
    options,
  );
}
