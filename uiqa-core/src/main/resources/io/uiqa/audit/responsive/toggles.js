/* exported findToggles, togglesNamed, findClosers, submenusWithin, unscrollAround */

/** Whether a click would submit a form, follow a link or pick a value. */
function doesOtherWork(/** @type {Element} */ control) {
  const href = control.closest("a[href]")?.getAttribute("href") ?? "#";
  const button = /** @type {HTMLButtonElement} */ (control.closest("button") ?? control);
  const isLink =
    !/^(#(?![!/])|javascript:|$)/i.test(href) &&
    !control.matches("[aria-expanded],[data-toggle],[data-bs-toggle]");
  return (
    isLink ||
    control.matches(":disabled,[aria-disabled=true],input,select,textarea") ||
    (Boolean(button.form) && button.type !== "button")
  );
}

function isClickable(/** @type {Element} */ element) {
  if (element.matches(`${DECLARED_TOGGLES},button,[role=button],a,[onclick]`)) return true;
  // The regions of a map and the bars of a chart take clicks, but open no menu.
  if (element.parentElement?.closest("svg")) return false;
  if (element.localName === "label") return isToggleLabel(element);
  return (
    pointsOnItsOwn(element) || (!element.firstElementChild && /^\s*[☰≡]/.test(element.textContent ?? ""))
  );
}

/** The controls that may open a menu, an accordion, a tab or a dialog, as Toggle.java describes them. */
function findToggles() {
  return togglesAmong(allElements("body *,:host *")).map(toggleOf);
}

function togglesAmong(/** @type {Element[]} */ elements) {
  return seenAmong(
    elements.filter((element) => isRendered(element) && isClickable(element) && !doesOtherWork(element)),
  );
}

function toggleOf(/** @type {Element} */ element) {
  const certainty = certaintyOf(element);
  const label = labelOf(element);

  const words = `${label} ${element.getAttribute("id")} ${element.getAttribute("class")} ${element.firstElementChild?.getAttribute("class")}`;
  const menuLike = /menu|nav|burger|toggl|drawer|bars|[☰≡]/i.test(words) || !/\p{L}/u.test(textIn(element));

  return {
    key: keyOf(element),
    certainty,
    label,
    menuLike,
    top: boxOf(element).top + scrollY,
  };
}

/** For each selector with its label, a list of the one toggle that it names, or of none. */
function togglesNamed(/** @type {[string, string][]} */ names) {
  return names.map(([selector, label]) => {
    const key = locate(selector, label);
    const element = key === 0 ? null : elementOf(key);
    return element && canBeSeen(element) ? [toggleOf(element)] : [];
  });
}

/** The controls that look as if they close what is open. */
function findClosers() {
  const closes = (/** @type {Element} */ control) =>
    control.matches(
      "[data-dismiss],[data-bs-dismiss],[aria-expanded=true],form[method=dialog] button,[class*=close i],[class*=backdrop i],[class*=overlay i],[class*=scrim i]",
    ) || /^[×✕✖✗x]$|close|cancel/i.test(labelOf(control));
  const closers = allElements(
    `${CONTROLS},label,[onclick],[class*=close i],[class*=backdrop i],[class*=overlay i],[class*=scrim i]`,
  ).filter((control) => isRendered(control) && closes(control));
  return closers.filter(canBePressed).slice(-3).map(keyOf);
}

/** Whether these elements hold toggles, and where their links lead, also those in submenus that are still closed. */
function submenusWithin(/** @type {number[]} */ keys) {
  const elements = keys.flatMap((key) => elementOf(key) ?? []);
  const links = new Set(elements.flatMap((element) => [...element.querySelectorAll("a")]));
  return {
    present: togglesAmong(elements).some((toggle) => certaintyOf(toggle) > 0),
    destinations: [...links].map(destinationOf),
  };
}

/** Reaching a control may have scrolled a box that users cannot scroll. What that brings into view was not opened. */
function unscrollAround(/** @type {number} */ key) {
  for (let above = elementOf(key); above; above = parentOf(above)) {
    const style = getComputedStyle(above);
    if (style.overflowX === "hidden") above.scrollLeft = 0;
    if (style.overflowY === "hidden") above.scrollTop = 0;
  }
}
