/* exported buttonsOf, roleOfButton */

/** @typedef {{ container: string, next: string, back: string, skip: string }} NamedParts */

/** What a control does in a guide, by the user's selectors, then its label, then its classes and its icon. */
function roleOfButton(/** @type {Element} */ control, /** @type {NamedParts} */ named) {
  const isNamed = (/** @type {string} */ selector) =>
    selector && selectorsAround(control, [selector]).length > 0;
  const label = spokenLabelOf(control);
  const says = (/** @type {RegExp} */ words) => label.length <= 40 && words.test(label);
  if (isNamed(named.back)) return "BACK";
  if (isNamed(named.skip)) return "LEAVE";
  if (isNamed(named.next)) return says(SAYS.finish) ? "FINISH" : "NEXT";
  if (isLinkAway(control) || control.matches("[role=tab],[role=radio],[role=option],[role=checkbox]"))
    return "OTHER";
  if (says(SAYS.later)) return "LATER";
  if (says(SAYS.leave) || /^[×✕✖✗╳⨯xX]$/.test(label)) return "LEAVE";
  if (says(SAYS.back) || /^[←‹«<]$/.test(label)) return "BACK";
  if (says(SAYS.finish)) return "FINISH";
  if (says(SAYS.next) || /^[→›»>]$/.test(label)) return "NEXT";
  const hints = [control, ...control.querySelectorAll("i,svg,span")].map(hintsOf).join(" ");
  if (/\b(close|skip|dismiss|cancel|times|xmark)/.test(hints)) return "LEAVE";
  if (/\b(prev|back(button)?\b)/.test(hints)) return "BACK";
  if (/\b(done|finish)/.test(hints)) return "FINISH";
  return /\bnext/.test(hints) ? "NEXT" : "OTHER";
}

/** Whether a small control with no words sits in a top corner of a card, as a close button does. */
function isInCorner(/** @type {Element} */ control, /** @type {Element} */ card) {
  const [small, large] = [boxOf(control), boxOf(card)];
  return (
    !/\p{L}/u.test(textIn(control)) &&
    Math.max(small.width, small.height) <= 56 &&
    small.top - large.top < 32 &&
    Math.min(small.left - large.left, large.right - small.right) < 32
  );
}

/** How much a control looks like the one that its card wants pressed. */
function prominenceOf(/** @type {Element} */ control) {
  const [red, green, blue, alpha = 1] = (
    getComputedStyle(control).backgroundColor.match(/[\d.]+/g) ?? []
  ).map(Number);
  const filled = alpha > 0.5 && Math.min(red, green, blue) < 160;
  return (
    (/\bprimary\b/.test(hintsOf(control)) ? 2 : 0) +
    (filled ? 2 : 0) +
    (control.matches("button,input,[role=button]") ? 1 : 0) +
    (control.matches("form :is([type=submit],button:not([type]))") ? 1 : 0)
  );
}

/** A carousel or a pager in the page has steps of its own. In a dialog, its steps are the dialog's. */
function isInSlideShow(/** @type {Element} */ part, /** @type {Element} */ card) {
  const show = part.closest(
    "[aria-roledescription=carousel],[class*=carousel i],[class*=swiper i],[class*=slick i],[class*=slideshow i],[class*=paginat i],[class*=pager i]",
  );
  return show !== null && !wrappersOf(card).some(isFloating) && !/\b(onboard|welcome)/.test(hintsOf(show));
}

/** What CardButton.java describes, in the order of the document. */
function buttonsOf(/** @type {Element} */ card, /** @type {NamedParts} */ named) {
  const selectors = [named.next, named.back, named.skip].filter(Boolean);
  const beyond = selectors.flatMap(allElements).filter(sightWithin(card));
  return [...new Set([...controlsShownIn(card), ...beyond])]
    .filter((control) => !isLinkAway(control) && !isInSlideShow(control, card))
    .slice(0, 60)
    .map((control) => {
      const role = roleOfButton(control, named);
      const label = spokenLabelOf(control);
      return {
        key: keyOf(control),
        role: role === "OTHER" && isInCorner(control, card) ? "LEAVE" : role,
        label: labelOf(control),
        onward: role === "NEXT" && !SAYS.start.test(label),
        named: /[\p{L}\p{N}×]/u.test(label),
        enabled:
          !control.matches(":disabled,[aria-disabled=true]") &&
          !/\bdisabled\b/.test(hintsOf(control).replace(/disabled:\S*/g, "")),
        tabbable:
          /** @type {HTMLElement} */ (control).tabIndex >= 0 && !control.matches("a:not([href],[tabindex])"),
        area: areaOf(control),
        prominence: prominenceOf(control),
        answer: SAYS.decline.test(label)
          ? "DECLINE"
          : SAYS.accept.test(label) || SAYS.yes.test(label)
            ? "AGREE"
            : "NONE",
      };
    });
}
