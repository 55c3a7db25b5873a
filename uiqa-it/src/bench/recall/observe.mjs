/**
 * Runs in the page. Measures what a visitor can see of each text, image and navigation link. Texts and images
 * are keyed by their place in the DOM, so that two loads can be compared.
 */
export function observe() {
  const root = document.documentElement;
  const styleOf = (element) => getComputedStyle(element);
  const placeOf = (node) => [...node.parentNode.children].indexOf(node) + 1;
  const pathOf = (element) =>
    element === document.body
      ? "body"
      : `${pathOf(element.parentElement)} > ${element.localName}:nth-child(${placeOf(element)})`;
  const isShown = (element) => element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  const area = (box) => Math.max(0, box.right - box.left) * Math.max(0, box.bottom - box.top);
  const total = (boxes) => boxes.reduce((sum, box) => sum + area(box), 0);
  const common = (one, other) => ({
    left: Math.max(one.left, other.left),
    right: Math.min(one.right, other.right),
    top: Math.max(one.top, other.top),
    bottom: Math.min(one.bottom, other.bottom),
  });
  const alphaOf = (colour) => Number(/^rgba\(.*, ([\d.]+)\)$/.exec(colour)?.[1] ?? 1);

  scrollTo({ left: 0, top: 0, behavior: "instant" });
  const windowOwner = styleOf(root).overflowX === "visible" ? document.body : root;
  const locked = /hidden|clip/.test(styleOf(windowOwner).overflowX);
  const scroll = locked ? 0 : root.scrollWidth - root.clientWidth;
  const leftward = styleOf(document.body).direction === "rtl";
  const screen = { left: 0, right: root.clientWidth, top: 0, bottom: root.clientHeight };
  const page = {
    left: leftward ? -scroll : 0,
    right: root.clientWidth + (leftward ? 0 : scroll),
    top: 0,
    bottom: root.scrollHeight,
  };

  /** The area in which the content of `holder` shows now, and whether scrolling a box can show more. */
  function clipOf(holder, position = "static") {
    if (holder === root) return { box: position === "fixed" ? screen : page, scrolls: false };
    const style = styleOf(holder);
    const contains =
      style.transform !== "none" ||
      (position === "absolute" ? style.position !== "static" : position !== "fixed");
    const outer = clipOf(holder.parentElement, contains ? style.position : position);
    if (!contains || holder === windowOwner || style.overflow === "visible" || style.display === "inline") {
      return outer;
    }
    const scrolls =
      (/auto|scroll/.test(style.overflowX) && holder.scrollWidth > holder.clientWidth) ||
      (/auto|scroll/.test(style.overflowY) && holder.scrollHeight > holder.clientHeight);
    return { box: common(outer.box, holder.getBoundingClientRect()), scrolls: scrolls || outer.scrolls };
  }

  function backdropOf(element) {
    if (!element) return "rgb(255, 255, 255)";
    const { backgroundColor } = styleOf(element);
    return alphaOf(backgroundColor) > 0 ? backgroundColor : backdropOf(element.parentElement);
  }

  function isPainted(element) {
    const style = styleOf(element);
    const bordered = ["Top", "Right", "Bottom", "Left"].every(
      (side) => parseFloat(style[`border${side}Width`]) > 0 && alphaOf(style[`border${side}Color`]) > 0,
    );
    return (
      bordered ||
      style.backgroundImage !== "none" ||
      backdropOf(element) !== backdropOf(element.parentElement)
    );
  }

  /** By how many pixels the lines leave the nearest box that is drawn around them. */
  function spillOf(element, lines) {
    if (element === document.body || lines.length === 0) return 0;
    if (!isPainted(element)) return spillOf(element.parentElement, lines);
    const box = element.getBoundingClientRect();
    const beyond = (line) =>
      Math.max(box.left - line.left, line.right - box.right, box.top - line.top, line.bottom - box.bottom);
    return Math.max(0, ...lines.map(beyond));
  }

  function isOpaque(element) {
    const style = styleOf(element);
    const filled = alphaOf(style.backgroundColor) > 0.8 || style.backgroundImage.includes("gradient");
    return isShown(element) && (filled || element.localName === "img");
  }

  /** Looks at the point from the middle of the window, where a bar at an edge does not hide it. */
  function isCovered(element, x, y) {
    const top = Math.round((y - screen.bottom / 2) / 200) * 200;
    const left = x < 0 || x >= screen.right ? x - screen.right / 2 : 0;
    scrollTo({ left, top, behavior: "instant" });
    const stack = document.elementsFromPoint(x - scrollX, y - scrollY);
    const own = stack.findIndex((hit) => hit.contains(element));
    return stack.slice(0, Math.max(0, own)).some(isOpaque);
  }

  const texts = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const element = node.parentElement;
    if (!node.data.trim() || !isShown(element)) continue;
    const range = document.createRange();
    range.selectNode(node);
    // A line box has room above and below its letters.
    const whole = [...range.getClientRects()].map(({ left, right, top, bottom, height }) => ({
      left,
      right,
      top: top + height / 5,
      bottom: bottom - height / 5,
    }));
    if (total(whole) === 0) continue;
    const clip = clipOf(element);
    const lines = whole.map((line) => common(line, clip.box)).filter((line) => area(line) > 0);
    const shown = clip.scrolls ? 1 : total(lines) / total(whole);
    const key = `${pathOf(element)} #${[...element.childNodes].indexOf(node)}`;
    texts.push({ key, node, element, lines, shown, top: whole[0].top, spill: spillOf(element, lines) });
  }

  const images = [...document.images]
    .filter((image) => isShown(image) && image.naturalWidth > 0 && styleOf(image).objectFit === "fill")
    .filter((image) => !image.currentSrc.endsWith(".svg"))
    .map((image) => ({ image, box: image.getBoundingClientRect() }))
    .filter(({ image, box }) => area(common(box, clipOf(image).box)) >= 200)
    .map(({ image, box }) => {
      const ratio = box.width / box.height / (image.naturalWidth / image.naturalHeight);
      return [pathOf(image), { selector: pathOf(image), top: box.top, stretch: Math.max(ratio, 1 / ratio) }];
    });

  const inSight = (selector) =>
    [...document.querySelectorAll(selector)].filter(
      (element) => isShown(element) && area(common(element.getBoundingClientRect(), clipOf(element).box)) > 4,
    );
  const linkOf = (link) => ({
    selector: pathOf(link),
    top: link.getBoundingClientRect().top,
    target: /^(#|$)/.test(link.getAttribute("href") ?? "") ? pathOf(link) : link.href,
    navigation: link.closest("nav, [role=navigation], ul[class*=nav]") !== null,
  });
  const links = inSight("a").map(linkOf);
  const buttons = inSight("button, [role=button], [aria-expanded]").map(pathOf);

  for (const text of texts) {
    const points = text.lines.flatMap((line) =>
      [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => [
        line.left + (line.right - line.left) * share,
        (line.top + line.bottom) / 2,
      ]),
    );
    text.covered = points.filter(([x, y]) => isCovered(text.element, x, y)).length / (points.length || 1);
  }
  scrollTo({ left: 0, top: 0, behavior: "instant" });

  const crosses = (one, other) => {
    const { left, right, top, bottom } = common(one, other);
    return right - left >= 6 && bottom - top >= 3;
  };
  const legible = texts.filter((text) => text.covered < 0.5);
  const isOverprinted = (text) =>
    legible.some(
      (other) => other !== text && other.lines.some((line) => text.lines.some((own) => crosses(own, line))),
    );
  const described = texts.map((text) => [
    text.key,
    {
      selector: pathOf(text.element),
      text: text.node.data.trim().replace(/\s+/g, " ").slice(0, 40),
      top: text.top,
      shown: text.shown,
      spill: text.spill,
      covered: text.covered,
      overprinted: text.covered < 0.5 && isOverprinted(text),
    },
  ]);
  return { scroll, texts: Object.fromEntries(described), images: Object.fromEntries(images), links, buttons };
}
