/* exported FORM_FIELDS, lineageOf, pointsOnItsOwn, opacityOf, shownArea, asksForPassword */

// What several audits ask of a page.

const FORM_FIELDS =
  "input:not([type=hidden],[type=submit],[type=button],[type=image],[type=reset]),select,textarea";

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
