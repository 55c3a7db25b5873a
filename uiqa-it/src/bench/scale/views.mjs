// How the explorer's time grows with the views of an app.
import fs from "node:fs";
import path from "node:path";
import { withScratchFolder } from "../child.mjs";
import { explore } from "../maven.mjs";

import { race } from "./race.mjs";

const HEAP = "512m";
const FEW = 50;
const MANY = 500;
const MOST_RATIO = 12;
const CHILDREN = 3;

/** Letters only, since the explorer takes numbers in addresses, classes and labels for data. */
const nameOf = (number) => `topic${String(number).replace(/\d/g, (digit) => "abcdefghij"[Number(digit)])}`;

const addressOf = (number) => (number === 0 ? "/" : `/${nameOf(number)}.html`);

const linkTo = (number) => `<li><a href="${addressOf(number)}">${nameOf(number)}</a></li>`;

/** The views form a tree. Each has classes, a menu and a field of its own, so none stands for another. */
function view(number, count) {
  const name = nameOf(number);
  const children = Array.from({ length: CHILDREN }, (_, at) => CHILDREN * number + at + 1);
  const parent = Math.max(0, Math.floor((number - 1) / CHILDREN));
  const linked = new Set([0, parent, ...children.filter((child) => child < count)]);
  return `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <title>${name}</title><main class="${name}"><h1>${name}</h1><ul>${[...linked].map(linkTo).join("")}</ul>
    <section class="${name}-tools">
      <button type="button" aria-expanded="false" aria-controls="more"
        onclick="more.hidden = !more.hidden; this.ariaExpanded = !more.hidden">More on ${name}</button>
      <div id="more" hidden><p>All about ${name}</p><ul>${linkTo(parent)}</ul></div>
    </section>
    <form class="${name}-form" method="post" action="/${name}">
      <label>Note on ${name} <input name="note" required></label><button>Add</button>
    </form></main>`;
}

function exploreApp(count, options) {
  return withScratchFolder(async (webDirectory) => {
    const addresses = Array.from({ length: count }, (_, number) => addressOf(number));
    addresses.forEach((address, number) =>
      fs.writeFileSync(path.join(webDirectory, number === 0 ? "index.html" : address), view(number, count)),
    );
    const { map, ...cost } = await explore(
      `growth/${count}-views`,
      { webDirectory, maxPages: count },
      { ...options, heap: HEAP },
    );
    const states = map.states.filter((state) => addresses.includes(state.page));
    const views = new Set(states.map((state) => state.view)).size;
    const menus = new Set(states.filter((state) => state.opened).map((state) => state.page)).size;
    console.log(
      `${views} of ${count} views are on the map, with ${map.forms.reached} forms and ${menus} menus.`,
    );
    if (views < count) {
      console.log(`Failed: ${count - views} views are missing.`);
      process.exitCode = 1;
    }
    return cost;
  });
}

export async function manyViews(options) {
  await race(
    `The goal explore, in a heap of ${HEAP}`,
    {
      [`${FEW} views`]: () => exploreApp(FEW, options),
      [`${MANY} views`]: () => exploreApp(MANY, options),
    },
    { most: MOST_RATIO },
    options,
  );
}
