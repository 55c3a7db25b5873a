/* exported findControls, refusalOfValues, isOfferedToUsers */

const CLICKABLE =
  "a,button,summary,input[type=submit],input[type=button],input[type=image],input[type=checkbox],input[type=radio],[role=button],[role=link],[role=tab],[role=menuitem],[role=switch],[onclick],[hx-get],[hx-post],[data-hx-get],[data-hx-post]";
const ENTERABLE =
  "select,input:is(:not([type]),[type=text],[type=search],[type=email],[type=tel],[type=url],[type=number],[type=date]):not([readonly])";

const SUGGESTING = "[type=search],[role=searchbox],[role=combobox],[role=search] input";

/** A server that numbers its components gives one another id in each session. */
const NUMBERED_ID = /#(\S*\d\S*|id[a-f]{1,3}\b)/g;

function isOfferedToUsers(/** @type {Element} */ element) {
  return canBeSeen(element) && !isInert(element);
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

/** What a form's own checks say against the values that have kept its button from sending it, or "". */
function refusalOfValues(/** @type {number} */ key) {
  const button = elementOf(key);
  if (!button) return "";
  const refused = fieldsOfButton(button)
    .filter((field) => field.matches(":invalid,[aria-invalid=true],.is-invalid,.ng-invalid"))
    .slice(0, 3)
    .map((field) => {
      const name = field.getAttribute("name") || field.id || labelOf(field);
      const message = messageAt(/** @type {HTMLInputElement} */ (field)).slice(0, 120);
      return message ? `${name}: "${message}"` : name;
    });
  return refused.join(", ") || (button.matches(":disabled") ? "its button stays disabled" : "");
}

/** The steps that each element's own listeners answer to, and whether the document hears clicks for its parts. */
function findListeners() {
  /** @type {Map<Element, string[]>} */
  const heard = new Map();
  const listening = new AbortController();
  for (const root of knownRoots()) {
    const note = (/** @type {Event} */ event) =>
      heard.set(/** @type {Element} */ (event.target), /** @type {CustomEvent} */ (event).detail.split(","));
    root.addEventListener("uiqa-listens", note, { capture: true, signal: listening.signal });
  }
  const delegates = askClock("tellListeners") === true;
  listening.abort();
  // The root of a framework hears everything, on behalf of its parts.
  const roots = [...heard.keys()].filter(
    (element) => Number(heard.get(element)?.filter((verb) => verb !== "FILL").length) >= 5,
  );
  roots.forEach((root) => heard.delete(root));
  return { heard, delegates: delegates || roots.length > 0 };
}

/** What a listener makes clickable: its element, or the like parts of a list that has no controls. */
function clickableBy(/** @type {Element} */ element) {
  if (element.matches("html,body,form,label,svg *") || element.closest("a[href],button")) return [];
  if (element.querySelector(`${CLICKABLE},${FORM_FIELDS}`)) return element.matches("tr") ? [element] : [];
  const parts = childrenOf(element);
  return parts.length > 1 && parts.every((part) => part.localName === parts[0].localName) ? parts : [element];
}

/** A label whose hidden checkbox opens something by style alone. */
function isToggleLabel(/** @type {Element} */ element) {
  const box = element.localName === "label" ? /** @type {HTMLLabelElement} */ (element).control : null;
  return (
    box !== null && box.matches("[type=checkbox],[type=radio]") && !canBeSeen(box) && !box.closest("form")
  );
}

function hasButton(/** @type {Element} */ field) {
  return Boolean(formOf(field)?.querySelector(SUBMIT_BUTTONS));
}

/** What Offer.Form describes. */
function formRecordOf(/** @type {Element} */ button) {
  const fields = fieldsOfButton(button);
  const texts = fields.filter(
    (field) => TYPED_FIELDS.test(fieldTypeOf(field)) && !field.matches("[type=number]"),
  );
  // A later step of a flow may show again what an earlier one was given.
  const filled = texts.filter((field) => {
    const { value } = /** @type {HTMLInputElement} */ (field);
    return value && !value.includes("uiqa") && !madeUp.has(field);
  });
  return {
    fields: fields
      .map((field) => captionOf(field) || field.getAttribute("name") || fieldTypeOf(field))
      .slice(0, 50),
    firstText: texts.length > 0 ? keyOf(texts[0]) : 0,
    prefilled: filled.length > 0 && 2 * filled.length >= texts.length,
    entries: fields.filter((field) => !field.matches("[type=checkbox]")).length,
    inRow: rowOf(button) !== null,
  };
}

/**
 * What Offer.java describes.
 * @param {Element} element
 * @param {string} verb
 * @param {boolean} scripted
 * @param {boolean} listens whether it has a listener of its own
 */
function offerOf(element, verb, scripted, listens) {
  const purpose = verb === "CLICK" ? purposeOf(element) : "OTHER";
  const label =
    verb === "SCROLL" ? element.localName : labelOf(element) || (element.getAttribute("name") ?? "");
  const mayOpen = verb === "CLICK" && (purpose === "OTHER" || element.matches(DECLARED_TOGGLES));
  const holdsMenu =
    verb === "HOVER" &&
    [...element.querySelectorAll(`${CLICKABLE},${FORM_FIELDS}`)].some((inner) => !canBeSeen(inner));
  const suggests = verb === "FILL" && element.matches(SUGGESTING) && !hasButton(element);
  const certainty = mayOpen ? certaintyOf(element) : Number(holdsMenu || suggests);
  const opened = holdsMenu ? element : mayOpen && certainty > 0 ? openedBy(element) : null;
  const sends = purpose !== "OTHER" && purpose !== "LINK";
  const names = sends ? fieldsOfButton(element).map((field) => field.getAttribute("name") ?? "") : [];
  const behind = (opened?.textContent ?? names.join("")).replace(/\s+/g, "");
  const written = element.matches("a[href]") ? (element.getAttribute("href") ?? "") : "";
  return {
    key: keyOf(element),
    verb,
    purpose,
    component:
      verb === "SCROLL"
        ? location.pathname + location.hash
        : signatureOf(element).signature.replace(NUMBERED_ID, ""),
    label,
    icon: verb === "FILL" ? "" : iconWordsOf(element),
    destination: purpose === "LINK" ? written : "",
    framing: isFraming(element),
    certainty,
    behind: behind.slice(0, 200),
    scripted,
    acts:
      verb === "FILL"
        ? listens && !buttonOf(element)
        : !written.replace(/^#$|^javascript:.*/, "") ||
          (listens && URL.parse(written, element.baseURI)?.pathname === location.pathname),
    form: sends ? formRecordOf(element) : null,
  };
}

/** Whether a dialog's backdrop takes the clicks that are meant for an element. */
function blockedByLayer() {
  const layer = document.querySelector("dialog:modal") ?? veilElement();
  return (/** @type {Element} */ element) =>
    layer !== null &&
    !encloses(layer, element) &&
    !element.closest("dialog,[role$=dialog],[aria-modal=true]") &&
    !canBePressed(element);
}

/** What a user can do on the page now, in the order of the document. */
function findControls() {
  const elements = allElements("*");
  const { heard, delegates } = findListeners();
  const clicked = new Set(
    [...heard].filter(([, steps]) => steps.includes("CLICK")).map(([element]) => element),
  );
  const byListener = new Set([...clicked].flatMap(clickableBy));
  const byStyle = revealersOf(`${CLICKABLE},${FORM_FIELDS}`);
  const listens = askClock("habits")?.listens ?? [];
  const isBlocked = blockedByLayer();

  function verbsOf(/** @type {Element} */ element) {
    if (element.matches("html,body,[type=reset],option,svg :not(a)") || !isRendered(element)) return [];
    const rarer = [...(heard.get(element) ?? []), byStyle.get(element) ?? "CLICK"].filter(
      // A button that hears a double click only keeps it from counting.
      (verb) =>
        verb !== "CLICK" &&
        verb !== "FILL" &&
        !(verb === "DOUBLE_CLICK" && element.matches(BUTTONS) && fieldsOfButton(element).length > 0),
    );
    if (element.localName === "form") return rarer.filter((verb) => verb === "HOVER");
    if (element.matches(ENTERABLE)) return ["FILL", ...rarer.filter((verb) => verb === "FOCUS")];
    if (element.matches("textarea,form :is([type=checkbox],[type=radio])")) return [];
    const takesClicks =
      element.matches(`${CLICKABLE},${DECLARED_TOGGLES}`) ||
      byListener.has(element) ||
      (element.localName === "label" ? isToggleLabel(element) : pointsOnItsOwn(element));
    const takesFocus =
      !takesClicks &&
      element.matches("[tabindex],input") &&
      !element.querySelector(`${CLICKABLE},${FORM_FIELDS}`);
    const isWide = element.querySelectorAll("*").length > 200;
    return [
      ...(takesClicks ? ["CLICK"] : []),
      ...rarer.filter((verb) =>
        /PRESS|FOCUS/.test(verb) ? takesFocus || byStyle.has(element) : !isWide || byStyle.has(element),
      ),
    ];
  }

  // A form's button may wait for valid input.
  const isOff = (/** @type {Element} */ element) =>
    element.matches(":disabled,[aria-disabled=true]") &&
    (element.matches(ENTERABLE) || fieldsOfButton(element).length === 0);
  const isScripted = (/** @type {Element} */ element) =>
    !element.matches("a[href]") ||
    (!leadsNowhereNew(/** @type {HTMLAnchorElement} */ (element)) &&
      (delegates ||
        listens.includes("popstate") ||
        listens.includes("hashchange") ||
        lineageOf(element).some((part) => clicked.has(part))));
  const offers = elements
    .map((element) => ({ element, verbs: new Set(verbsOf(element)) }))
    .filter(({ element, verbs }) => verbs.size > 0 && !isOff(element))
    .filter(({ element }) => isOfferedToUsers(element) && !isBlocked(element))
    .slice(0, 1000)
    .flatMap(({ element, verbs }) =>
      [...verbs].map((verb) =>
        offerOf(element, verb, isScripted(element), heard.get(element)?.includes(verb) ?? false),
      ),
    );
  const watchesScrolling =
    listens.includes("scroll") || document.querySelector("[hx-trigger],turbo-frame[loading]");
  return [
    ...offers,
    ...(watchesScrolling ? mainScroller(elements) : []).map((box) => offerOf(box, "SCROLL", true, false)),
  ];
}
