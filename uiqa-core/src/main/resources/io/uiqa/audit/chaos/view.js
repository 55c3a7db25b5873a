/* exported takeView */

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

/**
 * What ShownControl.java describes.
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
    room: Math.min(
      ...[element, ...fields]
        .filter((field) => field.matches(FREE_TEXT))
        .map((field) => Number(field.getAttribute("maxlength")) || LONGEST_TEXT),
      LONGEST_TEXT,
    ),
    framing: element.closest(PAGE_FRAME) !== null && element.closest(`main,${OPEN_DIALOG}`) === null,
    disabled: element.matches(SHOWN_AS_DISABLED),
    barred: selectorsAround(element, avoided).length > 0 || !isInScope(element, scope),
  };
}

/** A dialog belongs to whatever opened it, wherever it is in the document. */
function isInScope(/** @type {Element | null} */ element, /** @type {string} */ scope) {
  return !scope || (element !== null && selectorsAround(element, [scope, OPEN_DIALOG]).length > 0);
}

function storesAnything() {
  try {
    return document.cookie !== "" || localStorage.length + sessionStorage.length > 0;
  } catch {
    // An error page has no storage.
    return false;
  }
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
 * What PageAtRest.java describes.
 * @param {string[]} avoided
 * @param {string} scope
 */
function takeView(avoided, scope) {
  const elements = allElements("*");
  const shown = elements.filter((element) => isRendered(element));
  const all = shown
    .flatMap((element) => {
      const kind = controlKindOf(element);
      return kind && isOfferedToUsers(element) ? [{ element, kind }] : [];
    })
    .slice(0, MOST_CONTROLS);
  const modal = document.querySelector("dialog:modal");
  const veil = modal ? null : veilElement();
  const inFront = all.filter(({ element }) => element !== veil && (veil || modal) && canBePressed(element));
  const box =
    modal ??
    shown.findLast(
      (element) =>
        element.matches(OPEN_DIALOG) && isOfferedToUsers(element) && (!veil || canBePressed(element)),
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
  const text = pageText().slice(0, LONGEST_TEXT);
  const root = document.documentElement;
  const marks = (/** @type {string[]} */ names) =>
    names.flatMap((name) => /^uiqa(\d{1,15})$/.exec(name)?.[1] ?? []);
  return {
    address: location.href,
    isHtml: /html/.test(document.contentType),
    text,
    empty: text === "" && !shown.some((element) => showsWithoutText(element) && isOfferedToUsers(element)),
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
    stores: storesAnything(),
  };
}
