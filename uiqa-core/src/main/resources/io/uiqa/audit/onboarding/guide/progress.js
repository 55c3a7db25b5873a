/* exported progressShownIn */

const STEP_COUNT =
  /^(?:\D{0,14}\s)?\(?(\d{1,2})\s*(?:\/|of|von|de|sur|di|van|av|z|из|من|מתוך)\s*(\d{1,2})(?!\s*[\d/])(?:\)?$|\s*[:·.,–—-]\s|\s\p{L}+$)/iu;

function countedSteps(/** @type {Element} */ box) {
  // A count is often split over elements, as in <b>2</b> of <b>5</b>.
  const holders = wordsShownIn(box).flatMap(({ element }) => [element, element.parentElement ?? element]);
  for (const holder of new Set(holders)) {
    const text = oneLine(textIn(holder));
    const count = text.length <= 80 && !/^(page|seite|página|showing)\b/i.test(text) && STEP_COUNT.exec(text);
    if (count) return [{ kind: "COUNT", key: keyOf(holder), at: Number(count[1]), of: Number(count[2]) }];
  }
  return [];
}

/** A row of like things, one or the first few of which are marked as reached. */
function markedSteps(/** @type {Element} */ box) {
  const isCurrent = (/** @type {Element} */ part) =>
    part.matches("[aria-current]:not([aria-current=false]),[aria-selected=true]") ||
    /\b(active|current|selected)\b/.test(hintsOf(part));
  for (const row of drawnElementsIn(box)) {
    const speaksOfSteps =
      /\b(steps|stepper|progress|dots|bullets|indicators?|pagination)\b/.test(
        [row, row.parentElement ?? row].map(hintsOf).join(" "),
      ) || row.querySelector(":scope > [aria-current=step], :scope > * > [aria-current=step]");
    const items = speaksOfSteps ? childrenOf(row).filter(sightWithin(box)) : [];
    if (items.length < 2 || items.some((item) => item.localName !== items[0].localName)) continue;
    const reached = items.map((item) => [item, ...childrenOf(item)].some(isCurrent)).lastIndexOf(true);
    if (reached >= 0) return [{ kind: "MARKS", key: keyOf(row), at: reached + 1, of: items.length }];
  }
  return [];
}

function filledSteps(/** @type {Element} */ box) {
  const bar = drawnElementsIn(box).find(
    (part) => part.matches("progress[value],[role=progressbar][aria-valuenow]") && isRendered(part),
  );
  if (!bar) return [];
  const number = (/** @type {string[]} */ ...names) =>
    names.map((name) => bar.getAttribute(name)).find(Boolean);
  const most = number("max", "aria-valuemax") ?? (bar.localName === "progress" ? 1 : 100);
  return [{ kind: "BAR", key: keyOf(bar), at: Number(number("value", "aria-valuenow")), of: Number(most) }];
}

/** What ProgressDisplay.java describes: at most one display of each kind. */
function progressShownIn(/** @type {Element} */ box) {
  return [...countedSteps(box), ...markedSteps(box), ...filledSteps(box)].filter(
    ({ key, at, of }) => Number.isFinite(at) && of > 0 && !isInSlideShow(elementOf(key) ?? box, box),
  );
}
