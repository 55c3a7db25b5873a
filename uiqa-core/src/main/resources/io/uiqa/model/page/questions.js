/* exported FORM_FIELDS, SUBMIT_BUTTONS, lineageOf, pointsOnItsOwn, opacityOf, shownArea, asksForPassword, canBePressed, canBeSeen */

// What several audits ask of a page.

const FORM_FIELDS =
  "input:not([type=hidden],[type=submit],[type=button],[type=image],[type=reset]),select,textarea";

const SUBMIT_BUTTONS = "button:not([type=button],[type=reset]),input[type=submit],input[type=image]";

/** An element and its ancestors, from the inside out. */
function lineageOf(/** @type {Element} */ element) {
  const line = [];
  for (let part = /** @type {Element | null} */ (element); part; part = parentOf(part)) line.push(part);
  return line;
}

/** Whether the cursor makes it look like a control, and not only like a part of one. */
function pointsOnItsOwn(/** @type {Element} */ element) {
  const points = (/** @type {Element | null} */ part) =>
    part !== null && getComputedStyle(part).cursor === "pointer";
  return points(element) && !points(parentOf(element));
}

function opacityOf(/** @type {string} */ colour) {
  const alpha = /^rgba\(.*,\s*([\d.]+)\)$|\/\s*([\d.]+)\)$/.exec(colour);
  return alpha ? Number(alpha[1] ?? alpha[2]) : 1;
}

/** The part of the document that is on screen, as Area.java takes it. */
function shownArea() {
  const view = /** @type {VisualViewport} */ (visualViewport);
  return { x: view.pageLeft, y: view.pageTop, width: view.width, height: view.height };
}

function asksForPassword() {
  return allElements("input[type=password]").some((field) => field.checkVisibility());
}

/** The overflow of the root, or else of the body, belongs to the viewport and clips nothing itself. */
function overflowSource(/** @type {Document} */ page) {
  return getComputedStyle(page.documentElement).overflow === "visible" && page.body
    ? page.body
    : page.documentElement;
}

function hasSize(/** @type {Element} */ element) {
  const box = element.getBoundingClientRect();
  return box.width > 1 && box.height > 1;
}

/** Whether some of an element can be seen, if need be after scrolling. */
function canBeSeen(/** @type {Element} */ element) {
  if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
  const part = [element, ...childrenOf(element)].find(hasSize);
  if (!part) return false;
  let { left, right, top, bottom } = boxOf(part);
  let position = getComputedStyle(element).position;
  for (
    let above = parentOf(element);
    above && above !== document.documentElement && position !== "fixed";
    above = parentOf(above)
  ) {
    const style = getComputedStyle(above);
    if (position === "absolute" && style.position === "static" && style.transform === "none") continue;
    position = style.position;
    if (
      style.overflow === "visible" ||
      style.display === "inline" ||
      style.display === "contents" ||
      above === overflowSource(above.ownerDocument)
    )
      continue;
    const box = boxOf(above);
    if (/auto|scroll/.test(style.overflowX)) [left, right] = [box.left, box.right];
    else if (style.overflowX !== "visible")
      [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
    if (/auto|scroll/.test(style.overflowY)) [top, bottom] = [box.top, box.bottom];
    else if (style.overflowY !== "visible")
      [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
  }
  const root = document.documentElement;
  const spare =
    position === "fixed" || /hidden|clip/.test(getComputedStyle(overflowSource(document)).overflowX)
      ? 0
      : root.scrollWidth - root.clientWidth;
  const start = getComputedStyle(document.body).direction === "rtl" ? -spare : 0;
  const within =
    Math.min(right + scrollX, start + root.clientWidth + spare) - Math.max(left + scrollX, start) > 1;
  return (
    within &&
    bottom - top > 1 &&
    (position === "fixed" ? bottom > 0 && top < innerHeight : bottom + scrollY > 0)
  );
}

/** Whether a click on an element would reach it, as the page is scrolled now. */
function canBePressed(/** @type {Element} */ element) {
  return pointOn(element) !== null;
}
