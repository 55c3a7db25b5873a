/**
 * Runs in the page. Gives how far the element's document scrolls sideways, and how far the element, its content
 * or an ancestor that it stretches passes the edge. Gives null if the selector matches nothing.
 */
export function overhang(selector) {
  let element = null;
  for (const part of selector.split(" >>> ")) {
    const scope = element ? (element.shadowRoot ?? element.contentDocument) : document;
    element = scope?.querySelector(part);
    if (!element) return null;
  }
  const owner = element.ownerDocument;
  const root = owner.documentElement;
  const styleOf = (node) => owner.defaultView.getComputedStyle(node);
  const parentOf = (node) => node.parentElement ?? node.getRootNode().host;
  const leftward = styleOf(owner.body).direction === "rtl";
  // Measured from the root's box, because a click may have scrolled the page.
  const start = root.getBoundingClientRect();
  const past = (box) => (leftward ? start.right - box.left : box.right - start.left) - root.clientWidth;

  /** The most by which something inside `holder` can widen the page. */
  function limit(holder, position) {
    if (!holder || holder === root) return position === "fixed" ? 0 : Infinity;
    const style = styleOf(holder);
    const contains =
      style.transform !== "none" ||
      (position === "absolute" ? style.position !== "static" : position !== "fixed");
    if (!contains) return limit(parentOf(holder), position);
    const handsOverflowToWindow = holder === owner.body && styleOf(root).overflowX === "visible";
    const clips = style.overflowX !== "visible" && style.display !== "inline" && !handsOverflowToWindow;
    const own = clips ? past(holder.getBoundingClientRect()) : Infinity;
    return Math.min(own, limit(parentOf(holder), style.position));
  }

  function reach(node) {
    if (node.nodeType === Node.TEXT_NODE) {
      const range = owner.createRange();
      range.selectNode(node);
      const box = range.getBoundingClientRect();
      return box.width > 0 ? Math.min(past(box), limit(parentOf(node), "static")) : 0;
    }
    if (node.nodeType !== Node.ELEMENT_NODE) return 0;
    const box = node.getBoundingClientRect();
    const style = styleOf(node);
    // Generated content has no node, and shows only in the scrollable width of its element.
    const childless = node.childElementCount === 0 && style.overflowX === "visible";
    const spill = childless ? Math.max(0, node.scrollWidth - node.clientWidth) : 0;
    const own = box.width > 0 ? Math.min(past(box) + spill, limit(parentOf(node), style.position)) : 0;
    const children = [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])];
    return children.reduce((most, child) => Math.max(most, reach(child)), own);
  }

  /** How far it pushes an ancestor that grows with its content past the edge: without it, that ancestor shrinks. */
  function push() {
    const ancestors = [];
    for (let node = parentOf(element); node && node !== root; node = parentOf(node)) ancestors.push(node);
    const furthest = () =>
      Math.max(
        0,
        ...ancestors.map((node) =>
          Math.min(past(node.getBoundingClientRect()), limit(parentOf(node), styleOf(node).position)),
        ),
      );
    const [withIt, style] = [furthest(), element.style.cssText];
    element.style.setProperty("display", "none", "important");
    const withoutIt = furthest();
    element.style.cssText = style;
    return withoutIt < withIt ? withIt : 0;
  }

  return { scroll: root.scrollWidth - root.clientWidth, past: Math.max(reach(element), push()) };
}
