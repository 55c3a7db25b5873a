/* exported lookOf */

/**
 * What the rules need to know of an element beside its place. Trait.java says what the traits mean.
 * @typedef {{ traits: string[], z: number, fontSize: number, lineHeight: number, borders: number[], fill: string }} Look
 */

/** @type {(element: Element, style: CSSStyleDeclaration, add: (trait: string, when: unknown) => void) => void} */
function addKind(element, style, add) {
  const tag = element.localName;
  add(
    "TOP_LAYER",
    (tag === "dialog" || element.hasAttribute("popover")) && element.matches(":modal,:popover-open"),
  );
  add(
    "NATIVE",
    tag === "input" &&
      element.matches("[type=checkbox],[type=radio],[type=range],[type=file],[type=color]") &&
      (style.appearance !== "none" || element.matches("[type=file]")),
  );
  add(
    "STRETCHES",
    tag === "img" &&
      style.objectFit === "fill" &&
      !/\.svg($|[?#])|^data:image\/svg/i.test(/** @type {HTMLImageElement} */ (element).currentSrc),
  );
  add("POPUP", /absolute|fixed/.test(style.position) && isHeldOpen(element));
  add("CROPS", GRAPHICS.has(tag) && style.objectFit === "cover");
}

/** @type {(element: Element, style: CSSStyleDeclaration, add: (trait: string, when: unknown) => void) => void} */
function addPlacement(element, style, add) {
  const { position, display, transform } = style;
  const sizes = element.computedStyleMap();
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
  add(
    "TRANSFORMED",
    !/^(none|matrix\(1, 0, 0, 1, 0, 0\))$/.test(transform) ||
      !/^(none|0px)$/.test(style.translate) ||
      !/^(none|1)$/.test(style.scale),
  );
  add(
    "ROTATED",
    style.rotate !== "none" ||
      (transform !== "none" &&
        !/^matrix\([^,-]+, 0, 0, [^-]/.test(transform) &&
        !/^matrix3d\([^,-]+, 0, 0, 0, 0, [^-]/.test(transform)),
  );
  add("HOLDS_FIXED", holdsFixed || element.localName === "iframe");
  const hasZ =
    style.zIndex !== "auto" &&
    (position !== "static" || /flex|grid/.test(getComputedStyle(parentOf(element) ?? element).display));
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
      ["margin-top", "margin-right", "margin-bottom", "margin-left"].some(
        (side) => /** @type {CSSUnitValue} */ (sizes.get(side)).value < 0,
      ),
  );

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
  add("INVISIBLE", style.visibility !== "visible");
  add(
    "TRANSPARENT",
    opacity < 0.05 ||
      isClippedAway(style) ||
      (style.backfaceVisibility === "hidden" &&
        /^matrix3d\(-1,|^matrix3d\(1, 0, 0, 0, 0, -1/.test(style.transform)),
  );
  add("FAINT", opacity < 0.35);
  add("SEE_THROUGH", opacity < 0.85 || style.clipPath !== "none" || style.mixBlendMode !== "normal");
  add("NO_INK", opacityOf(style.color) < 0.25 && style.backgroundClip !== "text");
  add(
    "OPAQUE",
    opacityOf(style.backgroundColor) >= (style.backdropFilter === "none" ? 0.85 : 0.5) ||
      (/gradient/.test(style.backgroundImage) &&
        !/rgba|transparent|\//.test(style.backgroundImage) &&
        style.backgroundClip !== "text"),
  );
  add("PICTURED", style.backgroundImage !== "none" && style.backgroundClip !== "text");
  add("UNWRAPPED", style.textWrapMode === "nowrap");
  add("SHADOW", style.boxShadow !== "none");
  add("ROUND", parseFloat(style.borderTopLeftRadius) >= 8);
  add("DISMISSIBLE", style.position === "fixed" && isDismissible(element));
  if (style.display === "inline" && element.localName !== "svg") return;
  const paints = /paint|strict|content/.test(style.contain);
  const [across, down] = [style.overflowX, style.overflowY];
  const shortened =
    (style.textOverflow === "ellipsis" && across !== "visible") || style.webkitLineClamp !== "none";
  const byScript = down === "hidden" && scrollsByScript(element);
  add(byScript || /auto|scroll/.test(across) ? "SCROLLS_X" : "CLIPS_X", across !== "visible" || paints);
  add(byScript || /auto|scroll/.test(down) ? "SCROLLS_Y" : "CLIPS_Y", down !== "visible" || paints);
  add(
    "REVERSED",
    across !== "visible" &&
      (byScript ||
        style.direction === "rtl" ||
        style.flexDirection.endsWith("reverse") ||
        style.writingMode !== "horizontal-tb"),
  );
  add("ELLIPSIS", shortened);
  add("OFFERS_MORE", across !== "visible" && (style.maskImage !== "none" || offersMore(element, shortened)));
}

/**
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @returns {Look}
 */
function lookOf(element, style) {
  /** @type {string[]} */
  let traits = [...meaningOf(element)];
  const add = (/** @type {string} */ trait, /** @type {unknown} */ when) => void (when && traits.push(trait));
  addKind(element, style, add);
  addPlacement(element, style, add);
  addPaint(element, style, add);
  const page = element.ownerDocument;
  if (element === page.documentElement || element === page.body) {
    if (element === page.documentElement || element === overflowSource(page))
      traits = traits.filter((trait) => !/^(SCROLLS|CLIPS)_/.test(trait));
    traits = [...traits.filter((trait) => trait !== "CAROUSEL" && trait !== "TRAIL"), "ROOT"];
  }
  const borderOf = (/** @type {string} */ side) =>
    opacityOf(style.getPropertyValue(`border-${side}-color`)) > 0.05
      ? parseFloat(style.getPropertyValue(`border-${side}-width`))
      : 0;
  return {
    traits,
    z: traits.includes("STACKING") ? parseInt(style.zIndex) || 0 : 0,
    fontSize: parseFloat(style.fontSize),
    lineHeight: parseFloat(style.lineHeight) || 0,
    borders:
      style.borderStyle === "none" || style.borderWidth === "0px"
        ? [0, 0, 0, 0]
        : ["top", "right", "bottom", "left"].map(borderOf),
    fill: opacityOf(style.backgroundColor) > 0.05 ? style.backgroundColor : "",
  };
}
