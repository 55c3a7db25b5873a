// Today's plugin beside that of the first release, on the faulty demo shop and the same browser.
import fs from "node:fs";
import path from "node:path";
import { withShop } from "../apps/shop.mjs";
import { run } from "../field/install.mjs";
import { demand } from "../marks.mjs";
import { build } from "../maven.mjs";
import { CACHE, MODULE } from "../targets.mjs";
import { onShop, printParts } from "./demo.mjs";
import { race } from "./race.mjs";

const COMMIT = "c1f7002";
const VERSION = "0.1.0-first";
const PAGES = "/,/about,/cart,/catalogue,/checkout,/contact,/delivery,/faq,/products/1";

/** Builds it from the repository's history, under a version of its own. Gives the options that run it. */
function install(options) {
  if (!fs.existsSync(path.join(options.local, "io", "uiqa", "uiqa-maven-plugin", VERSION))) {
    const folder = path.join(CACHE, "first-release");
    const archive = folder + ".tar";
    fs.mkdirSync(folder, { recursive: true });
    run(["git", "archive", "-o", archive, COMMIT], { cwd: path.dirname(MODULE) });
    run(["tar", "-xf", archive, "-C", folder]);
    for (const module of ["", "uiqa-core", "uiqa-maven-plugin", "uiqa-it"]) {
      const pom = path.join(folder, module, "pom.xml");
      fs.writeFileSync(pom, fs.readFileSync(pom, "utf8").replace("0.1.0-SNAPSHOT", VERSION));
    }
    const flags = ["-Dmaven.test.skip", `-Dmaven.repo.local=${options.local}`];
    run(["mvn", "-B", "-q", "install", "-pl", "uiqa-maven-plugin", "-am", ...flags], { cwd: folder });
  }
  return { ...options, version: VERSION };
}

function demandItsIds(then, now) {
  const known = now.results.findings.flatMap(({ id, earlierIds = [] }) => [id, ...earlierIds]);
  const lost = then.results.findings.filter(({ id }) => !known.includes(id));
  const names = lost.map(({ id, rule }) => `, but for ${id} ${rule}`).join("");
  demand(lost.length === 0, `its ${then.results.findings.length} ids are found again${names}`);
}

async function compare(name, parameters, most, options) {
  const first = install(options);
  const [then, now] = await race(
    name,
    {
      [COMMIT]: onShop(`first-release/${name}-then`, parameters, first),
      today: onShop(`first-release/${name}-now`, parameters, options),
    },
    { most },
    options,
  );
  [then, now].forEach(printParts);
  demandItsIds(then, now);
  return now.results;
}

export async function firstRelease(options) {
  const { findings } = await compare("audit", {}, 0.4, options);
  demand(
    findings.some(({ rule }) => rule === "chaos/uncaught-exception"),
    "the three-step exception is found",
  );
  const sound = await withShop("sound", (baseUrl) => build("first-release/sound", { baseUrl }, options));
  demand(sound.results.findings.length === 0, "the sound shop has no finding");
  // The two open different menus, so only the pages as they load are the same states.
  await compare("responsive", { audits: "responsive", pages: PAGES, "responsive.maxOpened": 0 }, 1, options);
}
