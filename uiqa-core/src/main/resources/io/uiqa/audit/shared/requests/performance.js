/* exported watchPerformance, takeShifts, takeBlockedTime */

/**
 * @typedef {{ node: Node | null, previousRect: DOMRectReadOnly, currentRect: DOMRectReadOnly }} Source
 * @typedef {PerformanceEntry & { value: number, sources: Source[] }} ShiftEntry
 */

/** @type {Map<string, () => PerformanceEntry[]>} */
const watched = new Map();

/** Starts afresh. */
function watchPerformance(/** @type {string} */ type) {
  if (!watched.has(type)) {
    /** @type {PerformanceEntry[]} */
    const entries = [];
    const observer = new PerformanceObserver((list) => entries.push(...list.getEntries()));
    observer.observe({ type });
    watched.set(type, () => [...entries.splice(0), ...observer.takeRecords()]);
  }
  watched.get(type)?.();
}

/** Those since the last call. Recent input excuses none, since by the page's clock it is long past. */
function takeShifts() {
  const size = (/** @type {Source} */ { previousRect }) => previousRect.width * previousRect.height;
  return /** @type {ShiftEntry[]} */ (watched.get("layout-shift")?.() ?? []).map(({ value, sources }) => {
    const [largest] = [...sources].sort((one, other) => size(other) - size(one));
    const element =
      largest?.node?.nodeType === Node.ELEMENT_NODE ? largest.node : largest?.node?.parentElement;
    const { previousRect: from, currentRect: to } = largest ?? {
      previousRect: new DOMRect(),
      currentRect: new DOMRect(),
    };
    // The browser gives no place for what has left the screen.
    const now = to.height > 0 || !element ? to : boxOf(/** @type {Element} */ (element));
    const then = from.height > 0 ? from : { x: now.x, y: innerHeight };
    return {
      score: value,
      key: element?.isConnected ? keyOf(/** @type {Element} */ (element)) : 0,
      pixels: Math.round(Math.max(Math.abs(now.x - then.x), Math.abs(now.y - then.y))),
    };
  });
}

function takeBlockedTime() {
  return Math.round((watched.get("longtask")?.() ?? []).reduce((sum, task) => sum + task.duration, 0));
}
