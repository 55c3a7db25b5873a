/* exported standInOf, scrollOffset, focusesFieldBeside, speaksEnglish */

/** Whether a screen reader is told what a picture shows, or that it may pass over it. */
function hasAlternative(/** @type {Element} */ picture) {
  return (
    picture.localName !== "img" ||
    picture.hasAttribute("alt") ||
    picture.closest("[aria-hidden=true],[role=presentation],[role=none]") !== null ||
    spokenLabelOf(picture, false) !== ""
  );
}

/**
 * What EmptyState.java describes.
 * @param {number[]} textKeys the elements whose text has come up where a list was
 * @param {number[]} shapeKeys those that have come up there with no text
 */
function standInOf(textKeys, shapeKeys) {
  const elementsOf = (/** @type {number[]} */ some) => some.flatMap((key) => elementOf(key) ?? []);
  const texts = elementsOf(textKeys);
  const pictures = elementsOf(shapeKeys)
    .map((shape) => shape.closest("svg") ?? shape)
    .filter(
      (shape) =>
        shape.matches("img,svg,canvas,video") || /url\(/.test(getComputedStyle(shape).backgroundImage),
    )
    .filter((shape) => Math.min(boxOf(shape).width, boxOf(shape).height) >= 32 && !shape.closest(PRESSABLE));
  const fresh = [...texts, ...pictures];
  const box = ancestorOfAll(fresh);
  const controls = controlsShownIn(document.body).filter(
    (control) => !control.matches(":disabled,[aria-disabled=true]"),
  );
  const actions = controls.filter((control) => texts.some((text) => encloses(control, text)));
  const sentences = texts.filter((text) => !actions.some((action) => encloses(action, text)));
  const said = sentences.map((text) => textIn(text) || text.textContent).join(" ");
  const invites = (/** @type {Element} */ control) =>
    isContent(control) && (SAYS.create.test(spokenLabelOf(control)) || /^[+＋]$/.test(labelOf(control)));
  const unexplained = pictures.find((picture) => !hasAlternative(picture));
  return {
    key: box ? keyOf(box) : 0,
    said: oneLine(said).slice(0, 200),
    waits: said.length <= 30 && actions.length === 0 && SAYS.loading.test(said) && !SAYS.nothing.test(said),
    headingsOnly: sentences.length > 0 && sentences.every((text) => text.closest("h1,h2,h3,[role=heading]")),
    saysNothingIsThere: SAYS.nothing.test(said) || /\b0\b/.test(said),
    pictured: pictures.length > 0,
    pictureSpeaks: pictures.some(
      (picture) => spokenLabelOf(picture, false) || picture.querySelector("title"),
    ),
    unexplained: unexplained ? keyOf(unexplained) : 0,
    actions: actions
      .filter((action) => !isLinkAway(action) && !action.closest("[class*=paginat i]"))
      .map(keyOf),
    leadsOn:
      actions.length > 0 ||
      controls.some(invites) ||
      SAYS.create.test(said.replace(/\bnew\b/gi, "")) ||
      /\p{L}[.!。]\s*\p{L}/u.test(said) ||
      sentences.length > 1,
  };
}

function scrollOffset() {
  return allElements("*").reduce((sum, element) => sum + element.scrollTop, 0);
}

/** Whether the focus is in a field other than this control. */
function focusesFieldBeside(/** @type {number} */ key) {
  const focused = focusedKey();
  return (
    focused !== 0 &&
    focused !== key &&
    Boolean(elementOf(focused)?.matches("input,select,textarea,[contenteditable]"))
  );
}

function speaksEnglish() {
  return /^(en|$)/i.test(document.documentElement.lang);
}
