/* exported findToggles, findClosers, destinationsWithin, unscrollAround */

/** Controls that say that they open something. */
const DECLARED_TOGGLES =
  "details:not([open])>summary,[aria-expanded=false],[aria-haspopup]:not([aria-haspopup=false],[aria-expanded=true]),[role=tab]:not([aria-selected=true]),[popovertarget],[commandfor]";
const TOGGLE_ATTRIBUTES = /^(collapse|dropdown|tab|pill|modal|offcanvas)$/;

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

/** What a control names as its target, or else what stands after it. */
function openedBy(/** @type {Element} */ control) {
  const root = /** @type {Document} */ (control.getRootNode());
  const names = ["aria-controls", "popovertarget", "commandfor", "data-target", "data-bs-target", "href"].map(
    (name) => control.getAttribute(name),
  );
  const named = names.map((name) => name && root.getElementById(name.replace(/^#/, ""))).find(Boolean);
  return (
    named ||
    control.nextElementSibling ||
    (control.parentElement?.childElementCount === 1 ? control.parentElement.nextElementSibling : null)
  );
}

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

/** How sure it is that a control opens something: 2 when it says so, 1 when something hidden stands by it, else 0. */
function certaintyOf(/** @type {Element} */ control) {
  if (
    control.matches(DECLARED_TOGGLES) ||
    TOGGLE_ATTRIBUTES.test(
      control.getAttribute("data-toggle") ?? control.getAttribute("data-bs-toggle") ?? "",
    )
  )
    return 2;
  const target = openedBy(control);
  return target &&
    !target.matches("script,style,template") &&
    target.textContent?.trim() &&
    !canBeSeen(target)
    ? 1
    : 0;
}

function isClickable(/** @type {Element} */ element) {
  if (element.matches(`${DECLARED_TOGGLES},button,[role=button],a,[onclick]`)) return true;
  // The regions of a map and the bars of a chart take clicks, but open no menu.
  if (element.parentElement?.closest("svg")) return false;
  if (element.localName === "label") {
    const box = /** @type {HTMLLabelElement} */ (element).control;
    return (
      box !== null && box.matches("[type=checkbox],[type=radio]") && !canBeSeen(box) && !box.closest("form")
    );
  }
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
    .map((element) => {
      const certainty = certaintyOf(element);
      const label = labelOf(element);
      const kind = signatureOf(element).signature;
      const content = certainty > 0 ? (openedBy(element)?.textContent ?? "").replace(/\s+/g, "") : "";
      const words = `${label} ${element.getAttribute("id")} ${element.getAttribute("class")} ${element.firstElementChild?.getAttribute("class")}`;
      const menuLike =
        /menu|nav|burger|toggl|drawer|bars|[☰≡]/i.test(words) ||
        !/\p{L}/u.test(/** @type {HTMLElement} */ (element).innerText ?? "");
      const isButton = element.matches("button,[role=button],[onclick]");
      return {
        key: keyOf(element),
        certainty,
        label,
        kind,
        identity: `${kind}|${label}|${content.length}|${content.slice(0, 80)}`,
        menuLike,
        button: isButton,
        top: boxOf(element).top + scrollY,
      };
    });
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
