/* exported settleRound, jumpToNextEvent, address, forgetSession, renewScrollbars */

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

/** A framework that renders in slices queues one task after another, and changes nothing until the last. */
async function drainTasks() {
  for (let idle = 0, turns = 0; idle < 3 && turns < 200; turns++) {
    const start = performance.now();
    await nextTask();
    idle = performance.now() - start > 2 ? 0 : idle + 1;
  }
}

/** Resize, scroll and observer callbacks run as a frame is drawn. In a tab that draws none, watchers.js stands in. */
async function nextFrame() {
  // Laying out first lets the scroll events that a new size causes, which resize sensors listen to, make this frame.
  // A document that has only just begun has no root yet.
  document.documentElement?.getBoundingClientRect();
  if (drawing) await new Promise((resolve) => requestAnimationFrame(resolve));
  askClock("notify", drawing);
  await nextTask();
}

let drawing = true;
/** Whether something has happened since the last frame that may set off observers or events in the next. */
let changed = false;
/** Whether the last changes may have brought shadow roots or frames. */
let mayHaveNewRoots = true;
let restlessRounds = 0;

/** @type {WeakSet<Node>} */
const observedRoots = new WeakSet();
const changeObserver = new MutationObserver(() => (changed = mayHaveNewRoots = true));

function observeRoot(/** @type {Node} */ root) {
  if (observedRoots.has(root)) return;
  observedRoots.add(root);
  changeObserver.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  root.addEventListener("scroll", () => (changed = true), true);
  changed = true;
}

observeRoot(document);

function observeNewRoots() {
  if (mayHaveNewRoots) findRoots().forEach(observeRoot);
  mayHaveNewRoots = false;
}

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
  changed ||= ending.length > 0;
  animatedUntil = due;
}

function timeLeftOf(/** @type {Animation} */ animation) {
  const now = Number(animation.currentTime);
  const end = animation.playbackRate > 0 ? Number(animation.effect?.getComputedTiming().endTime) : 0;
  return Math.max(1, Math.ceil((end - now) / animation.playbackRate));
}

/**
 * Moves a stopped clock and the animations to the next timer or end of an animation, and runs neither.
 * @param {number} most in milliseconds
 * @returns {number} how far it has moved
 */
function jumpToNextEvent(most) {
  const animations = timedAnimations();
  const ends = animations.map(timeLeftOf);
  const by = Math.max(1, Math.min(most, askClock("wait") ?? most, ...ends));
  advanceAnimations(animations, by);
  changed ||= ends.some((end) => end <= by);
  askClock("jump", by);
  return by;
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

/** Draws a frame, and gives whether that has led to more. */
async function drawChanges() {
  changed = false;
  await nextFrame();
  return changed;
}

/**
 * One round of waiting for the page. Gives whether it was calm. One that never rests is taken to be in the end.
 * @param {{ cause: "CHANGE" | "RESIZE" | "HASTE" | "TIME", horizon: number, first: boolean, stopped: boolean,
 *   answered: boolean, polling: boolean, unfinished: boolean, drawn: boolean }} round as Settling.java describes it
 */
async function settleRound({ cause, horizon, first, stopped, answered, polling, unfinished, drawn }) {
  drawing = drawn;
  const thorough = cause === "CHANGE";
  changed ||= answered;
  mayHaveNewRoots ||= answered || (first && thorough);
  if (first && cause !== "RESIZE") observeNewRoots();
  if (first) {
    if (!stopped) openClock(horizon, !thorough);
    else changed = askClock("freeze") || changed;
    [restlessRounds, animatedUntil] = [0, askClock("now")];
    if (thorough || (cause === "RESIZE" && /resize|scroll/.test(askClock("habits")?.listens)))
      await drawChanges();
  }
  if ((document.readyState === "loading" && !unfinished) || awaitsBrowser()) {
    await nextFrame();
    changed = true;
    return false;
  }
  if (polling && !stopped) askClock("shorten", 500);
  await drainTasks();
  if (awaitsBrowser() || (await fireTimers())) {
    // A timer may have scrolled or restyled the page, which leaves no trace.
    if (thorough) changed = mayHaveNewRoots = true;
    return false;
  }
  if (cause !== "RESIZE") observeNewRoots();
  const animated = !stopped && stillAnimations();
  const isLoadingFonts = () => document.fonts.status === "loading";
  if (changed || animated || (cause !== "RESIZE" && isLoadingFonts())) {
    const busy = (await drawChanges()) || animated || isLoadingFonts();
    if ((busy && ++restlessRounds < 8) || (askClock("peek") ?? -1) >= 0) return false;
  }
  if (awaitsBrowser()) return false;
  if (cause === "RESIZE" && !stopped) endSettling();
  return true;
}

/** Uses up the clock's horizon. */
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
