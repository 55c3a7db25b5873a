/* exported meaningOf, isControl, destinationOf, isDismissible, offersMore, isHeldOpen, scrollsByScript */

const CONTROLS =
  "a[href],button,input:not([type=hidden]),select,textarea,summary,[role=button],[role=link],[role=tab],[role=menuitem],[role=checkbox],[role=radio],[role=switch],[role=combobox]";
const POPUPS =
  "dialog,[popover],[aria-modal=true],[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[role=tooltip]";
const GRAPHICS = new Set(["img", "svg", "canvas", "video", "object", "embed"]);

/** @type {[string, string][]} */
const TRAITS_BY_SELECTOR = [
  [
    "FIELD",
    "input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio]),select,textarea",
  ],
  ["DISABLED", ":disabled,[aria-disabled=true]"],
  ["HEADING", "h1,h2,h3,h4,h5,h6,[role=heading]"],
  ["LABEL", "label,legend,th"],
  ["NAV", "nav,[role=navigation],[role=menubar]"],
  ["BANNER", "header,[role=banner]"],
  ["FOOTER", "footer,[role=contentinfo]"],
  ["TRAIL", "[aria-label*=breadcrumb i],[aria-label*=pagination i],[class*=breadcrumb i],[class*=paginat i]"],
  ["POPUP", POPUPS],
  ["UNSPOKEN", "[aria-hidden=true],[inert]"],
  [
    "CAROUSEL",
    "marquee,[aria-roledescription=carousel i],[class*=carousel i],[class*=slider i],[class*=swiper i],[class*=slideshow i]",
  ],
  ["TABLE", "table"],
  ["FRAME", "iframe"],
  ["NOT_BODY_TEXT", "sup,sub,text,rt"],
];

function isControl(/** @type {Element} */ element) {
  return element.matches(CONTROLS);
}

/** Where a link leads. A link that leads nowhere by itself is known by its label. */
function destinationOf(/** @type {Element} */ link) {
  const written = link.getAttribute("href") ?? "";
  return /^(#!?|javascript:.*|)$/i.test(written.trim())
    ? `label:${labelOf(link)}`
    : String(/** @type {HTMLAnchorElement} */ (link).href);
}

/** Whether a control stands among other words on its line, which WCAG exempts from a least size. */
function standsInSentence(/** @type {Element} */ control) {
  for (
    let part = control;
    part.parentElement && getComputedStyle(part).display.startsWith("inline");
    part = part.parentElement
  ) {
    const isWords = (/** @type {Node} */ node) =>
      node !== part &&
      /\p{L}{2}/u.test(node.textContent ?? "") &&
      (node.nodeType === Node.TEXT_NODE ||
        (node.nodeType === Node.ELEMENT_NODE &&
          /** @type {Element} */ (node).matches("span,b,i,em,strong") &&
          !(/** @type {Element} */ (node).querySelector(CONTROLS))));
    if ([...part.parentElement.childNodes].some(isWords)) return true;
  }
  return false;
}

/** Whether a toggle says that it has opened the element. */
function isHeldOpen(/** @type {Element} */ element) {
  const id = element.getAttribute("id");
  const root = /** @type {Document} */ (element.getRootNode());
  return (
    element.matches("[aria-expanded=true] + *, details[open] > :not(summary)") ||
    (id !== null && root.querySelector(`[aria-expanded=true][aria-controls~="${CSS.escape(id)}"]`) !== null)
  );
}

/** Whether a box that clips its content comes with a scrollbar that a script draws. */
function scrollsByScript(/** @type {Element} */ box) {
  const parts =
    "[role=scrollbar],[class*=scroll i]:is([class*=bar i],[class*=rail i],[class*=tool i],[class*=thumb i]),[class*=rail-y]";
  const isTrack = (/** @type {Element} */ part) =>
    part !== box && part.matches(parts) && !part.textContent?.trim();
  return [box, box.parentElement].some(
    (holder) => holder !== null && holder.childElementCount < LONG_RUN && childrenOf(holder).some(isTrack),
  );
}

/** Whether a banner can be sent away, as a consent notice or a toast can. */
function isDismissible(/** @type {Element} */ banner) {
  const buttons = [...banner.querySelectorAll(CONTROLS)].filter(isRendered);
  const closes = (/** @type {Element} */ button) =>
    /^[×✕✖x]$|close|dismiss|accept|agree|got it|^ok/i.test(labelOf(button)) ||
    /close|dismiss/i.test(button.getAttribute("class") ?? "");
  return (
    buttons.length > 0 &&
    buttons.length < 8 &&
    (buttons.some(closes) || /cookie|consent/i.test(banner.textContent ?? ""))
  );
}

/** Whether a control says that it shows more. One in a script that we cannot read gets the benefit of the doubt. */
function isExpander(/** @type {Element} */ control) {
  const words = `${labelOf(control)} ${control.getAttribute("class")}`;
  const saysSo =
    /more|expand|toggle|read|show|mehr|weiter|plus|suite|m[áa]i?s\b|più|meer|więcej|…|[^\P{L}\p{Script=Latin}]/iu.test(
      words,
    );
  return control.matches("[aria-expanded]") || (control.matches("a,button,label,[role=button]") && saysSo);
}

/** Whether a tooltip or a control beside it offers the text that a box does not show. */
function offersMore(/** @type {Element} */ box, /** @type {boolean} */ shortened) {
  const hints =
    "[title]:not([title='']),[data-tooltip],[data-original-title],[data-bs-original-title],[aria-describedby],[aria-label]";
  if (
    shortened &&
    (box.matches(hints) ||
      box.querySelector(hints) ||
      box.parentElement?.closest("[title]:not([title=''])") ||
      box.closest(CONTROLS)?.matches(hints))
  )
    return true;
  const next = box.nextElementSibling;
  const beside = next?.childElementCount === 1 && !isControl(next) ? next.firstElementChild : next;
  return (
    (beside && isExpander(beside)) ||
    (box.id !== "" &&
      box.ownerDocument.querySelector(
        `[aria-controls~="${CSS.escape(String(box.id))}"][aria-expanded=false]`,
      ) !== null &&
      !box.querySelector("a[href]"))
  );
}

/** Kept until the element's attributes or children change. @type {WeakMap<Element, string[]>} */
const meanings = new WeakMap();

/** The traits that come from an element's markup, whatever its style. */
function meaningOf(/** @type {Element} */ element) {
  const known = meanings.get(element);
  if (known) return known;
  const traits = TRAITS_BY_SELECTOR.filter(([, selector]) => element.matches(selector)).map(
    ([trait]) => trait,
  );
  const tag = element.localName;
  if (isControl(element)) traits.push("CONTROL");
  if (element.matches("a[href],[role=link],button") && standsInSentence(element)) traits.push("IN_SENTENCE");
  if (GRAPHICS.has(tag)) {
    const named =
      tag === "img"
        ? element.getAttribute("alt") !== ""
        : tag !== "svg" || element.matches("[role=img],[aria-label],:has(>title)");
    traits.push(
      "GRAPHIC",
      ...(named && !element.matches("[role=presentation],[role=none],[aria-hidden=true]")
        ? ["MEANINGFUL"]
        : []),
    );
  } else if (!element.firstElementChild && !element.textContent?.trim()) {
    if (/^"[^\s"]/.test(getComputedStyle(element, "::before").content)) traits.push("ICON");
  }
  meanings.set(element, traits);
  return traits;
}
