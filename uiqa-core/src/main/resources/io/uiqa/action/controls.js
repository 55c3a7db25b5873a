/* exported findControls, keyAt, bringOnScreen, scrollList, submitWithoutButton, refusesValues */

const CLICKABLE =
  "a,button,summary,input[type=submit],input[type=button],input[type=image],input[type=checkbox],input[type=radio],[role=button],[role=link],[role=tab],[role=menuitem],[role=switch],[onclick],[hx-get],[hx-post],[data-hx-get],[data-hx-post]";
const ENTERABLE =
  "select,input:is(:not([type]),[type=text],[type=search],[type=email],[type=tel],[type=url],[type=number],[type=date]):not([readonly])";
const SUBMIT_BUTTONS = "button:not([type=button],[type=reset]),input[type=submit],input[type=image]";

/** What stands around the content, alike on many pages. */
const PAGE_FRAME =
  "header,nav,footer,aside,[role=banner],[role=navigation],[class*=navbar i],[class*=topbar i],[class*=sidebar i]";

function isOfferedToUsers(/** @type {Element} */ element) {
  if (
    !element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) ||
    element.closest("[inert]")
  )
    return false;
  const box = boxOf(element);
  return (
    box.width > 1 && box.height > 1 && box.right > 0 && box.left < innerWidth && box.bottom + scrollY > 0
  );
}

/** The fields that a button sends: those of its form, or in an app without forms those just around it. */
function fieldsOfButton(/** @type {Element} */ button) {
  const within = (/** @type {Element} */ group) =>
    [...group.querySelectorAll(FORM_FIELDS)].filter((field) => field.checkVisibility());
  const { form } = /** @type {HTMLButtonElement} */ (button);
  if (form) return button.matches(SUBMIT_BUTTONS) || !form.querySelector(SUBMIT_BUTTONS) ? within(form) : [];
  let group = parentOf(button);
  for (
    let depth = 0;
    group && depth < 4 && group.querySelectorAll("button,[role=button]").length <= 3;
    depth++
  ) {
    const fields = within(group).filter((field) => !(/** @type {HTMLInputElement} */ (field).form));
    if (fields.length > 0) return fields;
    group = parentOf(group);
  }
  return [];
}

function purposeOf(/** @type {Element} */ control) {
  if (control.matches("a[href]:not([href='#'],[href^=javascript]),[role=link]")) return "LINK";
  if (!control.matches(`${SUBMIT_BUTTONS},button,input[type=button],[role=button]`)) return "OTHER";
  const fields = fieldsOfButton(control);
  const { form } = /** @type {HTMLButtonElement} */ (control);
  const passwords = fields.filter((field) => field.matches("[type=password]"));
  if (passwords.length === 1 && fields.length <= 3 && !passwords[0].matches("[autocomplete=new-password]"))
    return "SIGN_IN";
  if (
    fields.some((field) =>
      field.matches("[type=search],[name=q],[name*=search i],[name=query],[role=search] *,search *"),
    )
  )
    return "SEARCH";
  return fields.length > 0 || (form && control.matches(SUBMIT_BUTTONS)) ? "SUBMIT" : "OTHER";
}

/** Whether a link opens something else than a page of this site, or only jumps within the page. */
function leadsNowhereNew(/** @type {HTMLAnchorElement} */ link) {
  const written = link.getAttribute("href") ?? "#";
  if (/^(#|javascript:|$)/.test(written)) return false;
  return (
    link.origin !== location.origin ||
    link.target === "_blank" ||
    link.hasAttribute("download") ||
    link.href === location.href
  );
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

/** What Control.java describes, in the order of the document. */
function findControls() {
  const elements = allElements("*");

  /** @type {(element: Element, kind: string) => object} */
  const controlOf = (element, kind) => ({
    key: keyOf(element),
    kind,
    purpose: kind === "CLICK" ? purposeOf(element) : "OTHER",
    component: kind === "SCROLL" ? location.pathname + location.hash : signatureOf(element).signature,
    framing: element.closest(PAGE_FRAME) !== null && element.closest("main,dialog,[role=dialog]") === null,
    label: kind === "SCROLL" ? element.localName : labelOf(element) || (element.getAttribute("name") ?? ""),
    destination: element.matches("a[href]:not([href='#'],[href^=javascript])")
      ? (element.getAttribute("href") ?? "")
      : "",
  });
  const controls = elements
    .filter((element) => {
      const isControl =
        element.matches(`${CLICKABLE},${ENTERABLE}`) ||
        (!element.matches("label,svg *") && pointsOnItsOwn(element));
      // A form's button may wait for valid input.
      const off =
        element.matches(":disabled,[aria-disabled=true]") &&
        (element.matches(ENTERABLE) || purposeOf(element) === "OTHER");
      const passive =
        element.matches("form,[type=reset],form :is([type=checkbox],[type=radio])") ||
        (element.localName === "a" && leadsNowhereNew(/** @type {HTMLAnchorElement} */ (element)));
      return isControl && !off && !passive && isOfferedToUsers(element);
    })
    .slice(0, 1000)
    .map((element) => controlOf(element, element.matches(ENTERABLE) ? "ENTER" : "CLICK"));
  const watchesScrolling =
    askClock("habits")?.listens.includes("scroll") ||
    document.querySelector("[hx-trigger],turbo-frame[loading]");
  return [
    ...controls,
    ...(watchesScrolling ? mainScroller(elements) : []).map((box) => controlOf(box, "SCROLL")),
  ];
}

/** The key of the element that a selector names, or 0 when none can be seen. */
function keyAt(/** @type {string} */ selector) {
  /** @type {ParentNode | null | undefined} */
  let root = document;
  /** @type {Element | null | undefined} */
  let element;
  for (const step of selector.split(" >>> ")) {
    element = root?.querySelector(step);
    root = element && (element.shadowRoot ?? frameDocument(element));
  }
  return element?.checkVisibility() ? keyOf(element) : 0;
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
  if (!element || pointOn(element)) return isButton;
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

/** What Enter does in the only field of a form. */
function submitWithoutButton(/** @type {number} */ key) {
  const form = /** @type {HTMLInputElement | null} */ (elementOf(key))?.form;
  if (form && !form.querySelector(SUBMIT_BUTTONS) && form.querySelectorAll(FORM_FIELDS).length === 1)
    HTMLFormElement.prototype.requestSubmit.call(form);
}

/** Whether a form's own checks have kept its button from sending it. */
function refusesValues(/** @type {number} */ key) {
  const button = elementOf(key);
  return (
    button !== null &&
    (button.matches(":disabled") ||
      fieldsOfButton(button).some((field) =>
        field.matches(":invalid,[aria-invalid=true],.is-invalid,.ng-invalid"),
      ))
  );
}
