/* exported FORM_FIELDS, SUBMIT_BUTTONS, pointsOnItsOwn, shownArea, asksForPassword, showsWithoutText, amountOfContent */
/* exported entriesIn, messageAt */

// What several audits ask of a page.

const FORM_FIELDS =
  "input:not([type=hidden],[type=submit],[type=button],[type=image],[type=reset]),select,textarea";

const SUBMIT_BUTTONS = "button:not([type=button],[type=reset]),input[type=submit],input[type=image]";

/** Whether the cursor makes it look like a control, and not only like a part of one. */
function pointsOnItsOwn(/** @type {Element} */ element) {
  const points = (/** @type {Element | null} */ part) =>
    part !== null && getComputedStyle(part).cursor === "pointer";
  return points(element) && !points(parentOf(element));
}

/** The part of the document that is on screen, as Area.java takes it. */
function shownArea() {
  const view = /** @type {VisualViewport} */ (visualViewport);
  return { x: view.pageLeft, y: view.pageTop, width: view.width, height: view.height };
}

function asksForPassword() {
  return allElements("input[type=password]").some(isRendered);
}

/** Whether it is a picture or a control, and so content although it has no text. */
function showsWithoutText(/** @type {Element} */ element) {
  return (
    element.matches("img,svg,canvas,video,audio,iframe,frame,embed,object,input,button,select,textarea") ||
    getComputedStyle(element).backgroundImage.includes("url(")
  );
}

/** What Content in Blankness.java describes. */
function amountOfContent() {
  findRoots();
  const text = pageText();
  const longestPlaceholder = 40;
  if (text.length > longestPlaceholder) return "SOME";
  const parts = seenAmong(allElements("*").filter((one) => one.matches("a[href]") || showsWithoutText(one)));
  if (parts.some((part) => part.matches(`a,button,canvas,video,iframe,frame,${FORM_FIELDS}`))) return "SOME";
  return text === "" && parts.length === 0 ? "NONE" : "PLACEHOLDER";
}

/** How many rows, items or like boxes with text an element holds side by side. */
function entriesIn(/** @type {Element} */ box) {
  const kinds = childrenOf(box)
    .filter(
      (child) => child.matches("li,tr,article,[role=row],[role=listitem]") || child.matches("div[class]"),
    )
    .filter(
      (child) =>
        !child.querySelector(
          "th[scope=col],:scope > td[colspan]:only-child,textarea,input:not([type]),input[type=text]",
        ),
    )
    .filter((child) => child.textContent?.trim() && isRendered(child))
    .map((child) => (child.localName === "div" ? child.className : child.localName));
  const most = Math.max(0, ...[...new Set(kinds)].map((kind) => kinds.filter((one) => one === kind).length));
  return most > 1 || box.matches("ul,ol,tbody") ? most : 0;
}

/** The message that a field is tied to, the browser's own, or the first text after it in its group. */
function messageAt(/** @type {HTMLInputElement} */ field) {
  const tied = ["aria-errormessage", "aria-describedby"]
    .flatMap((attribute) => (field.getAttribute(attribute) ?? "").split(" "))
    .map((id) => field.ownerDocument.getElementById(id));
  const after = [];
  for (let next = field.nextElementSibling; next; next = next.nextElementSibling) {
    if (next.matches(`label,button,${FORM_FIELDS}`) || next.querySelector(FORM_FIELDS)) break;
    after.push(next);
  }
  const shown = (/** @type {(Element | null)[]} */ elements) =>
    elements.map((element) => (element && isRendered(element) ? textIn(element) : "")).find(Boolean);
  return shown(tied) || field.validationMessage || shown(after) || "";
}
