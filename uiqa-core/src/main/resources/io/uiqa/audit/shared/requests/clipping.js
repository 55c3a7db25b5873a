/* exported legibilityOf */

/**
 * Whether a part of a rectangle lies where no scrolling brings it.
 * @param {DOMRect} rect
 * @param {Element} owner the element whose content it is
 */
function isBeyondReach(rect, owner) {
  const slack = { x: 4, y: 0.4 * Math.min(rect.height, 24) };
  const reachable = { x: false, y: false };
  /** @type {(box: { left: number, right: number, top: number, bottom: number }, x: boolean, y: boolean) => boolean} */
  const cuts = (box, x, y) =>
    (x && !reachable.x && (rect.left < box.left - slack.x || rect.right > box.right + slack.x)) ||
    (y && !reachable.y && (rect.top < box.top - slack.y || rect.bottom > box.bottom + slack.y));
  const page = owner.ownerDocument;
  const view = { left: 0, top: 0, right: page.documentElement.clientWidth, bottom: innerHeight };
  let escapes = false;
  for (const part of lineageOf(owner)) {
    if (part === page.body || part === page.documentElement) break;
    const style = getComputedStyle(part);
    if (!escapes || style.position !== "static" || style.transform !== "none") {
      const clips = (/** @type {string} */ overflow) =>
        style.display !== "inline" && /hidden|clip/.test(overflow);
      if (cuts(part.getBoundingClientRect(), clips(style.overflowX), clips(style.overflowY))) return true;
      reachable.x ||= /auto|scroll/.test(style.overflowX);
      reachable.y ||= /auto|scroll/.test(style.overflowY);
      escapes = style.position === "absolute";
    }
    if (style.position === "fixed") return cuts(view, true, true);
  }
  const locked = [page.documentElement, page.body].some((top) =>
    /hidden|clip/.test(getComputedStyle(top).overflowX),
  );
  const mirrored = getComputedStyle(page.documentElement).direction === "rtl";
  const reach = {
    ...view,
    left: locked || !mirrored ? -Math.max(0, scrollX) : -Infinity,
    right: locked || mirrored ? view.right : Infinity,
  };
  return cuts(reach, true, false);
}

/**
 * Whether a message can be read at this width. It is unknown where its surroundings cannot be seen either.
 * @param {number} key
 * @param {number} fieldKey 0 when it has no field
 * @returns {"WHOLE" | "CLIPPED" | "UNKNOWN"}
 */
function legibilityOf(key, fieldKey) {
  const message = elementOf(key);
  const field = fieldKey === 0 ? null : elementOf(fieldKey);
  if (!message || (field && (!isRendered(field) || isBeyondReach(field.getBoundingClientRect(), field))))
    return "UNKNOWN";
  const shows = (/** @type {Element} */ part) =>
    isRendered(part) && lineageOf(part).every((one) => getComputedStyle(one).opacity !== "0");
  if (!shows(message)) {
    const hidden = lineageOf(message).findLast((part) => !shows(part)) ?? message;
    const text = oneLine(message.textContent ?? "");
    const alone = oneLine(hidden.textContent ?? "").length < text.length + 20;
    // A narrow layout may have a copy of its own.
    return alone && !oneLine(pageText()).includes(text) ? "CLIPPED" : "UNKNOWN";
  }
  const clipped = textNodesIn(message, MESSAGE_ICONS).some(({ node, parent }) => {
    if (!node.nodeValue?.trim() || parent.getBoundingClientRect().width <= 1) return false;
    const range = parent.ownerDocument.createRange();
    range.selectNodeContents(node);
    return [...range.getClientRects()].some((rect) => rect.width > 1 && isBeyondReach(rect, parent));
  });
  return clipped ? "CLIPPED" : "WHOLE";
}
