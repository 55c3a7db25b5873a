/* exported mark, unmark, setHidden, maskAll */

/** @typedef {{ left: number, top: number, right: number, bottom: number }} Area */

/** @type {HTMLElement | null} */
let marks = null;
/** @type {Map<Element, number>} */
const scrolledFrom = new Map();

/** Scrolls as a user could, so that a height within an element comes to the middle of the viewport. */
function scrollWithin(/** @type {Element} */ element, /** @type {number} */ down) {
  const target = () => boxOf(element).top + down;
  for (let above = /** @type {Element | null} */ (element); above; above = parentOf(above)) {
    const style = getComputedStyle(above);
    const isRoot = above === above.ownerDocument.documentElement;
    if (isRoot || (above !== element && /auto|scroll/.test(style.overflowY))) {
      const scroller = isRoot ? (above.ownerDocument.scrollingElement ?? above) : above;
      const top = isRoot ? frameOffset(above).y : boxOf(above).top;
      const offset = target() - top;
      if (offset < 0 || offset > scroller.clientHeight * 0.55) {
        if (!scrolledFrom.has(scroller)) scrolledFrom.set(scroller, scroller.scrollTop);
        scroller.scrollBy({ top: offset - scroller.clientHeight / 2, behavior: "instant" });
      }
    }
    if (style.position === "fixed") return;
  }
}

/**
 * Scrolls to a fault and outlines it. Gives the spot's place in the document, and the viewport's.
 * @param {{ subject: number, other: number, anchor: number, spot: Area | null, colour: string, beyond: number }} what
 *   `spot` is relative to the anchor's box. `beyond` is how far to shade past the viewport's edge, to the left if negative
 */
function mark({ subject, other, anchor, spot, colour, beyond }) {
  const [culprit, counterpart, anchored] = [subject, other, anchor].map((key) =>
    key ? elementOf(key) : null,
  );
  const base =
    [anchored, culprit].find((element) => element && isRendered(element)) ?? document.documentElement;
  const size = boxOf(base);
  const within = spot ?? { left: 0, top: 0, right: size.width, bottom: Math.min(size.height, 240) };
  scrollWithin(base, (within.top + Math.min(within.bottom, within.top + 300)) / 2);
  const origin = boxOf(base);
  const area = {
    left: origin.x + within.left,
    top: origin.y + within.top,
    right: origin.x + within.right,
    bottom: origin.y + within.bottom,
  };
  const {
    clientWidth: width,
    clientHeight: height,
    scrollWidth,
  } = document.scrollingElement ?? document.documentElement;
  // A right-to-left page starts at its right edge, but pictures and a phone's viewport start at its far left.
  const rightToLeft = getComputedStyle(document.body ?? document.documentElement).direction === "rtl";
  const shift = rightToLeft ? innerWidth - width : 0;
  const pictureX = scrollX + (rightToLeft ? Math.max(0, scrollWidth - innerWidth) : 0);
  const [start, end] = [shift + Math.min(0, beyond), shift + width + Math.max(0, beyond)];

  const layer = document.createElement("uiqa-marks");
  layer.style.cssText = `all: initial; position: absolute; left: ${scrollX + start - shift}px; top: ${scrollY}px; width: ${end - start}px; height: ${height}px; overflow: hidden; pointer-events: none`;
  /** Keeps an outline inside the picture, so that something wholly off screen still leaves a mark at the edge. */
  const draw = (/** @type {Area} */ box, /** @type {string} */ paint, /** @type {number} */ margin) => {
    const left = Math.min(Math.max(box.left - margin, start), end - 8);
    const right = Math.max(Math.min(box.right + margin, end), left + 8);
    const shape = layer.appendChild(document.createElement("uiqa-mark"));
    shape.style.cssText = `all: initial; position: absolute; box-sizing: border-box; left: ${left - start}px; top: ${box.top - margin}px; width: ${right - left}px; height: ${box.bottom - box.top + 2 * margin}px; ${paint}`;
  };
  if (colour) {
    if (beyond)
      draw(
        { left: beyond < 0 ? start : shift + width, right: beyond < 0 ? shift : end, top: 0, bottom: height },
        `background: #1118; opacity: 0.45; border-${beyond < 0 ? "right" : "left"}: 3px dashed #000`,
        0,
      );
    if (counterpart && isRendered(counterpart)) draw(boxOf(counterpart), "border: 2px dashed #1d4ed8", 2);
    if (spot && !beyond) draw(area, "background: #facc1555", 2);
    if (culprit && isRendered(culprit)) draw(boxOf(culprit), `border: 3px solid ${colour}`, 3);
    // The top layer lies above every z-index and every open dialog.
    layer.popover = "manual";
    marks = document.documentElement.appendChild(layer);
    layer.showPopover();
  }
  /** @type {(box: Area) => Area} */
  const inDocument = (box) => ({
    left: box.left + pictureX,
    top: box.top + scrollY,
    right: box.right + pictureX,
    bottom: box.bottom + scrollY,
  });
  return { spot: inDocument(area), view: inDocument({ left: start, top: 0, right: end, bottom: height }) };
}

function unmark() {
  marks?.remove();
  scrolledFrom.forEach((top, scroller) => scroller.scrollTo({ top, behavior: "instant" }));
  scrolledFrom.clear();
}

/** @type {Animation[]} */
let hiding = [];

/** Takes just these elements out of the picture, without changing the layout or their attributes. */
function setHidden(/** @type {number[]} */ keys) {
  hiding.forEach((animation) => animation.cancel());
  hiding = keys.flatMap((key) => elementOf(key)?.animate({ opacity: 0 }, { fill: "forwards" }) ?? []);
}

/** Takes what changes by itself, such as a clock, out of a stored screenshot. */
function maskAll(/** @type {string[]} */ selectors) {
  selectors.flatMap(allElements).forEach((element) => element.animate({ opacity: 0 }, { fill: "forwards" }));
}
