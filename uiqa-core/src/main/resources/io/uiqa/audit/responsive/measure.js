/* exported measure */

/** Of more children than this, only a sample is measured. */
const LONG_RUN = 300;
/** @type {WeakMap<Element, { count: number, sample: Element[] }>} */
const samples = new WeakMap();

/** The first and last of a long run of children, and those most likely to break: the longest, and each other kind. */
function sampleOf(/** @type {Element} */ parent) {
  const known = samples.get(parent);
  if (known?.count === parent.childElementCount && known.sample.every((child) => child.isConnected))
    return known.sample;
  const children = childrenOf(parent);
  const texts = children.map((child) => child.textContent ?? "");
  const top = (/** @type {number[]} */ scores) =>
    [...scores.keys()].sort((a, b) => scores[b] - scores[a]).slice(0, 8);
  const shapes = children.map((child) =>
    [child, ...child.querySelectorAll("*")]
      .map((part) => `${part.localName} ${part.getAttribute("class")} ${part.getAttribute("style")}`)
      .join(),
  );
  const kinds = new Map(shapes.map((shape, at) => [shape, at]));
  const chosen = new Set([
    ...top(texts.map((text) => text.length)),
    ...top(texts.map((text) => text.split(/\s+/).reduce((most, word) => Math.max(most, word.length), 0))),
    ...[...kinds.values()].slice(0, 100),
  ]);
  const sample = children.filter((_, at) => at < 30 || at >= children.length - 5 || chosen.has(at));
  samples.set(parent, { count: children.length, sample });
  return sample;
}

/** A text of a drawing keeps its box while a group around it is hidden. */
function isDrawnText(/** @type {Element} */ text) {
  for (let group = text.parentElement; group && group.localName !== "svg"; group = group.parentElement) {
    const style = getComputedStyle(group);
    if (!/^(g|a|switch)$/.test(group.localName) || style.display === "none" || style.opacity === "0")
      return false;
  }
  return true;
}

/**
 * The children that are drawn.
 * @param {Element} element
 * @returns {Iterable<Node>}
 */
function drawnChildren(element) {
  switch (element.localName) {
    case "svg":
      return [...element.querySelectorAll("text")].filter(isDrawnText);
    case "details":
      return element.hasAttribute("open") ? element.childNodes : element.querySelectorAll(":scope > summary");
    case "select":
    case "textarea":
    case "canvas":
    case "video":
    case "audio":
    case "object":
    case "math":
    case "noscript":
      return [];
    default:
      return element.childElementCount > LONG_RUN && !element.shadowRoot
        ? sampleOf(element)
        : drawnNodesOf(element);
  }
}

/** The size that a finger can hit: with the control's label, its content and a pseudo-element that enlarges it. */
function touchArea(/** @type {Element} */ control, /** @type {DOMRect} */ box) {
  let { width, height } = box;
  if (width >= 48 && height >= 48) return [width, height];
  const grow = (/** @type {number} */ across, /** @type {number} */ down) =>
    ([width, height] = [Math.max(width, across || 0), Math.max(height, down || 0)]);
  const field = /** @type {HTMLInputElement} */ (control);
  const labels = field.matches("[type=checkbox],[type=radio],button")
    ? (field.labels ?? [])
    : [control.closest("label") ?? []].flat();
  for (const part of [...labels, ...childrenOf(control)]) {
    const area = part.getBoundingClientRect();
    if (area.width > 1 && area.height > 1) grow(area.width, area.height);
  }
  for (const pseudo of ["::before", "::after"]) {
    const style = getComputedStyle(control, pseudo);
    if (style.content !== "none" && style.position === "absolute")
      grow(parseFloat(style.width), parseFloat(style.height));
  }
  return [width, height];
}

/**
 * What only some elements have, as BoxDetail.java describes it.
 * @param {Element} element
 * @param {Set<string>} traits
 * @param {DOMRect} box
 * @param {boolean} touch
 */
function detailOf(element, traits, box, touch) {
  if (traits.has("STRETCHES")) {
    const image = /** @type {HTMLImageElement} */ (element);
    return {
      width: image.width,
      height: image.height,
      naturalWidth: image.naturalWidth,
      naturalHeight: image.naturalHeight,
    };
  }
  const inner = traits.has("FRAME") ? frameDocument(element)?.scrollingElement : element;
  const overflows =
    inner &&
    (traits.has("SCROLLS_X") || traits.has("SCROLLS_Y") || traits.has("ELLIPSIS") || traits.has("FRAME"));
  const scroll = overflows
    ? {
        spareX: inner.scrollWidth - inner.clientWidth,
        spareY: inner.scrollHeight - inner.clientHeight,
        scrolledX: inner.scrollLeft,
        scrolledY: inner.scrollTop,
      }
    : null;
  if (!traits.has("CONTROL")) return scroll;
  const [width, height] = touch ? touchArea(element, box) : [0, 0];
  return { ...scroll, width, height, destination: element.localName === "a" ? destinationOf(element) : "" };
}

/** The innermost element whose content reaches the page's far edge, even when that content is a pseudo-element. */
function widestElement(
  /** @type {Element} */ parent,
  /** @type {boolean} */ rightToLeft,
  /** @type {number} */ spare,
) {
  const reaches = (/** @type {Element} */ child) => {
    const box = child.getBoundingClientRect();
    const reach = rightToLeft
      ? child.scrollWidth - box.right
      : box.left + child.scrollWidth - document.documentElement.clientWidth;
    return reach >= spare - 1 && getComputedStyle(child).overflowX === "visible";
  };
  let widest = parent;
  for (let child; (child = childrenOf(widest).find(reaches));) widest = child;
  return widest;
}

/** How many of `allLooks` the caller has. */
let looksSent = 0;

/**
 * Everything that is laid out, in the coordinates of the unscrolled page, as Snapshot.java describes it.
 * @param {boolean} touch
 * @param {boolean} afterInput whether any style may have changed, as by a hover or the focus
 */
function measure(touch, afterInput) {
  if (afterInput) forgetLooks();
  if (scrollX || scrollY) scrollTo({ left: 0, top: 0, behavior: "instant" });
  refreshLooks();
  /** @type {number[]} */
  const boxes = [];
  /** @type {number[]} */
  const lines = [];
  /** @type {object[]} */
  const details = [];
  let skipped = 0;
  const range = document.createRange();
  /** @type {(into: number[], box: DOMRect, origin: { x: number, y: number }) => void} */
  const place = (into, box, origin) =>
    void into.push(
      Math.round((box.x + origin.x) * 10),
      Math.round((box.y + origin.y) * 10),
      Math.round(box.width * 10),
      Math.round(box.height * 10),
    );

  /** @type {(text: Text, owner: number, origin: { x: number, y: number }) => number} */
  function measureText(text, owner, origin) {
    const start = text.data.search(/[^\s\u200b]/);
    if (start < 0) return 0;
    const end = text.data.trimEnd().length;
    range.setStart(text, start);
    range.setEnd(text, end);
    let height = 0;
    for (const line of range.getClientRects()) {
      lines.push(owner, end - start);
      place(lines, line, origin);
      height = line.height;
    }
    return height;
  }

  /** @type {(element: Element, parent: number, origin: { x: number, y: number }, heritage: string) => void} */
  function visit(element, parent, origin, heritage) {
    let look = knownLook(element, heritage);
    if (look.display === "none") return;
    const at = look.display === "contents" ? parent : boxes.length / 7;
    if (at !== parent) {
      const box = element.getBoundingClientRect();
      boxes.push(keyOf(element), parent, look.id);
      place(boxes, box, origin);
      const detail = detailOf(element, look.traits, box, touch);
      if (detail) details.push({ box: at, ...detail });
    }
    let textHeight = 0;
    let count = 0;
    for (const child of drawnChildren(element)) {
      count++;
      if (child.nodeType === Node.TEXT_NODE)
        textHeight = measureText(/** @type {Text} */ (child), at, origin) || textHeight;
      else if (child.nodeType === Node.ELEMENT_NODE)
        visit(
          /** @type {Element} */ (child),
          at,
          look.traits.has("FRAME") ? frameOffset(/** @type {Element} */ (child)) : origin,
          look.legacy,
        );
    }
    if (samples.has(element)) skipped += Math.max(0, element.childElementCount - count);
    // A font size in viewport units changes with no breakpoint.
    if (at !== parent && look.textHeight && textHeight && (look.textHeight !== textHeight || fluidFonts)) {
      forgetLook(element);
      look = knownLook(element, heritage);
      boxes[at * 7 + 2] = look.id;
    }
    look.textHeight = textHeight;
  }

  const root = document.documentElement;

  const scroller = document.scrollingElement ?? root;
  const overflow = getComputedStyle(overflowSource(document));
  const rightToLeft = getComputedStyle(document.body ?? root).direction === "rtl";
  const spareX = scroller.scrollWidth - scroller.clientWidth;
  const widest = spareX > 0 ? widestElement(root, rightToLeft, spareX) : null;
  // The page's own width shows which members of a long run must not be left out.
  for (let part = widest; part?.parentElement; part = part.parentElement) {
    const sample = part.parentElement.childElementCount > LONG_RUN ? sampleOf(part.parentElement) : [part];
    if (!sample.includes(part)) sample.push(part);
  }
  // On a phone, the viewport of a right-to-left page grows to the left with what overflows.
  visit(root, -1, { x: rightToLeft && touch ? scroller.clientWidth - innerWidth : 0, y: 0 }, "");
  const firstLook = looksSent;
  looksSent = allLooks.length;
  return {
    viewport: {
      width: scroller.clientWidth,
      height: scroller.clientHeight,
      fixedWidth: innerWidth,
      fixedHeight: innerHeight,
      spareX: /hidden|clip/.test(overflow.overflowX) ? 0 : spareX,
      spareY: scroller.scrollHeight - scroller.clientHeight,
      lockedY: /hidden|clip/.test(overflow.overflowY),
      rightToLeft,
      widest: widest ? keyOf(widest) : 0,
      tag: [...document.querySelectorAll("meta[name=viewport i]")].pop()?.getAttribute("content") ?? "",
    },
    firstLook,
    looks: allLooks.slice(firstLook),
    boxes,
    lines,
    details,
    skipped,
  };
}
