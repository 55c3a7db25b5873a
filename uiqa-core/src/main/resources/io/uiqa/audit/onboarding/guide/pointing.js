/* exported targetOfStep */

const TOUR_TARGETS = ".introjs-showElement,.shepherd-target,.driver-active-element";
/** What libraries put in the middle of the screen for a step that points at nothing. */
const STAND_IN_TARGETS = "body,.introjsFloatingElement,#driver-dummy-element";

/** The box that a tour leaves bright by casting a huge shadow, or drawing a huge outline, around it. */
function spotlight() {
  const lit = allElements("body *").find((element) => {
    const style = getComputedStyle(element);
    const sizes = `${style.boxShadow} ${style.outlineStyle === "none" ? "" : style.outlineWidth}`.match(
      /[\d.]+(?=px)/g,
    );
    return sizes?.some((size) => Number(size) >= 500) && isRendered(element) && style.opacity !== "0";
  });
  return lit ? boxOf(lit) : null;
}

/** @returns {"SHOWN" | "HIDDEN" | "OFF_SCREEN"} */
function stateOfTarget(/** @type {Element} */ target) {
  const drawn = drawnElementsIn(target).slice(0, 200).filter(takesRoom);
  if (drawn.length === 0) return "HIDDEN";
  return drawn.some((part) => isInView(boxOf(part))) ? "SHOWN" : "OFF_SCREEN";
}

function gapBetween(/** @type {DOMRect} */ one, /** @type {DOMRect} */ other) {
  return Math.max(
    one.left - other.right,
    other.left - one.right,
    one.top - other.bottom,
    other.top - one.bottom,
  );
}

/** A tour's own layers hold nothing. */
function isPartOfTour(/** @type {Element} */ element) {
  return (
    element.matches(STAND_IN_TARGETS) ||
    (element.localName === "div" && isFloating(element) && !element.hasChildNodes())
  );
}

/**
 * What TourTarget.java describes.
 * @param {number} cardKey
 * @param {string[]} selectors those that the page's scripts have looked up
 */
function targetOfStep(cardKey, selectors) {
  const card = elementOf(cardKey) ?? document.documentElement;
  const marked = allElements(TOUR_TARGETS).find((element) => !element.matches(STAND_IN_TARGETS));
  const light = spotlight();
  const isPointedAt = (/** @type {Element} */ element) => {
    if (marked) return element === marked;
    const box = boxOf(element);
    if (!light) return !fillsScreen(element) && Math.abs(gapBetween(box, boxOf(card)) - 16) <= 20;
    return [
      box.left - light.left,
      box.top - light.top,
      box.right - light.right,
      box.bottom - light.bottom,
    ].every((offset) => Math.abs(offset) <= 24);
  };
  /** @type {Record<string, string>} */
  const found = {};
  let target = marked;
  for (const selector of selectors.filter(isSelector)) {
    const element = document.querySelector(selector);
    if (element && (encloses(card, element) || encloses(element, card))) continue;
    const state = element ? stateOfTarget(element) : "ABSENT";
    if (state !== "SHOWN") found[selector] = state;
    else if (element && isPointedAt(element) && !isPartOfTour(element)) {
      found[selector] = state;
      target ??= element;
    }
  }
  const lit =
    light && Math.min(light.width, light.height) > 24 ? (isInView(light) ? "SHOWN" : "OFF_SCREEN") : "NONE";
  return {
    state: target ? stateOfTarget(target) : lit,
    key: target ? keyOf(target) : 0,
    sure: Boolean(marked || light),
    found,
  };
}
