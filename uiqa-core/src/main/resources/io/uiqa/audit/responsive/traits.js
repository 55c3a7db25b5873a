/* exported lookOf, isControl, destinationOf */

/**
 * What the rules need to know of an element beside its place. Trait.java says what the traits mean.
 * @typedef {{ traits: string[], z: number, fontSize: number, lineHeight: number, borders: number[], fill: string }} Look
 */

const CONTROLS =
  "a[href],button,input:not([type=hidden]),select,textarea,summary,[role=button],[role=link],[role=tab],[role=menuitem],[role=checkbox],[role=radio],[role=switch],[role=combobox]";
const POPUPS =
  "dialog,[popover],[aria-modal=true],[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[role=tooltip]";
const GRAPHICS = new Set(["img", "svg", "canvas", "video", "object", "embed"]);

/** @type {[string, string][]} */
const TRAITS_BY_SELECTOR = [
  [
    "FIELD",
    "input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio]),select,textarea",
  ],
  ["DISABLED", ":disabled,[aria-disabled=true]"],
  ["HEADING", "h1,h2,h3,h4,h5,h6,[role=heading]"],
  ["LABEL", "label,legend,th"],
  ["NAV", "nav,[role=navigation],[role=menubar]"],
  ["BANNER", "header,[role=banner]"],
  ["FOOTER", "footer,[role=contentinfo]"],
  ["TRAIL", "[aria-label*=breadcrumb i],[aria-label*=pagination i],[class*=breadcrumb i],[class*=paginat i]"],
  ["POPUP", POPUPS],
  ["TOP_LAYER", ":modal,:popover-open"],
  ["UNSPOKEN", "[aria-hidden=true],[inert]"],
  [
    "CAROUSEL",
    "marquee,[aria-roledescription=carousel i],[class*=carousel i],[class*=slider i],[class*=swiper i],[class*=slideshow i]",
  ],
  ["TABLE", "table"],
  ["FRAME", "iframe"],
  ["NOT_BODY_TEXT", "sup,sub,text,rt"],
];

function isControl(/** @type {Element} */ element) {
  return element.matches(CONTROLS);
}

/** Where a link leads. A link that leads nowhere by itself is known by its label. */
function destinationOf(/** @type {Element} */ link) {
  const written = link.getAttribute("href") ?? "";
  return /^(#!?|javascript:.*|)$/i.test(written.trim())
    ? `label:${labelOf(link)}`
    : String(/** @type {HTMLAnchorElement} */ (link).href);
}

function alphaOf(/** @type {string} */ colour) {
  const alpha = /^rgba\(.*,\s*([\d.]+)\)$|\/\s*([\d.]+)\)$/.exec(colour);
  return alpha ? Number(alpha[1] ?? alpha[2]) : 1;
}

/** Whether a control stands among other words on its line, which WCAG exempts from a least size. */
function standsInSentence(/** @type {Element} */ control) {
  for (
    let part = control;
    part.parentElement && getComputedStyle(part).display.startsWith("inline");
    part = part.parentElement
  ) {
    const isWords = (/** @type {Node} */ node) =>
      node !== part &&
      /\p{L}{2}/u.test(node.textContent ?? "") &&
      (node.nodeType === Node.TEXT_NODE ||
        (node.nodeType === Node.ELEMENT_NODE &&
          /** @type {Element} */ (node).matches("span,b,i,em,strong") &&
          !(/** @type {Element} */ (node).querySelector(CONTROLS))));
    if ([...part.parentElement.childNodes].some(isWords)) return true;
  }
  return false;
}

/** Whether a banner can be sent away, as a consent notice or a toast can. */
function isDismissible(/** @type {Element} */ banner) {
  const buttons = [...banner.querySelectorAll(CONTROLS)].filter((control) => control.checkVisibility());
  const closes = (/** @type {Element} */ button) =>
    /^[×✕✖x]$|close|dismiss|accept|agree|got it|^ok/i.test(labelOf(button)) ||
    /close|dismiss/i.test(button.getAttribute("class") ?? "");
  return (
    buttons.length > 0 &&
    buttons.length < 8 &&
    (buttons.some(closes) || /cookie|consent/i.test(banner.textContent ?? ""))
  );
}

/** Whether a tooltip or a control beside it offers the text that a box does not show. */
function offersMore(/** @type {Element} */ box, /** @type {boolean} */ shortened) {
  const hints =
    "[title]:not([title='']),[data-tooltip],[data-original-title],[data-bs-original-title],[aria-describedby],[aria-label]";
  if (
    shortened &&
    (box.matches(hints) ||
      box.querySelector(hints) ||
      box.parentElement?.closest("[title]:not([title=''])") ||
      box.closest(CONTROLS)?.matches(hints))
  )
    return true;
  const expander = "[aria-expanded=false],button,label[for],[role=button],a[href='#'],a:not([href])";
  const next = box.nextElementSibling;
  const beside =
    next?.matches(expander) || (next?.childElementCount === 1 && next.firstElementChild?.matches(expander))
      ? next
      : null;
  return (
    (beside !== null &&
      (beside.matches("[aria-expanded],:has(>[aria-expanded])") || !beside.closest("form"))) ||
    (box.id !== "" &&
      box.ownerDocument.querySelector(
        `[aria-controls~="${CSS.escape(String(box.id))}"][aria-expanded=false]`,
      ) !== null &&
      !box.querySelector("a[href]"))
  );
}

/** @type {(element: Element, style: CSSStyleDeclaration, add: (trait: string, when: unknown) => void) => void} */
function addMeaning(element, style, add) {
  for (const [trait, selector] of TRAITS_BY_SELECTOR) add(trait, element.matches(selector));
  const tag = element.localName;
  if (isControl(element)) {
    add("CONTROL", true);
    add("IN_SENTENCE", element.matches("a,[role=link],button") && standsInSentence(element));
    add(
      "NATIVE",
      element.matches("[type=checkbox],[type=radio],[type=range],[type=file],[type=color]") &&
        style.appearance !== "none",
    );
  }
  if (GRAPHICS.has(tag)) {
    add("GRAPHIC", true);
    const named =
      tag === "img"
        ? element.getAttribute("alt") !== ""
        : tag !== "svg" || element.matches("[role=img],[aria-label],:has(>title)");
    add("MEANINGFUL", named && !element.matches("[role=presentation],[role=none],[aria-hidden=true]"));
    add(
      "STRETCHES",
      tag === "img" &&
        style.objectFit === "fill" &&
        !/\.svg($|[?#])|^data:image\/svg/i.test(/** @type {HTMLImageElement} */ (element).currentSrc),
    );
    add("CROPS", style.objectFit === "cover");
  } else if (!element.firstElementChild && !element.textContent?.trim()) {
    add("ICON", /^"\S/.test(getComputedStyle(element, "::before").content.replace('""', "")));
  }
}

/** @type {(element: Element, style: CSSStyleDeclaration, add: (trait: string, when: unknown) => void) => void} */
function addPlacement(element, style, add) {
  const { position, display, transform } = style;
  add(position.toUpperCase(), position !== "static");
  add("FLOAT", style.cssFloat !== "none");
  add("INLINE", display === "inline" && !GRAPHICS.has(element.localName));
  add("IN_LINE", display.startsWith("inline"));
  add("FLEX", display.endsWith("flex"));
  add(
    "WRAPS",
    display.endsWith("flex") && style.flexWrap !== "nowrap" && style.flexDirection.startsWith("row"),
  );
  add("GRID", display.endsWith("grid"));
  add("CELL", display === "table-cell" || display === "table");
  const transformed =
    transform !== "none" || style.translate !== "none" || style.rotate !== "none" || style.scale !== "none";
  const holdsFixed =
    transformed ||
    style.filter !== "none" ||
    style.backdropFilter !== "none" ||
    style.willChange.includes("transform") ||
    /paint|layout|strict|content/.test(style.contain);
  add("TRANSFORMED", transformed);
  add(
    "ROTATED",
    style.rotate !== "none" ||
      (transform !== "none" &&
        !/^matrix\([^,-]+, 0, 0, [^-]/.test(transform) &&
        !/^matrix3d\([^,-]+, 0, 0, 0, 0, [^-]/.test(transform)),
  );
  add("HOLDS_FIXED", holdsFixed || element.localName === "iframe");
  const parent = parentOf(element);
  const hasZ =
    style.zIndex !== "auto" &&
    (position !== "static" || (parent !== null && /flex|grid/.test(getComputedStyle(parent).display)));
  add(
    "STACKING",
    hasZ ||
      holdsFixed ||
      position === "fixed" ||
      position === "sticky" ||
      style.opacity !== "1" ||
      style.isolation === "isolate" ||
      element.localName === "iframe",
  );
  add(
    "NUDGED",
    (position === "relative" && (parseFloat(style.top) || parseFloat(style.left))) ||
      style.margin.includes("-"),
  );
  const sizes = element.computedStyleMap();
  const isLength = (/** @type {string} */ name) =>
    /^[1-9][\d.]*px$|^max-content$/.test(String(sizes.get(name)));
  add(
    "RIGID",
    isLength("width") ||
      isLength("min-width") ||
      (style.flexShrink === "0" && isLength("flex-basis")) ||
      GRAPHICS.has(element.localName),
  );
  add("ANIMATED", style.animationName !== "none" && style.animationIterationCount === "infinite");
}

/** @type {(element: Element, style: CSSStyleDeclaration, add: (trait: string, when: unknown) => void) => void} */
function addPaint(element, style, add) {
  const opacity = Number(style.opacity);
  const clippedAway =
    (/absolute|fixed/.test(style.position) && /^rect\(([01]px,? ?){4}\)$/.test(style.clip)) ||
    /^(inset\((50|100)%|circle\(0)/.test(style.clipPath);
  add("INVISIBLE", style.visibility !== "visible");
  add(
    "TRANSPARENT",
    opacity < 0.05 ||
      clippedAway ||
      (style.backfaceVisibility === "hidden" &&
        /^matrix3d\(-1,|^matrix3d\(1, 0, 0, 0, 0, -1/.test(style.transform)),
  );
  add("FAINT", opacity < 0.35);
  add("SEE_THROUGH", opacity < 0.85 || style.clipPath !== "none" || style.mixBlendMode !== "normal");
  add("NO_INK", alphaOf(style.color) < 0.25 && style.backgroundClip !== "text");
  add(
    "OPAQUE",
    alphaOf(style.backgroundColor) >= 0.85 ||
      (/gradient/.test(style.backgroundImage) &&
        !/rgba|transparent|\//.test(style.backgroundImage) &&
        style.backgroundClip !== "text"),
  );
  add("PICTURED", style.backgroundImage !== "none" && style.backgroundClip !== "text");
  add("SHADOW", style.boxShadow !== "none");
  add("ROUND", parseFloat(style.borderTopLeftRadius) >= 8);
  add("DISMISSIBLE", style.position === "fixed" && isDismissible(element));
  if (style.display === "inline" && element.localName !== "svg") return;
  const paints = /paint|strict|content/.test(style.contain);
  const [across, down] = [style.overflowX, style.overflowY];
  const shortened =
    (style.textOverflow === "ellipsis" && across !== "visible") || style.webkitLineClamp !== "none";
  add(/auto|scroll/.test(across) ? "SCROLLS_X" : "CLIPS_X", across !== "visible" || paints);
  add(/auto|scroll/.test(down) ? "SCROLLS_Y" : "CLIPS_Y", down !== "visible" || paints);
  add("ELLIPSIS", shortened);
  add("OFFERS_MORE", across !== "visible" && (style.maskImage !== "none" || offersMore(element, shortened)));
}

/** The overflow of the root, or else of the body, belongs to the viewport and clips nothing itself. */
function overflowSource(/** @type {Document} */ page) {
  return getComputedStyle(page.documentElement).overflow === "visible" && page.body
    ? page.body
    : page.documentElement;
}

/**
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @returns {Look}
 */
function lookOf(element, style) {
  /** @type {string[]} */
  let traits = [];
  const add = (/** @type {string} */ trait, /** @type {unknown} */ when) => void (when && traits.push(trait));
  addMeaning(element, style, add);
  addPlacement(element, style, add);
  addPaint(element, style, add);
  const page = element.ownerDocument;
  if (element === page.documentElement || element === page.body) {
    if (element === page.documentElement || element === overflowSource(page))
      traits = traits.filter((trait) => !/^(SCROLLS|CLIPS)_/.test(trait));
    traits = [...traits.filter((trait) => trait !== "CAROUSEL" && trait !== "TRAIL"), "ROOT"];
  }
  const borderOf = (/** @type {string} */ side) =>
    alphaOf(style.getPropertyValue(`border-${side}-color`)) > 0.05
      ? parseFloat(style.getPropertyValue(`border-${side}-width`))
      : 0;
  return {
    traits,
    z: traits.includes("STACKING") ? parseInt(style.zIndex) || 0 : 0,
    fontSize: parseFloat(style.fontSize),
    lineHeight: parseFloat(style.lineHeight) || 0,
    borders: style.borderWidth === "0px" ? [0, 0, 0, 0] : ["top", "right", "bottom", "left"].map(borderOf),
    fill: alphaOf(style.backgroundColor) > 0.05 ? style.backgroundColor : "",
  };
}
