/* exported takeView, locateControl, enteredInto, scrollEverything */

const MORE_CONTROLS =
  "input[type=reset],[role=checkbox],[role=radio],[role=option],[role=combobox],[role=treeitem],[role^=menuitem]";
const ANY_FIELD =
  "select,textarea,[contenteditable]:not([contenteditable=false]),input:not([type=hidden],[type=submit],[type=button],[type=image],[type=reset],[type=checkbox],[type=radio],[type=file])";
const FREE_TEXT = "textarea,[contenteditable],input:is(:not([type]),[type=text],[type=search])";
const SHOWN_AS_DISABLED =
  ":disabled,[disabled]:not([disabled=false]),[aria-disabled=true],.disabled,.is-disabled,[class$=--disabled],.Mui-disabled,li.disabled > a";
const OPEN_DIALOG = "dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true]";
const MOST_CONTROLS = 600;
const LONGEST_TEXT = 30_000;

/** @type {WeakMap<Element, string>} */
const components = new WeakMap();

/** A styled checkbox shows its label in its place. */
function isBehindItsLabel(/** @type {Element} */ field) {
  if (field.localName !== "input" || !field.matches("[type=checkbox],[type=radio]")) return false;
  const { pointerEvents, clip } = getComputedStyle(field);
  return !isOfferedToUsers(field) || pointerEvents === "none" || clip.startsWith("rect(0");
}

/** @returns {"BUTTON" | "LINK" | "TEXT" | "FIELD" | null} */
function controlKindOf(/** @type {Element} */ element) {
  if (element.matches(ANY_FIELD)) {
    if (element.matches(":disabled,[readonly]")) return element.matches(":disabled") ? null : "BUTTON";
    return element.matches(FREE_TEXT) ? "TEXT" : "FIELD";
  }
  if (element.matches("a[href]")) {
    if (/^(#(?![!/])|javascript:)/i.test(element.getAttribute("href") ?? "")) return "BUTTON";
    return /** @type {HTMLAnchorElement} */ (element).origin === location.origin ? "LINK" : null;
  }
  if (element.localName === "label") {
    const { control } = /** @type {HTMLLabelElement} */ (element);
    return control && isBehindItsLabel(control) ? "BUTTON" : null;
  }
  if (isBehindItsLabel(element)) return null;
  if (element.matches(`${CLICKABLE},${MORE_CONTROLS}`)) return "BUTTON";

  const isOwnControl =
    pointsOnItsOwn(element) &&
    !element.matches("svg *,form,input") &&
    !element.querySelector("a[href],button");
  return isOwnControl ? "BUTTON" : null;
}

/** The words in the markup of a control that has none to read, such as `fa-trash`. */
function iconWordsOf(/** @type {Element} */ element) {
  return [element, ...element.querySelectorAll("*")]
    .slice(0, 5)
    .flatMap((part) =>
      ["class", "id", "data-testid", "data-icon", "href"].map((name) => part.getAttribute(name)),
    )
    .join(" ")
    .replace(/trash|\bbin\b|\u{1F5D1}/giu, " delete ");
}

/** What lies over nearly all of the viewport, and does not scroll with the page. */
function veilElement() {
  const { innerWidth: width, innerHeight: height } = window;
  const covers = (/** @type {Element} */ element) => {
    const box = element.getBoundingClientRect();
    return (
      box.width >= 0.9 * width &&
      box.height >= 0.9 * height &&
      /fixed|absolute/.test(getComputedStyle(element).position)
    );
  };
  for (const [x, y] of [
    [width - 4, height - 4],
    [4, height - 4],
  ]) {
    const [top, ...below] = document.elementsFromPoint(x, y);
    // The shell of an app covers the viewport too, but nothing that is not its own.
    const hasPageBelow = () =>
      childrenOf(document.body).length > 1 ||
      below.some((other) => !other.contains(top)) ||
      !top.firstElementChild;
    if (top && !top.matches("html,body") && covers(top) && hasPageBelow()) return top;
  }
  return null;
}

/**
 * What Control.java describes.
 * @param {{ element: Element, kind: string }} found
 * @param {string[]} avoided
 * @param {string} scope
 */
function controlRecordOf({ element, kind }, avoided, scope) {
  if (!components.has(element)) components.set(element, signatureOf(element).signature);
  const label = labelOf(element);
  const purpose = kind === "BUTTON" ? purposeOf(element) : "OTHER";
  const fields = purpose === "OTHER" || purpose === "LINK" ? [] : fieldsOfButton(element);
  return {
    key: keyOf(element),
    kind,
    purpose,
    component: components.get(element),
    label,
    icon: kind === "BUTTON" && !/\p{L}{2}/u.test(label) ? `${iconWordsOf(element)} ${label}` : "",
    destination: kind === "LINK" ? /** @type {HTMLAnchorElement} */ (element).href : "",
    fields: fields.filter((field) => field.matches(FREE_TEXT)).map(keyOf),
    takesWords: fields.some((field) => field.matches(`${FREE_TEXT},[type=email],[type=password],[type=tel]`)),
    framing: element.closest(PAGE_FRAME) !== null && element.closest(`main,${OPEN_DIALOG}`) === null,
    disabled: element.matches(SHOWN_AS_DISABLED),
    barred: selectorsAround(element, avoided).length > 0 || !isInScope(element, scope),
  };
}

/** A dialog belongs to whatever opened it, wherever it is in the document. */
function isInScope(/** @type {Element | null} */ element, /** @type {string} */ scope) {
  return !scope || (element !== null && selectorsAround(element, [scope, OPEN_DIALOG]).length > 0);
}

function shownText() {
  // Of what is not displayed, innerText gives all the text.
  const isDisplayed = (/** @type {Element} */ part) =>
    part.checkVisibility({ opacityProperty: true }) || getComputedStyle(part).display === "contents";
  return knownRoots()
    .flatMap((root) => ("body" in root ? (root.body ?? []) : childrenOf(root)))
    .filter(isDisplayed)
    .map((part) => /** @type {HTMLElement} */ (part).innerText ?? "")
    .join("\n")
    .trim()
    .slice(0, LONGEST_TEXT);
}

/** Whether a user could not scroll or click a page that has more to show. */
function isPageLocked() {
  const root = document.documentElement;
  const [outer, inner] = [root, document.body ?? root].map((element) => getComputedStyle(element));
  const overflow = outer.overflowY === "visible" ? inner.overflowY : outer.overflowY;
  const height = Math.max(root.scrollHeight, document.body?.scrollHeight ?? 0);
  const stuck = /hidden|clip/.test(overflow) || inner.position === "fixed";
  return inner.pointerEvents === "none" || (stuck && height > innerHeight + 20);
}

/**
 * What View.java describes.
 * @param {string[]} avoided
 * @param {string} scope
 */
function takeView(avoided, scope) {
  const elements = allElements("*");
  const shown = elements.filter((element) => element.checkVisibility());
  const all = shown
    .flatMap((element) => {
      const kind = controlKindOf(element);
      return kind && isOfferedToUsers(element) ? [{ element, kind }] : [];
    })
    .slice(0, MOST_CONTROLS);
  const modal = document.querySelector("dialog:modal");
  const veil = modal ? null : veilElement();
  const inFront = all.filter(({ element }) => element !== veil && (veil || modal) && pointOn(element));
  const box =
    modal ??
    shown.findLast(
      (element) => element.matches(OPEN_DIALOG) && isOfferedToUsers(element) && (!veil || pointOn(element)),
    );
  const isLayer = (/** @type {Element} */ element) =>
    [box, veil].some((layer) => layer && layer !== element && encloses(layer, element));
  const offered = modal || veil ? all.filter((one) => inFront.includes(one) || isLayer(one.element)) : all;
  const veilShowsSomething =
    veil !== null &&
    (offered.length > 0 ||
      labelOf(veil) !== "" ||
      shown.some((element) => element !== veil && encloses(veil, element) && isOfferedToUsers(element)) ||
      elementAt(innerWidth / 2, innerHeight / 2) !== veil);
  const text = shownText();
  const root = document.documentElement;
  const marks = (/** @type {string[]} */ names) =>
    names.flatMap((name) => /^uiqa(\d{1,15})$/.exec(name)?.[1] ?? []);
  return {
    address: location.href,
    isHtml: /html/.test(document.contentType),
    text,
    empty:
      text === "" &&
      !shown.some(
        (element) =>
          (element.matches("img,svg,canvas,video,iframe,embed,object,input,button,select,textarea") ||
            getComputedStyle(element).backgroundImage.includes("url(")) &&
          isOfferedToUsers(element),
      ),
    controls: offered.map((found) => controlRecordOf(found, avoided, scope)),
    layers: {
      dialog: Boolean(box) || veilShowsSomething,
      bareVeil: veil && !box && !veilShowsSomething ? keyOf(veil) : 0,
      locked: isPageLocked(),
    },
    overflow: root.scrollWidth - root.clientWidth,
    elements: elements.length,
    parsedMarks: marks(
      elements.flatMap((element) =>
        element.localName === "uiqa-marker"
          ? element.id
          : (/uiqa\d+/.exec(element.getAttribute("onerror") ?? "")?.[0] ?? []),
      ),
    ),
    ranMarks: marks(
      knownRoots().flatMap((part) =>
        "body" in part ? Object.keys(part.documentElement?.dataset ?? {}) : [],
      ),
    ),
    focus: keyOf(keyTarget() ?? root),
    focusInScope: isInScope(keyTarget(), scope),
  };
}

/**
 * The key of the element that a step names, or 0. A selector that counts siblings may have come to name another, so
 * an element with the right label goes first.
 * @param {string} selector
 * @param {string} label
 */
function locateControl(selector, label) {
  const key = isSelector(selector) ? keyAt(selector) : 0;
  const named = key === 0 ? null : elementOf(key);
  if (label === "" || (named && labelOf(named) === label)) return key;
  const namesakes = allElements(`${CLICKABLE},${MORE_CONTROLS},${ANY_FIELD}`).filter(
    (element) => isOfferedToUsers(element) && labelOf(element) === label,
  );
  return namesakes.length === 1 ? keyOf(namesakes[0]) : key;
}

/** A field, or the fields that a button sends, with what they hold. */
function enteredInto(/** @type {number} */ key) {
  const control = elementOf(key);
  if (!control) return [];
  return (control.matches(ANY_FIELD) ? [control] : fieldsOfButton(control)).map((element) => {
    const field = /** @type {HTMLInputElement} */ (element);
    return {
      selector: selectorOf(field),
      label: labelOf(field),
      value: /^(checkbox|radio)$/.test(field.type)
        ? String(field.checked)
        : (field.value ?? field.innerText).slice(0, 500),
    };
  });
}

/** Scrolls the page, and the largest box in it that scrolls. */
function scrollEverything(/** @type {number} */ percent) {
  for (const named of mainScroller(allElements("*"))) {
    const box = named === document.documentElement ? document.scrollingElement : named;
    box?.scrollTo({ top: ((box.scrollHeight - box.clientHeight) * percent) / 100, behavior: "instant" });
  }
}
