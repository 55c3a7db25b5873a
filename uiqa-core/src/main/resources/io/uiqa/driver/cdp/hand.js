/* exported quickRound, breatheAt, focusChooses, letGoOfDetached */

/** About the time between the clicks of a double click, in milliseconds. */
const BETWEEN_CLICKS = 80;

let scrolled = false;
addEventListener("scroll", () => (scrolled = true), true);

/** A framework that renders in slices queues one task after another, and changes nothing until the last. */
async function drainTasks() {
  for (let idle = 0, turns = 0; idle < 3 && turns < 200; turns++) {
    const start = performance.now();
    await nextTask();
    idle = performance.now() - start > 2 ? 0 : idle + 1;
  }
}

/**
 * One round of waiting for the page after input. Gives whether it was calm.
 * @param {number} horizon in the first round, how far the page's clock may run; else 0
 * @param {boolean} answered whether a request has begun or ended since the last round
 * @param {boolean} polling
 */
async function quickRound(horizon, answered, polling) {
  drawing = true;
  if (horizon > 0) openClock(horizon, true);
  if (polling) askClock("shorten", 500);
  await drainTasks();
  if (await fireTimers()) {
    mutated ||= answered;
    return false;
  }
  // A change inside a shadow root or a frame is not observed.
  const unobserved = knownRoots().length > 1 && restlessRounds === 0;
  if (!(stillAnimations() || mutated || scrolled || answered || unobserved)) return true;
  [mutated, scrolled] = [false, false];
  await nextFrame();
  scrolled = false;
  return !(mutated && ++restlessRounds < 8) && (askClock("peek") ?? -1) < 0;
}

/**
 * Lets the moment between two clicks pass, and says what the next one would hit.
 * @param {number} x
 * @param {number} y
 * @param {string[]} avoided
 */
async function breatheAt(x, y, avoided) {
  openClock(BETWEEN_CLICKS, true);
  await drainTasks();
  for (let turns = 0; turns < 20 && (await fireTimers()); turns++) await drainTasks();
  const hit = elementAt(x + (visualViewport?.offsetLeft ?? 0), y + (visualViewport?.offsetTop ?? 0));
  const isUsed = (/** @type {Element} */ part) =>
    part.matches("a,button,input,label,summary,[role=button],[role=menuitem],[onclick]") ||
    (getComputedStyle(part).cursor === "pointer" && labelOf(part) !== "");
  let control = hit;
  while (control && !isUsed(control)) control = parentOf(control);
  return {
    x,
    y,
    label: control ? labelOf(control) : "",
    avoided: hit !== null && selectorsAround(hit, avoided).length > 0,
    reachable: true,
  };
}

/** Whether a key would choose an option whose label nobody has looked at. */
function focusChooses() {
  return keyTarget()?.matches("select,input[type=radio],[role=listbox],[role=combobox]") ?? false;
}

function letGoOfDetached() {
  elementsByKey.forEach((element, key) => element.isConnected || elementsByKey.delete(key));
  findRoots();
}
