/* exported knownRoots, findRoots, elementOf, keyTarget, idlePoints, allElements, isMatch */
/* exported lineageOf, nearestAround, drawnElementsIn, childrenOf, encloses, boxOf */

/** @type {WeakMap<Element, number>} */
const keys = new WeakMap();
/** @type {Map<number, Element>} */
const elementsByKey = new Map();
/** @type {(Document | ShadowRoot)[]} */
let roots = [document];

/** The document of a frame, where it is of the same origin. */
function frameDocument(/** @type {Element} */ element) {
  return /^i?frame$/.test(element.localName)
    ? /** @type {HTMLIFrameElement} */ (element).contentDocument
    : null;
}

/** Looks again for the open shadow roots and same-origin frames. */
function findRoots() {
  roots = [document];
  for (const root of roots) {
    for (const element of root.querySelectorAll("*")) {
      const inner = element.shadowRoot ?? frameDocument(element);
      if (inner) roots.push(inner);
    }
  }
  return roots;
}

function knownRoots() {
  return roots;
}

/**
 * What a selector names in some trees. Each `>>>` steps into a shadow root or frame.
 * @param {string} selector
 * @param {ParentNode[]} trees
 */
function matchesIn(selector, trees) {
  /** @type {Element[]} */
  let found = [];
  for (const [at, step] of selector.split(">>>").entries()) {
    if (at > 0) trees = found.flatMap((host) => host.shadowRoot ?? frameDocument(host) ?? []);
    found = trees.flatMap((tree) => [...tree.querySelectorAll(step)]);
  }
  return found;
}

/** What a selector names, wherever it begins: also inside shadow roots and same-origin frames. */
function allElements(/** @type {string} */ selector) {
  return matchesIn(selector, findRoots());
}

/** Whether an element is among `allElements` of a selector. */
function isMatch(/** @type {Element} */ element, /** @type {string} */ selector) {
  /** @type {Element | null} */
  let part = element;
  for (const step of selector.split(">>>").reverse()) {
    if (!part?.matches(step)) return false;
    part = hostOf(part);
  }
  return true;
}

/** The shadow host or frame whose tree holds a node. */
function hostOf(/** @type {Node} */ node) {
  const root = /** @type {Document & { host?: Element }} */ (node.getRootNode());
  return root.nodeType === Node.DOCUMENT_NODE
    ? root === document
      ? null
      : (root.defaultView?.frameElement ?? null)
    : (root.host ?? null);
}

/**
 * The parent as the page is drawn: through slots, shadow roots and frames.
 * @param {Element} element
 * @returns {Element | null}
 */
function parentOf(element) {
  return element.assignedSlot ?? element.parentElement ?? hostOf(element);
}

/** A form's own `children` is shadowed by a field of that name. */
function childrenOf(/** @type {ParentNode} */ parent) {
  const children = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  return children;
}

/** An element and its ancestors, from the inside out. */
function lineageOf(/** @type {Element} */ element) {
  const line = [];
  for (let part = /** @type {Element | null} */ (element); part; part = parentOf(part)) line.push(part);
  return line;
}

/**
 * The nearest element that matches, at or around another as the page is drawn.
 * @param {Element | null} element
 * @param {string} selector
 */
function nearestAround(element, selector) {
  while (element && !element.matches(selector)) element = parentOf(element);
  return element;
}

/**
 * The child nodes as the page is drawn: those of a shadow root, of a frame, or that a slot is given.
 * @param {Element} element
 * @returns {Node[]}
 */
function drawnNodesOf(element) {
  const slotted =
    element.localName === "slot" ? /** @type {HTMLSlotElement} */ (element).assignedNodes() : [];
  if (slotted.length > 0) return slotted;
  const nodes = [];
  const parent = element.shadowRoot ?? frameDocument(element) ?? element;
  for (let node = parent.firstChild; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** An element and all that is drawn inside it, in that order. */
function drawnElementsIn(/** @type {Element} */ top) {
  const found = [];
  for (const waiting = [top]; waiting.length > 0;) {
    const element = /** @type {Element} */ (waiting.pop());
    found.push(element);
    for (const node of drawnNodesOf(element).reverse())
      if (node.nodeType === Node.ELEMENT_NODE) waiting.push(/** @type {Element} */ (node));
  }
  return found;
}

/** Whether `inner` is `outer` or drawn inside it. */
function encloses(/** @type {Element} */ outer, /** @type {Element | null} */ inner) {
  while (inner && inner !== outer) inner = parentOf(inner);
  return inner === outer;
}

/**
 * A number for an element. It comes from the element's place in the tree, so it is the same after a
 * reload, and for an element that a script has drawn anew.
 * @param {Element} element
 * @returns {number}
 */
function keyOf(element) {
  const known = keys.get(element);
  if (known !== undefined) return known;
  const parent = element.parentElement ?? hostOf(element);
  const base = (parent ? keyOf(parent) : 1) + (element.parentElement ? 0 : 7);
  /** @type {Map<string, number>} */
  const counts = new Map();
  // All siblings at once, which keeps a long table linear.
  for (
    let sibling = element.parentNode?.firstElementChild ?? /** @type {Element | null} */ (element);
    sibling;
    sibling = sibling.nextElementSibling
  ) {
    const tag = sibling.localName;
    let key = (counts.get(tag) ?? 0) + 1;
    counts.set(tag, key);
    if (keys.has(sibling)) continue;
    key = Math.imul(base, 0x9e3779b1) + Math.imul(key, 0x85ebca6b);
    for (let at = 0; at < tag.length; at++)
      key = Math.imul(key ^ (key >>> 15) ^ tag.charCodeAt(at), 0x2c1b3c6d);
    key = key >>> 1 || 1;
    while (elementsByKey.get(key)?.isConnected) key = (key + 1) & 0x7fffffff || 1;
    keys.set(sibling, key);
    elementsByKey.set(key, sibling);
  }
  return keys.get(element) ?? 0;
}

function elementOf(/** @type {number} */ key) {
  if (!elementsByKey.get(key)?.isConnected) allElements("*").forEach(keyOf);
  const element = elementsByKey.get(key);
  return element?.isConnected ? element : null;
}

/** Where an element's frame starts in the top viewport. */
function frameOffset(/** @type {Element} */ element) {
  let [x, y] = [0, 0];
  for (let inner = element; inner.ownerDocument !== document;) {
    const frame = inner.ownerDocument.defaultView?.frameElement;
    if (!frame) break;
    const box = frame.getBoundingClientRect();
    const style = getComputedStyle(frame);
    x += box.x + frame.clientLeft + parseFloat(style.paddingLeft);
    y += box.y + frame.clientTop + parseFloat(style.paddingTop);
    inner = frame;
  }
  return { x, y };
}

/** An element's box in the top viewport. */
function boxOf(/** @type {Element} */ element) {
  const box = element.getBoundingClientRect();
  const offset = frameOffset(element);
  return new DOMRect(box.x + offset.x, box.y + offset.y, box.width, box.height);
}

/** The element that keys go to, also inside shadow roots and same-origin frames. */
function keyTarget() {
  let focused = document.activeElement;
  for (let inner; focused && (inner = (focused.shadowRoot ?? frameDocument(focused))?.activeElement);)
    focused = inner;
  return focused;
}

/** Corners of the viewport where there is nothing to use. */
function idlePoints() {
  const { clientWidth: width, clientHeight: height } = document.scrollingElement ?? document.documentElement;
  return [
    { x: width - 3, y: height - 3 },
    { x: 3, y: height - 3 },
  ].filter(({ x, y }) => {
    const hit = elementAt(x, y);
    return (
      hit &&
      !hit.closest("a,button,input,select,textarea,label,summary,[role=button],[role=menuitem]") &&
      (getComputedStyle(hit).cursor !== "pointer" || !hit.textContent?.trim())
    );
  });
}
