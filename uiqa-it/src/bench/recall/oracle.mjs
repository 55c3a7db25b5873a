// Decides whether a visitor would see a fault, from the page with it and the page without it.

const LEAST_SCROLL = 8;
const LEAST_SPILL = 6;
const LEAST_HIDDEN_SHARE = 0.2;
const LEAST_STRETCH = 1.2;
const LEAST_LOST_LINKS = 2;

/** Each symptom compares one text before and after. */
const TEXT_SYMPTOMS = {
  "text clipped or off screen": (was, now) => was.shown - now.shown >= LEAST_HIDDEN_SHARE,
  "text covered": (was, now) => now.covered - was.covered >= LEAST_HIDDEN_SHARE,
  "text under other text": (was, now) => now.overprinted && !was.overprinted,
  "text outside its box": (was, now) => was.spill < 1 && now.spill >= LEAST_SPILL && now.covered < 0.5,
};

function harmedTexts(before, after) {
  return Object.entries(after.texts).flatMap(([key, now]) => {
    const was = before.texts[key];
    // What could not be read before cannot be harmed.
    if (!was || was.shown < 0.5 || was.covered >= 0.5) return [];
    return Object.entries(TEXT_SYMPTOMS)
      .filter(([, shows]) => shows(was, now))
      .map(([symptom]) => ({ symptom, selector: now.selector, text: now.text, top: now.top }));
  });
}

function stretchedImages(before, after) {
  return Object.entries(after.images)
    .filter(([key, now]) => now.stretch >= LEAST_STRETCH && (before.images[key]?.stretch ?? 1) < 1.05)
    .map(([, { selector, top }]) => ({ symptom: "image stretched", selector, top }));
}

function lostLinks(before, after) {
  const left = new Set(after.links.map((link) => link.target));
  const lost = before.links.filter((link) => link.navigation && !left.has(link.target));
  // A button that comes as the links go is taken to open them.
  const folded = after.buttons.some((button) => !before.buttons.includes(button));
  return lost.length < LEAST_LOST_LINKS || folded
    ? []
    : lost.map(({ selector, top }) => ({ symptom: "navigation links lost", selector, top }));
}

/** Gives what is newly wrong, from two results of `observe`. A fault with no harm is not visible. */
export function harmsBetween(before, after) {
  return [
    ...harmedTexts(before, after),
    ...stretchedImages(before, after),
    ...lostLinks(before, after),
    ...(after.scroll - before.scroll >= LEAST_SCROLL ? [{ symptom: "sideways scroll" }] : []),
  ];
}
