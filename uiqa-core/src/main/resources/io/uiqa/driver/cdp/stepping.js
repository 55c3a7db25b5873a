/* exported jumpToNextEvent, comeToRest, expectChange */

let animationEnded = false;
let roundsInThisMoment = 0;

function timeLeftOf(/** @type {Animation} */ animation) {
  const now = Number(animation.currentTime);
  const end = animation.playbackRate > 0 ? Number(animation.effect?.getComputedTiming().endTime) : 0;
  return Math.max(1, Math.ceil((end - now) / animation.playbackRate));
}

/**
 * Moves the clock and the animations to the next timer or end of an animation, and runs neither.
 * @param {number} most in milliseconds
 * @returns {number} how far it has moved
 */
function jumpToNextEvent(most) {
  const animations = timedAnimations();
  const ends = animations.map(timeLeftOf);
  const by = Math.max(1, Math.min(most, askClock("wait") ?? most, ...ends));
  advanceAnimations(animations, by);
  animationEnded = ends.some((end) => end <= by);
  roundsInThisMoment = 0;
  askClock("jump", by);
  return by;
}

/** Runs what is due now. Gives whether nothing more is. A page that never rests is taken to, so that time can pass. */
async function comeToRest() {
  drawing = true;
  const first = askClock("freeze");
  await nextTask();
  for (let fired = 0; askClock("peek") === 0 && fired < 50; fired++) {
    askClock("fire");
    await nextTask();
    askClock("rest");
  }
  if (document.readyState === "loading" || awaitsBrowser()) {
    await nextFrame();
    return false;
  }
  // A change inside a shadow root or a frame is not observed.
  const unobserved = knownRoots().length > 1 && roundsInThisMoment === 0;
  if (first || mutated || animationEnded || unobserved) {
    [mutated, animationEnded] = [false, false];
    findRoots();
    await nextFrame();
    await nextTask();
  }
  const busy = mutated || askClock("peek") === 0 || document.fonts.status === "loading";
  return !busy || ++roundsInThisMoment > 8;
}

/** Input may scroll the page or change its style without any mutation. */
function expectChange() {
  mutated = true;
  roundsInThisMoment = 0;
}
