/* exported visibleMatch, keyOfVisibleMatch, isUsable, takesPassword, locate, focusOn */
/* exported bringOnScreen, scrollList, scrollEverything, submitWithoutButton, forgetEntries */

/** The first match that is switched on, wherever it lies. */
function visibleMatch(/** @type {string} */ selector) {
  return allElements(selector).find(isRendered);
}

function keyOfVisibleMatch(/** @type {string} */ selector) {
  const element = visibleMatch(selector);
  return element ? keyOf(element) : 0;
}

function isUsable(/** @type {number} */ key) {
  return elementOf(key)?.matches(":not(:disabled, [aria-disabled=true])") ?? false;
}

function takesPassword(/** @type {number} */ key) {
  return elementOf(key)?.matches("input[type=password]") ?? false;
}

/**
 * The key of the element that a step names, or 0. A selector that counts siblings, or holds an id that the server
 * has numbered, may have come to name another, so an element with the right label goes first.
 * @param {string} selector
 * @param {string} label
 */
function locate(selector, label) {
  // A selector of uiqa's own starts at the document, and names each host.
  const [first] = isSelector(selector) ? matchesIn(selector, [document]) : [];
  const named = first && isRendered(first) ? first : null;
  const key = named ? keyOf(named) : 0;
  if (label === "" || (named && labelOf(named) === label)) return key;
  const namesakes = allElements(
    "a,button,summary,input,select,textarea,[role],[onclick],[contenteditable]",
  ).filter((element) => isRendered(element) && labelOf(element) === label);
  const innermost = namesakes.filter(
    (one) => !namesakes.some((other) => other !== one && one.contains(other)),
  );
  return innermost.length === 1 ? keyOf(innermost[0]) : key;
}

function focusOn(/** @type {number} */ key) {
  const element = /** @type {HTMLElement | null} */ (elementOf(key));
  element?.focus();
  return element !== null && keyTarget() === element;
}

/** The box in which the page's main list scrolls. */
function mainScroller(/** @type {Element[]} */ elements) {
  const root = document.scrollingElement ?? document.documentElement;
  const scrolls = (/** @type {Element} */ box) => box.scrollHeight > box.clientHeight + 20;
  const inner = elements
    .filter(
      (box) =>
        box !== root &&
        box.clientHeight >= 150 &&
        box.clientWidth >= 0.25 * innerWidth &&
        scrolls(box) &&
        /auto|scroll/.test(getComputedStyle(box).overflowY),
    )
    .sort((one, other) => other.clientWidth * other.clientHeight - one.clientWidth * one.clientHeight);
  return [...(scrolls(root) ? [document.documentElement] : []), ...inner.slice(0, 1)];
}

/**
 * Also gives a button the focus, so that the look which a click leaves on it is not taken for an indicator.
 * @param {number} key
 * @returns whether that changed anything
 */
function bringOnScreen(key) {
  const element = /** @type {HTMLElement | null} */ (elementOf(key));
  const isButton = element?.matches("button,input[type=submit],input[type=button]") ?? false;
  if (isButton) element?.focus(/** @type {FocusOptions} */ ({ preventScroll: true, focusVisible: false }));
  if (!element || canBePressed(element)) return isButton;
  element.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
  return true;
}

/** Scrolls to the end, or a screen back, so that reaching the end is news to the page each time. */
function scrollList(/** @type {number} */ key, /** @type {boolean} */ toEnd) {
  const named = elementOf(key);
  const box = named === document.documentElement ? document.scrollingElement : named;
  if (box !== document.scrollingElement) box?.scrollIntoView({ block: "nearest", behavior: "instant" });
  box?.scrollTo({ top: toEnd ? box.scrollHeight : box.scrollTop - box.clientHeight, behavior: "instant" });
}

/** What Enter does in the only field of a form. Gives whether the field has a form. */
function submitWithoutButton(/** @type {number} */ key) {
  const form = /** @type {HTMLInputElement | null} */ (elementOf(key))?.form;
  if (form && !form.querySelector(SUBMIT_BUTTONS) && form.querySelectorAll(FORM_FIELDS).length === 1)
    HTMLFormElement.prototype.requestSubmit.call(form);
  return Boolean(form);
}

/** Scrolls the page, and the largest box in it that scrolls. */
function scrollEverything(/** @type {number} */ percent) {
  for (const named of mainScroller(allElements("*"))) {
    const box = named === document.documentElement ? document.scrollingElement : named;
    box?.scrollTo({ top: ((box.scrollHeight - box.clientHeight) * percent) / 100, behavior: "instant" });
  }
}

/** Drops cookies and items of sessionStorage, which are named as in the step that ends a session. */
function forgetEntries(/** @type {string} */ entries) {
  for (const entry of entries.split("\n")) {
    const name = entry.slice(entry.indexOf(" ") + 1);
    if (entry.startsWith("item ")) sessionStorage.removeItem(name);
    else for (const path of ["", "; path=/"]) document.cookie = `${name}=; max-age=0${path}`;
  }
}
