/* exported knownLook, forgetLooks, refreshLooks */

/**
 * Reading styles costs far more than reading boxes, and from one width to the next they hardly change.
 * @typedef {object} KnownLook
 * @property {number} id
 * @property {string} display
 * @property {Set<string>} traits
 * @property {string} legacy what its children inherit
 * @property {string} heritage its parent's legacy when it was read
 * @property {number} textHeight
 * @property {number} epoch
 */

/** @type {WeakMap<Element, KnownLook>} */
const knownLooks = new WeakMap();
/** @type {Map<string, { id: number, traits: Set<string> }>} */
const lookIds = new Map();
/** Every distinct look of this document, by its id. @type {Look[]} */
const allLooks = [];
let lookEpoch = 0;

/** Elements whose whole subtree has to be read again. @type {Set<Element>} */
const restyled = new Set();

function forgetLook(/** @type {Element} */ element) {
  const known = knownLooks.get(element);
  if (known) known.epoch = -1;
}

function forgetLooks() {
  lookEpoch++;
}

function noteMutations(/** @type {MutationRecord[]} */ records) {
  for (const { type, target, attributeName } of records) {
    const element = /** @type {Element} */ (target);
    meanings.delete(element);
    if (element.localName === "head" || element.localName === "style") forgetLooks();
    else if (attributeName === "style" && element.getAttribute("style")?.includes("--"))
      restyled.add(element);
    // A new class may restyle the siblings too.
    else if (type === "attributes" && attributeName !== "style" && !element.closest("svg,canvas"))
      restyled.add(element.parentElement ?? element);
    else forgetLook(element);
  }
}

const lookObserver = new MutationObserver(noteMutations);
lookObserver.observe(document, { subtree: true, childList: true, attributes: true });

/** Forgets what may have changed since the last measurement. */
function refreshLooks() {
  noteMutations(lookObserver.takeRecords());
  const selectors = newlyStyled();
  if (selectors === null) forgetLooks();
  else if (selectors) document.querySelectorAll(selectors).forEach(forgetLook);
  for (const element of restyled) [element, ...element.querySelectorAll("*")].forEach(forgetLook);
  restyled.clear();
  knownRoots().slice(1).forEach(forgetInnerRoot);
}

/** A frame or a shadow root has changes and queries of its own. A shadow root also styles its host and what it slots. */
function forgetInnerRoot(/** @type {Document | ShadowRoot} */ root) {
  root.querySelectorAll("*").forEach(forgetLook);
  if ("host" in root) [root.host, ...root.host.children].forEach(forgetLook);
}

/**
 * @param {Element} element
 * @param {string} heritage
 * @returns {KnownLook}
 */
function knownLook(element, heritage) {
  const known = knownLooks.get(element);
  if (known?.epoch === lookEpoch && known.heritage === heritage) return known;
  const style = getComputedStyle(element);
  const display = style.contentVisibility === "hidden" ? "none" : style.display;
  let shared = { id: -1, traits: new Set() };
  let legacy = `${heritage} ${display === "contents" ? style.font + style.visibility : ""}`;
  if (display !== "none" && display !== "contents") {
    const look = lookOf(element, style);
    const text = `${look.traits} ${look.z} ${look.fontSize} ${look.lineHeight} ${look.borders} ${look.fill}`;
    shared = lookIds.get(text) ?? { id: allLooks.push(look) - 1, traits: new Set(look.traits) };
    lookIds.set(text, shared);
    legacy = `${display} ${look.fontSize} ${look.lineHeight} ${shared.traits.has("INVISIBLE")} ${shared.traits.has("NO_INK")}`;
  }
  const fresh = {
    id: shared.id,
    traits: shared.traits,
    display,
    legacy,
    heritage,
    textHeight: 0,
    epoch: lookEpoch,
  };
  knownLooks.set(element, fresh);
  return fresh;
}
