/* exported certaintyOf, revealersOf */

/** Controls that say that they open something. */
const DECLARED_TOGGLES =
  "details:not([open])>summary,[aria-expanded=false],[aria-haspopup]:not([aria-haspopup=false],[aria-expanded=true]),[role=tab]:not([aria-selected=true]),[popovertarget],[commandfor]";
const TOGGLE_ATTRIBUTES = /^(collapse|dropdown|tab|pill|modal|offcanvas)$/;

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

/** @type {WeakMap<CSSStyleSheet, { verb: string, owner: string, shown: string }[]>} */
const revealingRules = new WeakMap();

/** The rules of a sheet that show one element while another is hovered or has the focus. */
function rulesThatReveal(/** @type {CSSStyleSheet} */ sheet) {
  const known = revealingRules.get(sheet);
  if (known) return known;
  /** @type {{ verb: string, owner: string, shown: string }[]} */
  const found = [];
  /** @type {CSSRule[]} */
  let rules = [];
  try {
    rules = [...sheet.cssRules];
  } catch {
    // A sheet of another origin cannot be read.
  }
  for (const rule of rules) {
    const { selectorText, style, cssRules } = /** @type {CSSStyleRule} */ (rule);
    if (!selectorText) rules.push(...(cssRules ?? []));
    if (!selectorText || !/:hover|:focus/.test(selectorText)) continue;
    if (!(style.display || style.visibility || style.opacity || style.maxHeight || style.left)) continue;
    for (const selector of selectorText.split(",")) {
      const [, owner, state, rest] =
        /^\s*([^(]+):(hover|focus-within|focus)([\s>+~].*\S)/.exec(selector) ?? [];
      if (owner && isSelector(owner + rest))
        found.push({ verb: state === "hover" ? "HOVER" : "FOCUS", owner, shown: owner + rest });
    }
  }
  revealingRules.set(sheet, found);
  return found;
}

/**
 * The elements that bring up hidden controls by style alone, each with the step that does it.
 * @param {string} controls a selector
 */
function revealersOf(controls) {
  /** @type {Map<Element, string>} */
  const found = new Map();
  for (const root of knownRoots()) {
    for (const { verb, owner, shown } of [...root.styleSheets].flatMap(rulesThatReveal)) {
      for (const hidden of root.querySelectorAll(shown)) {
        // A lone link, such as a heading's anchor, is on the map without being seen.
        const inner = [hidden, ...hidden.querySelectorAll(controls)].filter((part) => part.matches(controls));
        if (inner.length < (inner[0]?.matches("a[href]:not([href='#'])") ? 2 : 1) || canBeSeen(hidden))
          continue;
        const before = hidden.previousElementSibling;
        const holder = before?.matches(owner) ? before : hidden.parentElement?.closest(owner);
        const target =
          verb === "FOCUS" && holder ? (holder.querySelector(`${controls},[tabindex]`) ?? holder) : holder;
        if (target && found.get(target) !== "HOVER") found.set(target, verb);
      }
    }
  }
  return found;
}
