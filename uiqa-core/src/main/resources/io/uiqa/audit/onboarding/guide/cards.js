/* exported findCards, focusedKey */

const TOUR_CARDS =
  ".introjs-tooltip,.shepherd-element,.driver-popover,.react-joyride__tooltip,.reactour__popover,.el-tour__content,.ant-tour,.v-step";
const DIALOGS = "dialog,[role=dialog],[role=alertdialog]";
function isFloating(/** @type {Element} */ element) {
  return (
    element.matches(`${DIALOGS},:popover-open`) || /fixed|absolute/.test(getComputedStyle(element).position)
  );
}

function fillsScreen(/** @type {Element} */ element) {
  const box = boxOf(element);
  return box.width >= 0.9 * innerWidth && box.height >= 0.9 * innerHeight;
}

/** Whether something that fills the screen lies between a card and the page. */
function hasBackdrop(/** @type {Element} */ card) {
  if (card.matches(":modal,[aria-modal=true]")) return true;
  const hit = elementAt(2, innerHeight - 2);
  for (let layer = hit; layer && layer !== document.body; layer = parentOf(layer)) {
    const style = getComputedStyle(layer);
    const seeThrough =
      /^rgba.*0\.\d+\)$|\/ 0\.\d+\)$/.test(style.backgroundColor) || Number(style.opacity) < 1;
    if (isFloating(layer) && fillsScreen(layer) && (seeThrough || layer.localName === "svg")) return true;
  }
  return false;
}

/** The part of a layer that holds all its words and controls: a dialog's panel, without its backdrop. */
function panelOf(/** @type {Element} */ layer) {
  const parts = [...wordsShownIn(layer).map(({ element }) => element), ...controlsShownIn(layer)];
  let panel = layer;
  while (fillsScreen(panel)) {
    const inner = childrenOf(panel).find((child) =>
      parts.every((part) => part !== child && encloses(child, part)),
    );
    if (!inner) break;
    panel = inner;
  }
  return panel;
}

/** An element and those around it, as far as they float or wrap nothing else. */
function wrappersOf(/** @type {Element} */ card) {
  const wrappers = [card];
  for (let above = parentOf(card); above && wrappers.length < 5; above = parentOf(above)) {
    if (above.matches("html,body") || !(isFloating(above) || childrenOf(above).length <= 2)) break;
    wrappers.push(above);
  }
  return wrappers;
}

/** The boxes that lie over the page and hold words. Of nested ones, the one with the controls. */
function floatingBoxes() {
  const isBox = (/** @type {Element} */ element) => {
    const box = boxOf(element);
    return box.width >= 120 && box.height >= 40 && isFloating(element) && takesRoom(element);
  };
  const isFrame = (/** @type {Element} */ element) =>
    element.matches("html,body,header,nav,footer,[role=navigation],[role=menu],[role=banner]") ||
    element.querySelector("main,[role=main]") !== null ||
    /\b(carousel|slider|swiper|slick|lightbox|pagination|datepicker|calendar|navbar|sidebar|toolbar|player)\b/.test(
      wrappersOf(element).map(hintsOf).join(" "),
    );
  const panels = allElements("*")
    .filter((element) =>
      element.matches(TOUR_CARDS) ? takesRoom(element) : isBox(element) && !isFrame(element),
    )
    .filter((element) => element.getElementsByTagName("*").length <= 600 && wordsShownIn(element).length > 0)
    .map(panelOf);
  const whole = [...new Set(panels)];
  // A footer that floats within a card is a part of it, and a card within a layer of the app is not.
  const standsAlone = (/** @type {Element} */ box) => box.matches(`${TOUR_CARDS},${DIALOGS}`);
  return whole.filter((box) => {
    const around = whole.filter((other) => other !== box && encloses(other, box) && !fillsScreen(other));
    return standsAlone(box) ? !around.some(standsAlone) : around.length === 0;
  });
}

/** The parts of the page that hold a control which leads on, each with its heading and its progress display. */
function inlineBoxes(/** @type {NamedParts} */ named, /** @type {Element[]} */ floating) {
  const leads = controlsShownIn(document.body ?? document.documentElement).filter(
    (control) =>
      /NEXT|FINISH/.test(roleOfButton(control, named)) &&
      !control.closest("nav,[role=navigation]") &&
      !isInSlideShow(control, document.documentElement) &&
      !floating.some((box) => !fillsScreen(box) && encloses(box, control)),
  );
  const boxes = leads.slice(0, 8).flatMap((control) => {
    /** @type {Element | undefined} */
    let headed;
    for (
      let box = parentOf(control);
      box && box.getElementsByTagName("*").length <= 600;
      box = parentOf(box)
    ) {
      if (progressShownIn(box).length > 0 && wordsShownIn(box).length > 3) return [box];
      if (!headed && [...box.querySelectorAll("h1,h2,h3,legend,[role=heading]")].some(canBeSeen))
        headed = box;
      if (box.matches("main,body")) break;
    }
    return headed ? [headed] : [];
  });
  return [...new Set(boxes)];
}

function entriesOf(/** @type {Element} */ card) {
  return drawnElementsIn(card)
    .filter((part) => part.matches(FORM_FIELDS) && isRendered(part))
    .map((part) => {
      const field = /** @type {HTMLInputElement} */ (part);
      const ticks = /^(checkbox|radio)$/.test(field.type);
      const value = ticks ? (field.checked ? "ticked" : "") : field.value;
      return {
        key: keyOf(field),
        name: [field.name || lastingId(field) || labelOf(field), ticks ? field.value : ""].join(" "),
        // Browsers and apps drop these on purpose, and a password is a secret.
        value: /^(password|file)$/.test(field.type) ? "" : value,
        ticks,
        optsOut: ticks && SAYS.never.test(`${labelOf(field)} ${textIn(field.parentElement ?? field)}`),
        refused: field.matches(":invalid,[aria-invalid=true],.is-invalid,.ng-invalid"),
      };
    });
}

/** What GuideCard.java describes. */
function cardOf(/** @type {Element} */ card, /** @type {string} */ form, /** @type {NamedParts} */ named) {
  const buttons = buttonsOf(card, named);
  const pressed = buttons.map(({ key }) => elementOf(key));
  const words = wordsShownIn(card).filter(
    ({ element }) => !pressed.some((button) => button && encloses(button, element)),
  );
  const heading = words.find(({ element }) =>
    element.closest("h1,h2,h3,h4,legend,[role=heading],[class*=title i]"),
  );
  const wrappers = wrappersOf(card);
  const dialog = [...wrappers, ...card.querySelectorAll(DIALOGS)].find((part) => part.matches(DIALOGS));
  const hints = wrappers.map(hintsOf).join(" ");
  const opening = [heading?.text ?? "", ...words.slice(0, 6).map(({ text }) => text.slice(0, 80))].join(" ");
  const all = words.map(({ text }) => text).join(" ");
  const isOwnPage =
    form === "INLINE" &&
    /\b(welcome|onboard|setup|getting.started|first.run)/i.test(location.pathname + location.hash);
  return {
    key: keyOf(card),
    kind: signatureOf(card).signature,
    form,
    sure:
      card.matches(TOUR_CARDS) ||
      (named.container !== "" && selectorsAround(card, [named.container]).length > 0),
    tours: /\b(tour|introjs|shepherd|driver|joyride|coach)/.test(
      [hints, ...drawnElementsIn(card).slice(0, 20).map(hintsOf)].join(" "),
    ),
    welcomes:
      isOwnPage ||
      /\b(onboard|welcome|tour|walkthrough|coach ?mark|first run)/.test(hints) ||
      (SAYS.welcome.test(opening) && !/welcome back|willkommen zurück/i.test(opening)),
    ownPage: isOwnPage,
    asksConsent:
      SAYS.consent.test(hints) || (SAYS.consent.test(all) && buttons.some(({ answer }) => answer !== "NONE")),
    signsIn:
      card.querySelector("[type=password]:not([autocomplete=new-password])") !== null &&
      !SAYS.next.test(buttons.map(({ label }) => label).join(" ")),
    modal: form === "FLOATING" && hasBackdrop(card),
    dialog: dialog ? (spokenLabelOf(dialog, false) ? "NAMED" : "UNNAMED") : "NONE",
    title:
      (heading ?? words.find(({ text }) => /\p{L}{3}/u.test(text) && !STEP_COUNT.test(text)))?.text.slice(
        0,
        80,
      ) ?? "",
    texts: words.slice(0, 80).map(({ text }) => text.slice(0, 200)),
    buttons,
    entries: entriesOf(card),
    progress: progressShownIn(card),
    area: areaOf(card),

    focused: encloses(dialog ?? card, elementOf(focusedKey())),
  };
}

/**
 * Whatever might be a step of a guide, or stand in the way of one.
 * @param {NamedParts} named
 * @param {number} followed the key of the step before, or 0. A step in the same box needs no control to be one
 */
function findCards(named, followed) {
  const given = named.container ? allElements(named.container).filter(takesRoom).slice(0, 1) : [];
  const floating = [...given.filter((box) => wrappersOf(box).some(isFloating)), ...floatingBoxes()];
  const last = followed ? elementOf(followed) : null;
  const stays = last && takesRoom(last) && progressShownIn(last).length > 0 ? [last] : [];
  const inline = [...given, ...inlineBoxes(named, floating), ...stays].filter(
    (box) => !floating.includes(box),
  );
  return [
    ...[...new Set(floating)].slice(-12).map((box) => cardOf(box, "FLOATING", named)),
    ...[...new Set(inline)].map((box) => cardOf(box, "INLINE", named)),
  ];
}

/** The key of the element that has the focus, or 0 when none that can be seen has. */
function focusedKey() {
  const active = keyTarget();
  return active && !active.matches("html,body") && isRendered(active) ? keyOf(active) : 0;
}
