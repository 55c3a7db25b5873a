/* exported knownLook, forgetLooks, refreshLooks */

/**
 * Reading styles costs far more than reading boxes, and between two breakpoints they hardly change.
 * @typedef {{ id: number, display: string, traits: Set<string>, textHeight: number, epoch: number }} KnownLook
 */

/** @type {WeakMap<Element, KnownLook>} */
const knownLooks = new WeakMap();
/** @type {Map<string, { id: number, traits: Set<string> }>} */
const lookIds = new Map();
/** Every distinct look of this document, by its id. @type {Look[]} */
const allLooks = [];
let lookEpoch = 0;
let lookConditions = "";

/** Elements whose subtree has to be read again. @type {Set<Node>} */
const restyled = new Set();

function noteMutations(/** @type {MutationRecord[]} */ records) {
  for (const { type, target, attributeName } of records) {
    const element = /** @type {Element} */ (target);
    if (element.localName === "head" || element.localName === "style") forgetLooks();
    // A new class may restyle siblings too. An inline style reaches further only when the element's own look changes.
    else if (type === "attributes" && attributeName !== "style")
      restyled.add(element.parentElement ?? element);
    else if (knownLooks.has(element)) /** @type {KnownLook} */ (knownLooks.get(element)).epoch = -1;
  }
}

const lookObserver = new MutationObserver(noteMutations);
lookObserver.observe(document, { subtree: true, childList: true, attributes: true });

function forgetLooks() {
  lookEpoch++;
}

/** Forgets what may have changed since the last measurement. */
function refreshLooks() {
  noteMutations(lookObserver.takeRecords());
  const conditions = matchingConditions();
  if (conditions === null || conditions !== lookConditions || knownRoots().length > 1) forgetLooks();
  lookConditions = conditions ?? "";
}

/**
 * @param {Element} element
 * @param {boolean} stale whether to read it again in any case
 * @returns {KnownLook}
 */
function knownLook(element, stale) {
  const known = knownLooks.get(element);
  if (known && !stale && known.epoch === lookEpoch) return known;
  const style = getComputedStyle(element);
  const display = style.contentVisibility === "hidden" ? "none" : style.display;
  let shared = { id: -1, traits: new Set() };
  if (display !== "none" && display !== "contents") {
    const look = lookOf(element, style);
    const text = JSON.stringify(look);
    shared = lookIds.get(text) ?? { id: allLooks.push(look) - 1, traits: new Set(look.traits) };
    lookIds.set(text, shared);
  }
  if (known && known.id !== shared.id) restyled.add(element);
  const fresh = { ...shared, display, textHeight: 0, epoch: lookEpoch };
  knownLooks.set(element, fresh);
  return fresh;
}
