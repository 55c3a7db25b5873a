/* exported installClock */

/**
 * @typedef {object} Timer
 * @property {() => void} run
 * @property {number} delay
 * @property {number} due on the page's clock
 * @property {number} depth how many timers in a row have led to it
 * @property {boolean} repeats
 * @property {boolean} ambient it was ticking before the change that is being waited for
 */

/**
 * Runs in the page's own world before its scripts. From then on timers fire only when settle.js says
 * so, and time jumps to meet them. The two worlds talk through events on `performance`, whose listeners
 * outlive `document.open()`.
 * @param {number} seed
 * @returns the clock that all same-origin frames share
 */
function installClock(seed) {
  const SHARED = Symbol.for("uiqa.clock");
  /** A timer this long, still waiting when the page has settled, belongs to a carousel, a poll or a time-out. */
  const LONG = 250;
  const { dispatchEvent, addEventListener } = EventTarget.prototype;
  const { stringify, parse } = JSON;
  /**
   * Passes over a `toJSON` that the page has given to all arrays, as old libraries do.
   * @this {Record<string, unknown>}
   */
  function asItIs(/** @type {string} */ key) {
    return this[key];
  }
  const { min, max, imul, floor } = Math;
  const Message = CustomEvent;
  const report = reportError.bind(window);

  const { timeOrigin } = performance;
  const realNow = performance.now.bind(performance);
  const realTime = () => timeOrigin + realNow();

  function createClock() {
    /** @type {Map<number, Timer>} */
    const timers = new Map();
    const state = {
      now: 0,
      end: 0,
      depth: 0,
      ids: 0,
      requests: 0,
      ambientStep: 0,
      frozenAt: 0,
      stepped: false,
    };

    /** Slows a chain of timers down as it grows, so that an endless animation costs few steps. */
    const schedule = (/** @type {Timer} */ timer) => {
      const least = timer.ambient ? state.ambientStep : timer.depth > 6 ? min(500, timer.depth * 12) : 0;
      timer.due = state.now + max(timer.delay, least);
    };
    const next = () => {
      let first = 0;
      let due = state.end + 1;
      timers.forEach((timer, id) => {
        if (timer.due < due) [first, due] = [id, timer.due];
      });
      return first;
    };
    let inAmbient = false;

    /** @type {Record<string, (given: any) => unknown>} */
    const commands = {
      open({ horizon, brief }) {
        state.ambientStep = brief ? horizon : 100;
        timers.forEach((timer) => {
          if (timer.ambient && timer.due !== Infinity) schedule(timer);
        });
        state.end = state.now + horizon;
      },
      shorten(horizon) {
        state.end = min(state.end, state.now + horizon);
      },
      /** Keeps real time out from now on. */
      halt() {
        state.frozenAt ||= realTime();
      },
      /** Also keeps timers to those that are due. Gives whether this is the document's first step. */
      freeze() {
        const first = !state.stepped;
        commands.halt(null);
        state.stepped = true;
        state.end = state.now;
        return first;
      },
      /** Gives how far off the next timer is, wherever the horizon lies. */
      wait() {
        let due = Infinity;
        timers.forEach((timer) => (due = min(due, timer.due)));
        return due === Infinity ? null : due - state.now;
      },
      jump(by) {
        state.end = state.now += by;
      },
      now: () => state.now,
      /** Gives how far off the next timer is, or -1. */
      peek() {
        const timer = timers.get(next());
        return timer ? max(0, timer.due - state.now) : -1;
      },
      /** Whether the next timer is a tick of something quick that has gone on for a while, such as an animation. */
      idles() {
        const timer = timers.get(next());
        return timer !== undefined && timer.delay < LONG && (timer.ambient || timer.depth > 6);
      },
      /** Gives whether the timer only ticked: it has its successor already, and has sent no request. */
      fire() {
        const id = next();
        const timer = timers.get(id);
        if (!timer) return false;
        const { ids, requests } = state;
        state.now = max(state.now, timer.due);
        state.depth = ++timer.depth;
        inAmbient = timer.ambient;
        if (!timer.repeats) timers.delete(id);
        else if (timer.delay >= 2000 && !state.frozenAt) timer.due = Infinity;
        else schedule(timer);
        try {
          timer.run();
        } catch (error) {
          report(error);
        }
        return (timer.repeats || state.ids > ids) && state.requests === requests;
      },
      /** Called once the promises that a timer started have run, so that they count as its chain. */
      rest() {
        state.depth = 0;
        inAmbient = false;
      },
      close() {
        state.now = max(state.now, state.end);
        timers.forEach((timer) => {
          timer.ambient = true;
          if (timer.delay >= LONG) timer.due = Infinity;
        });
      },
    };
    addEventListener.call(performance, "uiqa-ask", (event) => {
      const { 0: command, 1: given } = parse(/** @type {CustomEvent} */ (event).detail);
      const detail = stringify(commands[command](given) ?? null, asItIs);
      dispatchEvent.call(performance, new Message("uiqa-answer", { detail }));
    });

    /** @type {(run: () => void, delay: unknown, repeats: boolean) => number} */
    const add = (run, delay, repeats) => {
      const timer = {
        run,
        delay: max(0, floor(Number(delay)) || 0),
        due: 0,
        depth: state.depth,
        repeats,
        ambient: inAmbient,
      };
      schedule(timer);
      timers.set(++state.ids, timer);
      return state.ids;
    };
    return {
      state,
      commands,
      add,
      cancel: (/** @type {unknown} */ id) => void timers.delete(Number(id)),
    };
  }

  /** @type {ReturnType<typeof createClock>} */
  let clock;
  try {
    clock = window === top ? createClock() : /** @type {any} */ (top)[SHARED];
  } catch {
    // A frame of another origin keeps the real clock: nothing could drive ours.
    return;
  }
  if (!clock) return;
  Object.defineProperty(window, SHARED, { value: clock, configurable: true });

  const born = clock.state.now;
  // A frozen clock still creeps, or a script that waits in a loop would never end.
  const passed = () =>
    (clock.state.frozenAt ? (clock.state.frozenAt += 0.001) : realTime()) + clock.state.now;
  const now = () => max(0, passed() - timeOrigin - born);
  /** @type {(repeats: boolean) => (handler: any, delay: unknown, ...given: unknown[]) => number} */
  const timerOf =
    (repeats) =>
    (handler, delay, ...given) =>
      clock.add(
        () =>
          window.closed || (typeof handler === "function" ? handler : Function(handler)).apply(window, given),
        delay,
        repeats,
      );
  const RealDate = Date;
  const today = () => floor(passed());
  Object.assign(window, {
    setTimeout: timerOf(false),
    setInterval: timerOf(true),
    requestAnimationFrame: (/** @type {FrameRequestCallback} */ draw) =>
      clock.add(() => draw(now()), 16, false),
    requestIdleCallback: (/** @type {IdleRequestCallback} */ work) => {
      const run = () => {
        const end = now() + 50;
        work({ didTimeout: false, timeRemaining: () => max(0, end - now()) });
      };
      return clock.add(run, 50, false);
    },
    clearTimeout: clock.cancel,
    clearInterval: clock.cancel,
    cancelAnimationFrame: clock.cancel,
    cancelIdleCallback: clock.cancel,
    Date: new Proxy(RealDate, {
      construct: (target, given, kind) => Reflect.construct(target, given.length ? given : [today()], kind),
      get: (target, name) => (name === "now" ? today : Reflect.get(target, name)),
    }),
  });
  performance.now = now;
  // Some frameworks drop an event that seems older than its listener.
  Object.defineProperty(Event.prototype, "timeStamp", { get: now, configurable: true });
  Math.random = () => {
    seed = (seed + 0x9e3779b9) | 0;
    let bits = imul(seed ^ (seed >>> 16), 0x85ebca6b);
    bits = imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  return clock;
}
