/* exported focusStops */

/** Where the Tab key stops, in its order, as FocusOrder.java describes it. */
function focusStops() {
  if (document.querySelector(":modal") || [...document.querySelectorAll("[aria-modal=true]")].some(canBeSeen))
    return [];
  /** @type {HTMLElement[]} */
  const stops = [];
  const collect = (/** @type {Element} */ element) => {
    if (element.hasAttribute("inert")) return;
    if (
      element.matches("a[href],button,input,select,textarea,summary,[tabindex]") &&
      /** @type {HTMLElement} */ (element).tabIndex >= 0 &&
      !element.matches(":disabled") &&
      isRendered(element)
    )
      stops.push(/** @type {HTMLElement} */ (element));
    for (const child of drawnChildren(element))
      if (child.nodeType === Node.ELEMENT_NODE) collect(/** @type {Element} */ (child));
  };
  collect(document.documentElement);
  const rank = (/** @type {HTMLElement} */ stop) => stop.tabIndex || Number.MAX_SAFE_INTEGER;
  return stops
    .sort((a, b) => rank(a) - rank(b))
    .map((stop) => {
      const resting = canBeSeen(stop);
      return { key: keyOf(stop), seen: resting || showsWhenFocused(stop), resting };
    });
}

/** A skip link shows itself, a custom checkbox has a label that stands for it, and an empty stop only hands the focus on. */
function showsWhenFocused(/** @type {HTMLElement} */ stop) {
  const field = /** @type {HTMLInputElement} */ (stop);
  const stoodFor =
    stop.matches("input,select,textarea") &&
    [...(field.labels ?? []), stop.parentElement ?? stop].some(canBeSeen);
  if (stoodFor || (!isControl(stop) && !stop.textContent?.trim())) return true;
  /** The browser scrolls even a clipping box to the focused element. @type {[Element, number, number][]} */
  const positions = [];
  for (let above = parentOf(stop); above; above = parentOf(above))
    positions.push([above, above.scrollLeft, above.scrollTop]);
  stop.focus();
  stillAnimations();
  const seen = !stop.matches(":focus") || canBeSeen(stop);
  stop.blur();
  stillAnimations();
  for (const [above, left, top] of positions) above.scrollTo({ left, top, behavior: "instant" });
  return seen;
}
