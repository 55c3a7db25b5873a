/* exported settleRound, address, forgetSession, renewScrollbars */

/**
 * Gives a command to clock.js, in the page's own world.
 * @param {string} command
 * @param {unknown} [given]
 * @returns {any} null in a document that runs no scripts
 */
function askClock(command, given = null) {
  let answer = null;
  const hear = (/** @type {Event} */ event) =>
    (answer = JSON.parse(/** @type {CustomEvent} */ (event).detail));
  performance.addEventListener("uiqa-answer", hear);
  performance.dispatchEvent(new CustomEvent("uiqa-ask", { detail: JSON.stringify([command, given]) }));
  performance.removeEventListener("uiqa-answer", hear);
  return answer;
}

const taskChannel = new MessageChannel();

/** Lets the tasks that are queued already, and all promises, run first. */
function nextTask() {
  return new Promise((resolve) => {
    taskChannel.port1.onmessage = resolve;
    taskChannel.port2.postMessage(0);
  });
}

/** Resize, scroll and observer callbacks run as a frame is drawn. In a tab that draws none, watchers.js stands in. */
async function nextFrame() {
  // Laying out first lets the scroll events that a new size causes, which resize sensors listen to, make this frame.
  document.documentElement.getBoundingClientRect();
  if (drawing) await new Promise((resolve) => requestAnimationFrame(resolve));
  askClock("notify", drawing);
  await nextTask();
}

let drawing = true;
let mutated = false;
let restlessRounds = 0;
new MutationObserver(() => (mutated = true)).observe(document, {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
});

let frameCount = 0;

/** Whether the page waits for something that the caller has not seen begin, so that time must not jump. */
function awaitsBrowser() {
  const added = window.length > frameCount;
  frameCount = window.length;
  return askClock("awaitsBrowser") || added;
}

/** The running animations that follow time, and not scrolling. */
function timedAnimations() {
  return knownRoots()
    .flatMap((root) => root.getAnimations())
    .filter(
      (animation) =>
        animation.playState === "running" &&
        animation.playbackRate !== 0 &&
        animation.timeline?.constructor.name === "DocumentTimeline",
    );
}

function advanceAnimations(/** @type {Animation[]} */ animations, /** @type {number} */ by) {
  for (const animation of animations)
    animation.currentTime = Number(animation.currentTime) + by * animation.playbackRate;
}

const comesToAnEnd = (/** @type {Animation} */ animation) =>
  Number.isFinite(animation.effect?.getComputedTiming().endTime);

/** Ends the animations that end, and holds the others at their start. Gives whether any ended. */
function stillAnimations() {
  let ended = false;
  for (const animation of timedAnimations()) {
    if (comesToAnEnd(animation)) {
      animation.finish();
      ended = true;
    } else {
      animation.pause();
      animation.currentTime = 0;
    }
  }
  return ended;
}

/** The page's time when the animations last caught up with it. */
let animatedUntil = 0;

/** Begins a wait, in which the page's clock may run this far. */
function openClock(/** @type {number} */ horizon, /** @type {boolean} */ brief) {
  askClock("open", { horizon, brief });
  restlessRounds = 0;
  animatedUntil = askClock("now");
}

/**
 * Lets the animations catch up with a jump of the clock. A timer that waits for a transition, to focus or measure
 * what it brings in, would otherwise find it as far on as the machine happened to get.
 */
function catchUpAnimations(/** @type {number} */ wait) {
  const due = askClock("now") + wait;
  if (due - animatedUntil <= 20) return;
  const ending = timedAnimations().filter(comesToAnEnd);
  advanceAnimations(ending, due - animatedUntil);
  // Their events need a frame.
  mutated ||= ending.length > 0;
  animatedUntil = due;
}

/**
 * Fires the next timer and those right behind it. Before a longer jump, the caller looks at the network. Mere ticks
 * need neither that nor a frame of their own, for up to a second.
 */
async function fireTimers() {
  let fired = 0;
  let ticking = true;
  let passed = 0;
  let yielded = performance.now();
  for (let wait; fired < 200 && (wait = askClock("peek") ?? -1) >= 0; fired++) {
    const idles = askClock("idles");
    passed += wait;
    if (fired > 0 && wait > 20 && !(ticking && idles && passed <= 1000)) break;
    if (!idles) catchUpAnimations(wait);
    const ticked = askClock("fire") && idles;
    ticking &&= ticked;
    if (ticked && performance.now() - yielded < 50) {
      await null;
    } else {
      await nextTask();
      yielded = performance.now();
    }
    askClock("rest");
  }
  return fired > 0;
}

/**
 * One round of waiting for the page. Gives whether it was calm.
 * @param {number} horizon in the first round, how far the page's clock may run; else 0
 * @param {boolean} brief whether the page was only resized, which concerns no timer that ticked before
 * @param {boolean} polling
 * @param {boolean} drawn whether the tab draws frames
 */
async function settleRound(horizon, brief, polling, drawn) {
  drawing = drawn;
  if (horizon > 0) {
    openClock(horizon, brief);
    if (!brief) findRoots();
    if (!brief || /resize|scroll/.test(askClock("habits")?.listens)) await nextFrame();
  }
  if (document.readyState === "loading" || awaitsBrowser()) {
    await nextFrame();
    return false;
  }
  if (polling) askClock("shorten", 500);
  await nextTask();
  if (awaitsBrowser() || (await fireTimers())) return false;
  if (!brief) findRoots();
  const animated = stillAnimations();
  // What scripts have changed may set off observers, in the next frame.
  if (!brief || mutated || animated) {
    mutated = false;
    await nextFrame();
    const busy = animated || mutated || document.fonts.status === "loading";
    if ((busy && ++restlessRounds < 8) || (askClock("peek") ?? -1) >= 0) return false;
  }
  if (awaitsBrowser()) return false;
  if (brief) endSettling();
  return true;
}

/** Uses up the clock's horizon. A round cannot tell whether a request began in it, so its caller does this. */
function endSettling() {
  askClock("close");
}

/** An error with no body has no address: the browser shows its own page for it, though the headless shell shows none. */
function address() {
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const bare =
    load && load.responseStatus >= 400 && load.decodedBodySize === 0 && !document.body?.textContent;
  return bare ? "" : location.href;
}

function forgetSession() {
  try {
    sessionStorage.clear();
    // From here it follows the page's own last writes, which the browser's clearing might overtake.
    localStorage.clear();
  } catch {
    // An error page has no storage.
  }
}

/** The viewport keeps its scrollbars until its overflow changes. */
function renewScrollbars() {
  const style = document.documentElement.style;
  const [value, priority] = [style.getPropertyValue("overflow"), style.getPropertyPriority("overflow")];
  style.setProperty("overflow", "hidden", "important");
  document.documentElement.getBoundingClientRect();
  style.setProperty("overflow", value, priority);
}
