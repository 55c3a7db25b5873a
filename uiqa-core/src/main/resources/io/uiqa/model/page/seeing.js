/* exported pressPointOf, isRendered, canBeSeen, seenAmong,  canBePressed, isInert, coversAt, veilElement */

// Whether a person can see an element, and whether they can press it. No other script asks the browser that.

/**
 * What a box does to all that is drawn inside it.
 * @typedef {object} Enclosure
 * @property {string} position
 * @property {boolean} anchors whether absolute positions count from it
 * @property {boolean} conceals whether it shows nothing at all
 * @property {string} across its overflow
 * @property {string} down
 * @property {DOMRect | null} box null where nothing is cut off
 */

/**
 * Whether the page has it switched on. It may yet be transparent, tiny or out of reach, as the input of a styled
 * checkbox is, so this does not say that it can be seen.
 */
function isRendered(/** @type {Element} */ element) {
  return element.checkVisibility({ visibilityProperty: true });
}

function opacityOf(/** @type {string} */ colour) {
  const alpha = /^rgba\(.*,\s*([\d.]+)\)$|\/\s*([\d.]+)\)$/.exec(colour);
  return alpha ? Number(alpha[1] ?? alpha[2]) : 1;
}

/** The usual ways to show something to screen readers alone. */
function isClippedAway(/** @type {CSSStyleDeclaration} */ style) {
  return (
    (/absolute|fixed/.test(style.position) && /^rect\(([01]px,? ?){4}\)$/.test(style.clip)) ||
    /^(inset\((50|100)%\)|circle\(0(px|%))/.test(style.clipPath)
  );
}

/** The overflow of the root, or else of the body, belongs to the viewport and clips nothing itself. */
function overflowSource(/** @type {Document} */ page) {
  return getComputedStyle(page.documentElement).overflow === "visible" && page.body
    ? page.body
    : page.documentElement;
}

function hasSize(/** @type {Element} */ element) {
  const box = element.getBoundingClientRect();
  return box.width > 1 && box.height > 1;
}

/** @returns {Enclosure} */
function enclosureOf(/** @type {Element} */ element) {
  const style = getComputedStyle(element);
  const isFrame = frameDocument(element) !== null;
  const cuts =
    style.overflow !== "visible" &&
    !/^(inline|contents)$/.test(style.display) &&
    element !== overflowSource(element.ownerDocument);
  return {
    position: style.position,
    anchors: isFrame || style.position !== "static" || style.transform !== "none",
    conceals:
      isClippedAway(style) ||
      (isFrame && !element.checkVisibility({ opacityProperty: true, visibilityProperty: true })),
    across: isFrame ? "auto" : style.overflowX,
    down: isFrame ? "auto" : style.overflowY,
    box: isFrame || cuts ? boxOf(element) : null,
  };
}

/**
 * Gives a function for whether an element can be seen. It reads each ancestor once, and so holds
 * only until the page changes.
 */
function sightFinder() {
  /** @type {Map<Element, Enclosure>} */
  const known = new Map();
  const root = document.documentElement;
  const locked = /hidden|clip/.test(getComputedStyle(overflowSource(document)).overflowX);
  const mirrored = getComputedStyle(document.body ?? root).direction === "rtl";
  const { clientWidth, scrollWidth } = root;

  return (/** @type {Element} */ element) => {
    if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
    const part = hasSize(element) ? element : childrenOf(element).find(hasSize);
    const style = getComputedStyle(element);
    if (!part || isClippedAway(style)) return false;
    let { left, right, top, bottom } = boxOf(part);
    let position = style.position;
    // Scrolling brings anything in a box to where that box is.
    const scrolls = (/** @type {string} */ overflow) => /auto|scroll/.test(overflow);
    for (let above = parentOf(element); above && above !== root; above = parentOf(above)) {
      const around = known.get(above) ?? enclosureOf(above);
      known.set(above, around);
      if (position === "fixed" ? !frameDocument(above) : position === "absolute" && !around.anchors) continue;
      if (around.conceals) return false;
      position = around.position;
      const { box, across, down } = around;
      if (!box) continue;
      if (scrolls(across)) [left, right] = [box.left, box.right];
      else if (across !== "visible") [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
      if (scrolls(down)) [top, bottom] = [box.top, box.bottom];
      else if (down !== "visible") [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
    }
    const moves = position !== "fixed";
    const spare = moves && !locked ? scrollWidth - clientWidth : 0;
    const start = (mirrored ? -spare : 0) - (moves ? scrollX : 0);
    [left, right] = [Math.max(left, start), Math.min(right, start + clientWidth + spare)];
    [top, bottom] = moves
      ? [Math.max(top, -scrollY), bottom]
      : [Math.max(top, 0), Math.min(bottom, innerHeight)];
    return right - left > 1 && bottom - top > 1;
  };
}

/** Whether a person can get to see some of an element, if need be by scrolling or by closing what lies over it. */
function canBeSeen(/** @type {Element} */ element) {
  return isRendered(element) && sightFinder()(element);
}

/**
 * Those that `canBeSeen`, in much less time than it takes to ask for each.
 * @template {Element} T
 * @param {T[]} elements
 */
function seenAmong(elements) {
  return elements.filter(sightFinder());
}

/** The points of the viewport at which an element is tried. The middle of a link that wraps may lie beside it. */
function pointsWithin(/** @type {Element} */ element) {
  const offset = frameOffset(element);
  /** @type {(box: DOMRect, across: number, down: number) => { x: number, y: number }} */
  const pointIn = (box, across, down) => ({
    x: offset.x + box.x + box.width * across,
    y: offset.y + box.y + box.height * down,
  });
  const lines = [...element.getClientRects()];
  return [
    ...[element, ...childrenOf(element).slice(0, 3)].flatMap((part) => {
      const box = part.getBoundingClientRect();
      return [pointIn(box, 0.5, 0.5), pointIn(box, 0.15, 0.25), pointIn(box, 0.85, 0.75)];
    }),
    ...(lines.length > 1 ? [pointIn(lines[0], 0.5, 0.5)] : []),
  ];
}

/** The innermost element that a click at a point of the viewport would hit. */
function elementAt(/** @type {number} */ x, /** @type {number} */ y) {
  let hit = document.elementFromPoint(x, y);
  while (hit) {
    const frame = frameDocument(hit)?.documentElement;
    const offset = frameOffset(frame ?? hit);
    /** @type {Element | null | undefined} */
    const inner = (frame?.ownerDocument ?? hit.shadowRoot)?.elementFromPoint(x - offset.x, y - offset.y);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  return hit;
}

/**
 * The opaque boxes that are painted over an element at a point of the viewport.
 * @param {Element} element
 * @param {number} x
 * @param {number} y
 */
function coversAt(element, x, y) {
  const hit = elementAt(x, y);
  if (!hit || encloses(element, hit)) return [];
  const offset = frameOffset(element);
  const stack = /** @type {Document} */ (element.getRootNode()).elementsFromPoint(x - offset.x, y - offset.y);
  const depth = stack.findIndex((one) => encloses(element, one));
  // Hit testing cannot tell what lies over something that lets clicks through.
  if (depth < 0 && getComputedStyle(element).pointerEvents === "none") return [];
  return [...lineageOf(hit), ...stack.slice(0, Math.max(0, depth))].filter((cover) => {
    if (encloses(cover, element)) return false;
    const { left, right, top, bottom } = boxOf(cover);
    const opacity = lineageOf(cover).reduce(
      (all, part) => all * Number(getComputedStyle(part).opacity),
      opacityOf(getComputedStyle(cover).backgroundColor),
    );
    return opacity > 0.95 && x >= left && x <= right && y >= top && y <= bottom;
  });
}

/** A point of the viewport at which a click would reach an element. */
function pointOn(/** @type {Element} */ element) {
  return pointsWithin(element).find(({ x, y }) => encloses(element, elementAt(x, y))) ?? null;
}

/** Whether a click on an element would reach it, as the page is scrolled now. */
function canBePressed(/** @type {Element} */ element) {
  return pointOn(element) !== null;
}

/** Whether the markup keeps it from being pressed, wherever the page is scrolled to. */
function isInert(/** @type {Element} */ element) {
  return nearestAround(element, "[inert]") !== null;
}

/** What lies over nearly all of the viewport, and does not scroll with the page. */
function veilElement() {
  const { innerWidth: width, innerHeight: height } = window;
  const covers = (/** @type {Element} */ element) => {
    const box = element.getBoundingClientRect();
    return (
      box.width >= 0.9 * width &&
      box.height >= 0.9 * height &&
      /fixed|absolute/.test(getComputedStyle(element).position)
    );
  };
  for (const x of [width - 4, 4]) {
    const [top, ...below] = document.elementsFromPoint(x, height - 4);
    // The shell of an app covers the viewport too, but nothing that is not its own.
    const hasPageBelow = () =>
      childrenOf(document.body).length > 1 ||
      below.some((other) => !other.contains(top)) ||
      !top.firstElementChild;
    if (top && !top.matches("html,body") && covers(top) && hasPageBelow()) return top;
  }
  return null;
}

/** Brings an element into view, and gives where to press it, if anywhere, and what would be hit. */
function pressPointOf(/** @type {Element} */ element) {
  if (!canBePressed(element))
    element.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
  const point = pointOn(element);
  return { point, hit: (point && elementAt(point.x, point.y)) ?? element };
}
