/* exported takeAppearance */

const LOADING_NAMES =
  /(?<![a-z])(pre)?load(ing|er)|Load(ing|er)|[sS]pin|[sS]keleton|[sS]himmer|[bB]usy|[pP]rogress|[tT]hrobber|[pP]laceholder|indicator|[bB]lock[uU][iI]/;
const LIVE_REGIONS = "[aria-live=polite],[aria-live=assertive],[role=status],[role=alert],[role=log],output";
/** Of a longer list, the start and the end stand for all. */
const LIST_ENDS = 150;

/** @type {[string, string][]} */
const INHERITED_TRAITS = [
  ["IN_CONTROL", "a[href],button,input,select,textarea,summary,[role=button],[role=tab]"],
  ["IN_HEADING", "h1,h2,h3,th,[role=heading]"],
  ["IN_LIVE_REGION", LIVE_REGIONS],
  ["METER", "meter,[role=meter]"],
];

/**
 * @typedef {{ left: number, top: number, right: number, bottom: number }} Edges
 * @typedef {object} Surroundings what an element takes from its ancestors
 * @property {number} parent
 * @property {number} opacity
 * @property {number} hint for how many more levels a name that speaks of loading counts
 * @property {Edges} clip
 * @property {string[]} traits
 * @property {ReturnType<typeof rangeOf>} range
 * @property {boolean} waits whether the cursor does
 */

/** @type {Edges} */
const UNCLIPPED = { left: -1e9, top: -1e9, right: 1e9, bottom: 1e9 };

function drawnChildrenOf(/** @type {Element} */ element) {
  if (element.matches("svg,select,progress,meter,video,canvas")) return [];
  const frame = frameDocument(element)?.body;
  const children = /** @type {Element[]} */ (
    frame ? [frame] : drawnNodesOf(element).filter((node) => node.nodeType === Node.ELEMENT_NODE)
  );
  return children.length > 2 * LIST_ENDS
    ? [...children.slice(0, LIST_ENDS), ...children.slice(-LIST_ENDS)]
    : children;
}

/** The animations of each element. Those inside a drawing count as the drawing's. */
function animationsByElement() {
  /** @type {Map<Element, Animation[]>} */
  const found = new Map();
  for (const animation of findRoots().flatMap((root) => root.getAnimations())) {
    const target = /** @type {KeyframeEffect | null} */ (animation.effect)?.target;
    const owner = target?.closest("svg") ?? target;
    if (owner) found.set(owner, [...(found.get(owner) ?? []), animation]);
  }
  return found;
}

/** Where an element is. One that moves without end is taken at rest, whatever its phase. */
function placeOf(/** @type {Element} */ element, /** @type {boolean} */ moves) {
  const box = boxOf(element);
  const [width, height] = moves ? [element.clientWidth, element.clientHeight] : [0, 0];
  const { offsetWidth = width, offsetHeight = height } = /** @type {HTMLElement} */ (moves ? element : {});
  return offsetWidth && offsetHeight
    ? new DOMRect(
        box.x + (box.width - offsetWidth) / 2,
        box.y + (box.height - offsetHeight) / 2,
        offsetWidth,
        offsetHeight,
      )
    : box;
}

/** All that Appearance.java holds. */
function takeAppearance() {
  const animations = animationsByElement();
  const { clientWidth, clientHeight, scrollWidth } = document.scrollingElement ?? document.documentElement;
  const viewport = { x: scrollX, y: scrollY, width: clientWidth, height: clientHeight };
  /** @type {object[]} */
  const nodes = [];
  /** @type {{ element: Element, mark: { area: typeof viewport } }[]} */
  const marks = [];
  /** @type {Element[]} */
  const covers = [];

  /** Gives whether the element or anything in it has text. @type {(element: Element, around: Surroundings) => boolean} */
  function visit(element, around) {
    const style = getComputedStyle(element);
    // One that has no box of its own, or is invisible, may still have parts that show.
    const wraps = style.display === "contents" || style.visibility !== "visible";
    if (style.display === "none" || !(wraps || isRendered(element))) return false;
    const ofBox = (/** @type {string | null} */ pseudo) =>
      (animations.get(element) ?? []).filter(
        (animation) => /** @type {KeyframeEffect} */ (animation.effect).pseudoElement === pseudo,
      );
    const motion = motionOf(element, style, ofBox(null));
    const moves = motion.includes("MOVES");
    const opacity = around.opacity * (moves ? 1 : Number(style.opacity));
    if (opacity < 0.1 || isClippedAway(style)) return false;
    const key = keyOf(element);
    const box = placeOf(style.display === "contents" ? (parentOf(element) ?? element) : element, moves);
    const area = { x: box.x + scrollX, y: box.y + scrollY, width: box.width, height: box.height };
    const placed = /absolute|fixed/.test(style.position);
    const clip =
      style.position === "fixed"
        ? { left: 0, top: 0, right: clientWidth, bottom: clientHeight }
        : placed && !moves
          ? reach
          : around.clip;
    const cut = {
      left: Math.max(box.left, clip.left),
      top: Math.max(box.top, clip.top),
      right: Math.min(box.right, clip.right),
      bottom: Math.min(box.bottom, clip.bottom),
    };
    const shown =
      style.visibility === "visible" && (moves || (cut.right - cut.left > 1.5 && cut.bottom - cut.top > 1.5));
    const named =
      element !== document.body &&
      LOADING_NAMES.test(
        `${element.localName} ${element.getAttribute("id")} ${element.getAttribute("class")} ${element.getAttribute("src")?.slice(-40)}`,
      );
    /** @type {Surroundings} */
    const inner = {
      parent: key,
      opacity,
      hint: named ? 3 : around.hint - 1,
      clip:
        element === document.body || style.display === "inline" || style.overflow === "visible"
          ? clip
          : /auto|scroll/.test(style.overflow) && shown
            ? UNCLIPPED
            : cut,
      traits: [
        ...around.traits,
        ...INHERITED_TRAITS.filter(([, selector]) => element.matches(selector)).map(([trait]) => trait),
      ],
      range: rangeOf(element) ?? around.range,
      waits: /wait|progress/.test(style.cursor),
    };
    nodes.push({
      key,
      parent: around.parent,
      kind: `${element.localName}.${element.classList[0] ?? ""}`,
      area,
      floats: style.position === "fixed" || element.matches("dialog,[popover],[role=dialog]"),
    });
    /** @type {(kind: string, look: string, traits: string[]) => string[]} */
    const add = (kind, look, traits) => {
      const mark = {
        key,
        kind,
        look,
        traits: [...inner.traits, ...traits, ...(inner.hint > 0 ? ["HINTED"] : [])],
        area,
        range: inner.range,
      };
      marks.push({ element, mark });
      return mark.traits;
    };
    const shapeTraits = (/** @type {CSSStyleDeclaration} */ own) => {
      const filled = opacityOf(own.backgroundColor) > 0.03 || own.backgroundImage.includes("gradient");
      const veil = /absolute|fixed/.test(own.position) && (filled || own.backdropFilter !== "none");
      return [
        ...(filled ? ["FILLED"] : []),
        ...(veil ? ["VEIL"] : []),
        ...(own.backgroundImage.includes("url") ? ["PICTURE"] : []),
      ];
    };

    const text = shown && opacityOf(style.color) > 0.1 ? ownTextOf(element) : "";
    if (text) add("TEXT", text, motion);
    const paint = shown ? paintOf(element, style, motion.length > 0) : "";
    const traits =
      paint || (shown && (moves || rangeOf(element)))
        ? add("SHAPE", `${paint} ${moves}`, [
            ...motion,
            ...shapeTraits(style),
            ...(PICTURES.has(element.localName) ? ["PICTURE"] : []),
          ])
        : [];
    if (shown && ((!moves && Number(style.opacity) < 0.8) || /blur|grayscale/.test(style.filter)))
      add("DIMMING", "dim", []);
    if (shown && inner.waits && !around.waits) add("DIMMING", "cursor", []);
    for (const pseudo of style.visibility === "visible" && (shown || around.clip.bottom >= box.top)
      ? ["::before", "::after"]
      : []) {
      const own = getComputedStyle(element, pseudo);
      if (own.content === "none" || own.display === "none") continue;
      const moving = motionOf(document.head, own, ofBox(pseudo));
      const painted = paintOf(null, own, moving.length > 0);
      if ((painted && Number(own.opacity) >= 0.1) || moving.includes("MOVES"))
        add("SHAPE", `${pseudo} ${painted} ${moving.includes("MOVES")}`, [
          "BARE",
          ...moving,
          ...shapeTraits(own),
        ]);
    }
    if (
      shown &&
      placed &&
      opacity * opacityOf(style.backgroundColor) > 0.95 &&
      box.width * box.height > 0.5 * clientWidth * clientHeight
    )
      covers.push(element);

    const holdsText =
      drawnChildrenOf(element)
        .map((child) => visit(child, inner))
        .includes(true) || text !== "";
    if (!holdsText) traits.push("BARE");
    return holdsText;
  }

  const reach = {
    ...UNCLIPPED,
    left: -scrollX - (getComputedStyle(document.documentElement).direction === "rtl" ? scrollWidth : 0),
    top: -scrollY,
  };
  // Some progress bars put themselves beside the body.
  for (const top of childrenOf(document.documentElement))
    visit(top, {
      parent: 0,
      opacity: 1,
      hint: 0,
      clip: reach,
      traits: [],
      range: null,
      waits: false,
    });

  const isCovered = (/** @type {(typeof marks)[number]} */ { element, mark: { area } }) => {
    const [x, y] = [area.x - scrollX + area.width / 2, area.y - scrollY + area.height / 2];
    const strangers = covers.filter((cover) => !encloses(cover, element) && !encloses(element, cover));
    return strangers.length > 0 && coversAt(element, x, y).some((cover) => strangers.includes(cover));
  };
  const inRoots = (/** @type {string} */ selector) => matchesIn(selector, knownRoots());
  return {
    viewport,
    nodes,
    marks: marks.filter((entry) => !isCovered(entry)).map((entry) => entry.mark),
    busyRegions: inRoots("[aria-busy=true]").length,
    announced: inRoots(LIVE_REGIONS)
      .filter(isRendered)
      .map(
        (region) => `${region.getAttribute("aria-label") ?? ""}${region.textContent?.trim().slice(0, 200)}`,
      )
      .join(""),
  };
}
