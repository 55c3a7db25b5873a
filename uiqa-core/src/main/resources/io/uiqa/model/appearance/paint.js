/* exported paintOf, motionOf, ownTextOf, rangeOf */

/** Slower turning is decoration. */
const SLOWEST_SPIN = 3000;
const PICTURES = new Set(["img", "svg", "canvas", "video"]);

/** @type {WeakMap<Element, string>} */
const poses = new WeakMap();

/**
 * A digest of what a box paints, or nothing. Colours that an animation changes are left out.
 * @param {Element | null} element null for a generated box
 * @param {CSSStyleDeclaration} style
 * @param {boolean} animated
 */
function paintOf(element, style, animated) {
  const parts = [];
  if (opacityOf(style.backgroundColor) > 0.03) parts.push(animated ? "fill" : style.backgroundColor);
  if (style.backgroundImage !== "none") parts.push(animated ? "image" : style.backgroundImage.slice(-80));
  if (style.borderStyle !== "none" && style.borderWidth !== "0px")
    parts.push(animated ? "border" : style.borderColor);
  if (style.backdropFilter !== "none") parts.push("blur");
  if (!element && /^"[^"]|^url/.test(style.content))
    parts.push(animated ? "content" : style.content.slice(0, 40));
  if (element && (PICTURES.has(element.localName) || element.matches("progress,meter"))) {
    const drawing = element.localName === "svg" ? element.querySelector("path,use") : null;
    const source = element.getAttribute("src") ?? drawing?.getAttribute("d") ?? drawing?.getAttribute("href");
    parts.push(element.localName, source?.slice(-60) ?? "");
  }
  return parts.join(" ");
}

/**
 * The traits of a box's motion.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @param {Animation[]} animations those of the box
 */
function motionOf(element, style, animations) {
  /** @type {Set<string>} */
  const traits = new Set();
  for (const animation of style.animationPlayState === "paused" ? [] : animations) {
    const effect = /** @type {KeyframeEffect} */ (animation.effect);
    const { endTime, duration } = effect.getComputedTiming();
    if (Number.isFinite(endTime) && Number(endTime) < 120_000) {
      if (animation.playState === "running" && !("transitionProperty" in animation)) traits.add("SETTLES");
      continue;
    }
    traits.add("MOVES");
    const turns = effect
      .getKeyframes()
      .some((frame) =>
        /rotate.*(3[56]\d|[1-9]\d{3}|720)(\.\d+)?deg|rotate.*turn/.test(
          `${frame.transform} rotate ${frame.rotate}`,
        ),
      );
    if (turns && Number(duration) <= SLOWEST_SPIN) traits.add("SPINS");
  }
  if (element.localName === "svg") {
    if (element.querySelector("[repeatCount=indefinite]")) traits.add("MOVES");
    if (element.querySelector("[repeatCount=indefinite][type=rotate]")) traits.add("SPINS");
  }
  // A script may turn it, which shows from one look to the next.
  const pose = /rotate[^;]*/.exec(element.getAttribute("style") ?? "")?.[0] ?? "";
  if (pose && (poses.get(element) || pose) !== pose) traits.add("MOVES").add("SPINS");
  poses.set(element, pose);
  return [...traits];
}

/** The words that an element itself shows. Never what was typed into it. */
function ownTextOf(/** @type {Element} */ element) {
  if (element.matches("input[type=submit],input[type=button]"))
    return oneLine(/** @type {HTMLInputElement} */ (element).value).slice(0, 300);
  if (element.localName !== "select") return textOwnedBy(element, "").slice(0, 300);
  const options = [.../** @type {HTMLSelectElement} */ (element).options].slice(0, 5);
  return oneLine(options.map((option) => option.text).join(" ")).slice(0, 300);
}

/** The value of a progress bar, or null for any other element. */
function rangeOf(/** @type {Element} */ element) {
  if (!element.matches("progress,[role=progressbar]")) return null;
  const number = (/** @type {string[]} */ ...names) => {
    const written = names.map((name) => parseFloat(element.getAttribute(name) ?? "")).find(Number.isFinite);
    return written ?? null;
  };
  const root = /** @type {Document} */ (element.getRootNode());
  const labels = (element.getAttribute("aria-labelledby") ?? "")
    .split(/\s+/)
    .map((id) => root.getElementById(id)?.textContent);
  const names = [
    ...labels,
    element.getAttribute("aria-label"),
    element.getAttribute("title"),
    /** @type {HTMLProgressElement} */ (element).labels?.[0]?.textContent,
  ];
  return {
    value: number("aria-valuenow", "value"),
    min: number("aria-valuemin") ?? 0,
    max: number("aria-valuemax", "max") ?? (element.localName === "progress" ? 1 : 100),
    named: names.some((name) => name?.trim()),
  };
}
