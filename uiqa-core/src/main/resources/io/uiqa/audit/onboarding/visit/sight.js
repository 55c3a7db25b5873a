/* exported takesRoom, sightWithin, isInView, wordsShownIn, controlsShownIn, areaOf, conditionOfPage, sessionNames,  firstPaintTime, isLinkAway, spokenLabelOf, frameAround, permissionControls, keyShowing */

const PRESSABLE =
  "button,a,summary,input[type=submit],input[type=button],input[type=image],[role=button],[role=link],[role=radio],[role=option],[role=checkbox],[onclick]";

/** Whether an element is laid out and not transparent, wherever it lies. A step or its target may be off screen by mistake. */
function takesRoom(/** @type {Element} */ element) {
  return (
    isRendered(element) &&
    hasSize(element) &&
    lineageOf(element).every((part) => getComputedStyle(part).opacity !== "0")
  );
}

/** Tells which parts of a box show. Of one that nobody can get to see, those count that would. */
function sightWithin(/** @type {Element} */ box) {
  return canBeSeen(box) ? canBeSeen : takesRoom;
}

function isInView(/** @type {DOMRect} */ box) {
  return box.right > 1 && box.bottom > 1 && box.left < innerWidth - 1 && box.top < innerHeight - 1;
}

/** An element's box as Area.java takes it. */
function areaOf(/** @type {Element} */ element) {
  const { x, y, width, height } = boxOf(element);
  return { x: x + scrollX, y: y + scrollY, width, height };
}

/** The elements in a box that hold text of their own, each with that text. */
function wordsShownIn(/** @type {Element} */ box) {
  if (canBeSeen(box)) return textsIn(box);
  return [...new Set(textNodesIn(box).map(({ parent }) => parent))]
    .map((element) => ({ element, text: textOwnedBy(element, " ") }))
    .filter(({ element, text }) => text && takesRoom(element));
}

/** What can be pressed in a box, also where only the cursor says so. Of nested ones, the outer. */
function controlsShownIn(/** @type {Element} */ box) {
  /** @type {Element[]} */
  const found = [];
  const shows = sightWithin(box);
  for (const element of drawnElementsIn(box)) {
    const last = found[found.length - 1];
    if (element === box || (last && encloses(last, element))) continue;
    const looksLikeOne =
      !element.matches("label,input,select,svg *") &&
      (getComputedStyle(element).cursor === "pointer"
        ? pointsOnItsOwn(element)
        : /\b(btn|button)( |$)/.test(hintsOf(element))) &&
      !element.querySelector(PRESSABLE);
    if ((element.matches(PRESSABLE) || looksLikeOne) && shows(element)) found.push(element);
  }
  return found;
}

/** The name that a screen reader gives a control or a dialog. */
function spokenLabelOf(/** @type {Element} */ element, fromContent = true) {
  const root = /** @type {Document} */ (element.getRootNode());
  const byIds = (element.getAttribute("aria-labelledby") ?? "")
    .split(/\s+/)
    .map((id) => root.getElementById(id)?.textContent ?? "");
  const own = ["aria-label", "title", "alt"].map((name) => element.getAttribute(name) ?? "");
  const inner = fromContent
    ? [
        labelOf(element),
        element.textContent ?? "",
        element.querySelector("[aria-label]")?.getAttribute("aria-label") ?? "",
      ]
    : [];
  return [byIds.join(" "), ...own, ...inner].map((text) => text.trim()).find(Boolean) ?? "";
}

/** Whether a link leaves the app or the tab, so that its address says all there is to know. */
function isLinkAway(/** @type {Element} */ element) {
  const link = /** @type {HTMLAnchorElement} */ (element);
  return (
    element.matches("a[href]:not([href^=javascript])") &&
    (link.origin !== location.origin || link.target === "_blank" || link.hasAttribute("download"))
  );
}

/** What PageCondition.java describes. */
function conditionOfPage() {
  const body = document.body ?? document.documentElement;
  const words = wordsShownIn(body);
  const controls = [...controlsShownIn(body), ...seenAmong(allElements("input,select,textarea"))]
    .filter((control) => isInView(boxOf(control)))
    .slice(0, 200);
  const blocked = controls.length > 0 && !controls.some(canBePressed);
  const box = blocked ? boxOf(controls[0]) : null;
  const cover = box && elementAt(box.x + box.width / 2, box.y + box.height / 2);
  const pictures = allElements("img,svg,canvas,video,iframe").filter(
    (picture) => boxOf(picture).width > 100 && canBeSeen(picture),
  );
  const garbage = words.find(({ element, text }) => {
    return /\b(undefined|NaN)\b|\[object Object]/.test(text) && !element.closest("pre,code");
  });
  return {
    blank: words.length + pictures.length + controls.length === 0,
    blocked,
    cover: cover ? keyOf(cover) : 0,
    garbage: garbage?.text.slice(0, 80) ?? "",
  };
}

/** The names of what would end with the browser's session: items of sessionStorage, and cookies with no expiry. */
async function sessionNames() {
  const { cookieStore } =
    /** @type {{ cookieStore?: { getAll(): Promise<{ name: string, expires: unknown }[]> } }} */ (
      /** @type {unknown} */ (globalThis)
    );
  const cookies = (await cookieStore?.getAll()) ?? [];
  return [
    ...Object.keys(sessionStorage).map((name) => `item ${name}`),
    ...cookies.filter((cookie) => !cookie.expires).map((cookie) => `cookie ${cookie.name}`),
  ];
}

function firstPaintTime() {
  return Math.round(performance.getEntriesByName("first-contentful-paint")[0]?.startTime ?? 0);
}

/** What is on screen, and where an element is, after bringing it there. */
function frameAround(/** @type {number} */ key) {
  const element = key ? elementOf(key) : null;
  if (element && !isInView(boxOf(element))) element.scrollIntoView({ block: "center", behavior: "instant" });
  return { viewport: shownArea(), area: element && areaOf(element) };
}

/** The keys of the controls whose labels suggest that they ask for a permission. */
function permissionControls() {
  return controlsShownIn(document.body ?? document.documentElement)
    .filter((control) => !control.matches("a[href]:not([href='#'],[href^=javascript])"))
    .filter((control) => spokenLabelOf(control).length <= 50 && SAYS.permission.test(spokenLabelOf(control)))
    .map(keyOf);
}

/** The key of the first element that a selector names, that can be seen and that shows a text. Either may be empty. */
function keyShowing(/** @type {string} */ selector, /** @type {string} */ text) {
  const found = (selector ? seenAmong(allElements(selector)) : [document.body]).find((element) =>
    [
      ...drawnElementsIn(element)
        .filter((part) => part.matches("input,textarea"))
        .map((field) => /** @type {HTMLInputElement} */ (field).value),
      textsIn(element)
        .map((word) => word.text)
        .join(" "),
      textIn(element),
    ].some((shown) => shown.includes(text)),
  );
  return found ? keyOf(found) : 0;
}
