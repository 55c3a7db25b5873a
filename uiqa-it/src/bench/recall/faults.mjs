// Draws CSS faults at random. Nothing here knows what the audit looks for.
import { createHash } from "node:crypto";

const ALL_WIDTHS = { min: 320, max: 1920 };
const CONFINED_SHARE = 0.75;

/** Numbers from 0 up to 1 that depend on the seed alone. */
export function randomOf(seed) {
  let drawn = 0;
  const next = () => createHash("sha256").update(`${seed} ${drawn++}`).digest().readUInt32BE() / 2 ** 32;
  const between = (least, most) => Math.floor(least + next() * (most - least + 1));
  return { next, between, pick: (items) => items[between(0, items.length - 1)] };
}

/** Runs in the page. Lists the elements that a visitor sees. */
export function visibleElements() {
  const queried = [...document.styleSheets]
    .filter((sheet) => !sheet.href || sheet.href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .flatMap((rule) => {
      const query = /^(?:screen and )?\((min|max)-width: ([\d.]+)px\)$/.exec(rule.media?.mediaText ?? "");
      const inner = query ? [...(rule.cssRules ?? [])].filter((child) => child.selectorText) : [];
      return inner.map(({ selectorText, cssText }) => ({
        side: query[1],
        at: Math.floor(query[2]),
        selector: selectorText,
        cssText,
      }));
    });
  const pathOf = (element) =>
    element === document.body
      ? "body"
      : `${pathOf(element.parentElement)} > ${element.localName}:nth-child(${[...element.parentElement.children].indexOf(element) + 1})`;
  return [...document.body.querySelectorAll("*")].flatMap((element) => {
    const { width, height, left, right } = element.getBoundingClientRect();
    const shown = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    const image = element.localName === "img" && element.naturalWidth > 0;
    const words = (element.innerText ?? "").split(/\s+/).filter(Boolean).length;
    if (!shown || width < 16 || height < 12 || right <= 0 || left >= innerWidth || !(image || words))
      return [];
    return {
      selector: pathOf(element),
      name: [element.localName, ...element.classList].join("."),
      width,
      height,
      image,
      // An SVG keeps its shape in a box of any proportions.
      vector: image && element.currentSrc.endsWith(".svg"),
      words,
      block: image || getComputedStyle(element).display !== "inline",
      menu: element.matches("nav, [role=navigation], ul[class*=nav]"),
      queries: queried.filter((rule) => element.matches(rule.selector)),
    };
  });
}

const px = (length) => `${Math.round(length)}px`;
const isBlock = (element) => element.block;

/** For each kind: the elements that it applies to, and its declarations. */
const DECLARED = {
  width: [
    isBlock,
    (element, random) => ({ width: px(element.width + random.between(80, 600)), "max-width": "none" }),
  ],
  "min-width": [isBlock, (element, random) => ({ "min-width": px(element.width + random.between(80, 600)) })],
  margin: [
    isBlock,
    (_, random) => ({ [`margin-${random.pick(["left", "right"])}`]: px(random.between(80, 400)) }),
  ],
  "negative-margin": [
    isBlock,
    (_, random) => ({
      [`margin-${random.pick(["top", "bottom", "left", "right"])}`]: px(-random.between(20, 120)),
    }),
  ],
  offset: [
    () => true,
    (_, random) => ({
      position: "relative",
      [random.pick(["top", "left"])]: px(random.pick([-1, 1]) * random.between(20, 250)),
    }),
  ],
  position: [isBlock, (_, random) => ({ position: random.pick(["absolute", "fixed"]) })],
  nowrap: [(element) => element.words >= 4, () => ({ "white-space": "nowrap" })],
  height: [
    (element) => element.block && element.words > 0 && element.height >= 36,
    (element, random) => ({
      height: px((element.height * random.between(25, 70)) / 100),
      "min-height": "0",
      overflow: random.pick(["visible", "hidden"]),
    }),
  ],
  "stretched-image": [
    (element) => element.image && !element.vector,
    (element, random) => ({
      width: px(element.width),
      height: px(element.height * random.pick([0.5, 0.65, 1.5, 2])),
    }),
  ],
  "hidden-menu": [(element) => element.menu, () => ({ display: "none" })],
};

export const KINDS = [...Object.keys(DECLARED), "shifted-query"];

/** The widths at which a fault applies. */
export function drawRange(random) {
  if (random.next() >= CONFINED_SHARE) return ALL_WIDTHS;
  const min = random.pick([ALL_WIDTHS.min, random.between(360, 800), random.between(600, 1300)]);
  return { min, max: min + random.between(30, 400) };
}

function within({ min, max }, rule) {
  return `@media (min-width: ${min}px) and (max-width: ${max}px) { ${rule} }`;
}

/** One of the page's own rules starts to apply too early, or stops too late. */
function shiftedQuery(elements, random) {
  const element = random.pick(elements.filter(({ queries }) => queries.length > 0));
  if (!element) return undefined;
  const { side, at, selector, cssText } = random.pick(element.queries);
  const by = random.between(100, 450);
  const range =
    side === "min" ? { min: Math.max(ALL_WIDTHS.min, at - by), max: at - 1 } : { min: at + 1, max: at + by };
  return range.min > range.max ? undefined : { selector, name: selector, range, css: within(range, cssText) };
}

/** Gives a fault of this kind on one of the elements, unless it applies to none. */
export function drawFault(kind, range, elements, random) {
  if (kind === "shifted-query") return shiftedQuery(elements, random);
  const [appliesTo, declare] = DECLARED[kind];
  const element = random.pick(elements.filter(appliesTo));
  // A menu that no width shows leaves a sound page, which only its author could tell from the intended one.
  if (!element || (kind === "hidden-menu" && range === ALL_WIDTHS)) return undefined;
  const declarations = Object.entries(declare(element, random)).map(
    ([property, value]) => `${property}: ${value} !important;`,
  );
  const rule = `${element.selector} { ${declarations.join(" ")} }`;
  const css = range === ALL_WIDTHS ? rule : within(range, rule);
  return { selector: element.selector, name: element.name, range, css };
}
