/* exported findToggles, toggleAt, findClosers, destinationsWithin, unscrollAround */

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
  return allElements("body *,:host *")
    .filter(
      (element) =>
        element.checkVisibility() && isClickable(element) && !doesOtherWork(element) && canBeSeen(element),
    )
    .map(toggleOf);
}

function toggleOf(/** @type {Element} */ element) {
  const certainty = certaintyOf(element);
  const label = labelOf(element);

  const words = `${label} ${element.getAttribute("id")} ${element.getAttribute("class")} ${element.firstElementChild?.getAttribute("class")}`;
  const menuLike =
    /menu|nav|burger|toggl|drawer|bars|[☰≡]/i.test(words) ||
    !/\p{L}/u.test(/** @type {HTMLElement} */ (element).innerText ?? "");

  return {
    key: keyOf(element),
    certainty,
    label,
    menuLike,
    top: boxOf(element).top + scrollY,
  };
}

/** A list of one, or of none. */
function toggleAt(/** @type {number} */ key) {
  const element = key === 0 ? null : elementOf(key);
  return element && canBeSeen(element) ? [toggleOf(element)] : [];
}

/** The controls that look as if they close what is open. */
function findClosers() {
  const closes = (/** @type {Element} */ control) =>
    control.matches(
      "[data-dismiss],[data-bs-dismiss],[aria-expanded=true],form[method=dialog] button,[class*=close i],[class*=backdrop i],[class*=overlay i],[class*=scrim i]",
    ) || /^[×✕✖✗x]$|close|cancel/i.test(labelOf(control));
  const onScreen = allElements(
    `${CONTROLS},label,[onclick],[class*=close i],[class*=backdrop i],[class*=overlay i],[class*=scrim i]`,
  ).filter((control) => control.checkVisibility() && pointOn(control));
  return onScreen.filter(closes).slice(-3).map(keyOf);
}

/** Where the links in these elements lead, also those in submenus that are still closed. */
function destinationsWithin(/** @type {number[]} */ keys) {
  return [...new Set(keys.flatMap((key) => [...(elementOf(key)?.querySelectorAll("a") ?? [])]))].map(
    destinationOf,
  );
}

/** Reaching a control may have scrolled a box that users cannot scroll. What that brings into view was not opened. */
function unscrollAround(/** @type {number} */ key) {
  for (let above = elementOf(key); above; above = parentOf(above)) {
    const style = getComputedStyle(above);
    if (style.overflowX === "hidden") above.scrollLeft = 0;
    if (style.overflowY === "hidden") above.scrollTop = 0;
  }
}
