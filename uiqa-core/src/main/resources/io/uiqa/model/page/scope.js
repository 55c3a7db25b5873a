/* exported fieldsAround, shareOfForm, isLoose, isEditable */

const FIELDS =
  "input:not([type=hidden], [type=submit], [type=button], [type=reset], [type=image], [type=file]), select, textarea, [contenteditable]:not([contenteditable=false])";
const BUTTONS = "button, input[type=submit], input[type=button], [role=button]";
/** A button with no form sends nothing from beyond one of these. */
const FORM_BOUNDS =
  "dialog, [role=dialog], [role=form], [role=search], search, tr, main, :is(header, footer):not(dialog *, [role=dialog] *), nav, aside, body";

function formOf(/** @type {Element} */ element) {
  return /** @type {HTMLInputElement} */ (element).form ?? nearestAround(element, "form");
}

function isWorded(/** @type {Element} */ button) {
  return /\p{L}/u.test(button.textContent || (button.getAttribute("value") ?? ""));
}

/** Whether a field has no form, or one in a dialog that keeps its buttons outside, for a script to send it. */
function isLoose(/** @type {Element} */ field) {
  const form = formOf(field);
  if (!form) return true;
  const isPinned = (/** @type {Element} */ part) => getComputedStyle(part).position === "fixed";
  return ![...form.querySelectorAll(BUTTONS)].some(isWorded) && lineageOf(form).some(isPinned);
}

function isEditable(/** @type {Element} */ element) {
  return (
    element.matches(FIELDS) &&
    !element.matches(":disabled, [readonly], [aria-disabled=true]") &&
    !isInert(element)
  );
}

/** What a script draws around a select or just after it, for people to use in its place. */
function dropdownsFor(/** @type {Element} */ field) {
  if (field.localName !== "select") return [];
  const dropdown = "[role=combobox]:not(input),[aria-haspopup=listbox]:not(input)";
  const around = lineageOf(field)
    .slice(1, 3)
    .filter((part) => part.querySelectorAll("select").length === 1 && !part.matches("form,body"));
  return [...around, ...(field.nextElementSibling ? [field.nextElementSibling] : [])].flatMap((part) =>
    part.matches(dropdown) ? [part] : [...part.querySelectorAll(dropdown)],
  );
}

/**
 * A styled checkbox, radio button or select hides itself, and shows something else in its place. Any other field
 * that cannot be seen may be a trap for robots, and a form that has one filled is thrown away.
 */
function isOffered(/** @type {Element} */ element) {
  const field = /** @type {HTMLInputElement} */ (element);
  const standIns = /^(checkbox|radio)$/.test(field.type)
    ? [
        ...(field.labels ?? []),
        ...(getComputedStyle(field).display !== "none" && field.parentElement ? [field.parentElement] : []),
      ]
    : dropdownsFor(field);
  return isEditable(field) && [field, ...standIns].some(canBeSeen);
}

/** The fields of a tree in the order in which a user meets them, through shadow roots and frames. */
function fieldsIn(/** @type {ParentNode} */ root) {
  /** @type {Element[]} */
  const found = [];
  for (const element of root.querySelectorAll("*")) {
    if (element.matches(FIELDS)) found.push(element);
    const inner = element.shadowRoot ?? frameDocument(element);
    if (inner) found.push(...fieldsIn(inner));
  }
  return found;
}

function isAroundPage(/** @type {Element} */ form) {
  return form.querySelector("main,nav,header ~ footer") !== null;
}

function precedes(/** @type {Node} */ one, /** @type {Node} */ other) {
  return (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
}

/**
 * The fields of a `<form>` that a person takes one of its buttons to send. A component framework wraps a whole page
 * in one, so a field belongs to the next button that stands in a group with it. Buttons in a row share their fields.
 * @param {Element} button
 * @param {Element} form
 * @param {Element[]} fields all of the form's
 * @param {boolean} [withRequired] whether to add those of others without which the browser sends nothing
 */
function shareOfForm(button, form, fields, withRequired = true) {
  const shown = (/** @type {string} */ selector) => seenAmong([...form.querySelectorAll(selector)]);
  const submits = button.matches(SUBMIT_BUTTONS);
  const wrapsPage = isAroundPage(form);
  if (!submits && !wrapsPage && shown(SUBMIT_BUTTONS).length > 0) return [];

  const rivals =
    submits && !wrapsPage
      ? shown(SUBMIT_BUTTONS)
      : shown(BUTTONS).filter((one) => isWorded(one) && !one.matches("[aria-expanded],[aria-haspopup]"));
  if (!wrapsPage && (rivals.length < 2 || !rivals.includes(button))) return fields;

  const homes = new Map(
    rivals.map((rival) => {
      const last = fields.findLast((field) => precedes(field, rival));
      return [rival, last && lineageOf(rival).find((part) => part.contains(last))];
    }),
  );
  const headings = shown("h1,h2,h3,h4,h5,h6");
  const ownerOf = (/** @type {Element} */ field) => {
    const later = rivals.filter((rival) => precedes(field, rival));
    const around = later.find((rival) => homes.get(rival)?.contains(field));
    if (around || !wrapsPage) return around ?? later[0] ?? rivals.at(-1);
    const isParted = (/** @type {Element} */ rival) =>
      headings.some((one) => precedes(field, one) && precedes(one, rival));
    return later.slice(0, 1).find((rival) => !isParted(rival));
  };
  const standsByButton = (/** @type {Element | undefined} */ owner) =>
    owner === button ||
    (owner !== undefined &&
      homes.get(owner) === homes.get(button) &&
      lineageOf(owner)
        .slice(0, 4)
        .some((row) => row.contains(button) && (!wrapsPage || !row.querySelector("h1,h2,h3"))) &&
      !fields.some((field) => precedes(field, owner) !== precedes(field, button)));
  const own = fields.filter((field) => standsByButton(ownerOf(field)));
  if (own.length === 0) return submits && !wrapsPage ? fields : [];
  // The browser sends nothing while any required field of the form is empty.
  const checked = withRequired && submits && !form.hasAttribute("novalidate");
  return fields.filter((field) => own.includes(field) || (checked && field.hasAttribute("required")));
}

/** The fields that a button sends: its share of its form, or else those of the smallest part of the page that has any. */
function fieldsAround(/** @type {Element} */ button) {
  const offered = fieldsIn(document).filter(isOffered);
  const form = formOf(button);
  if (form) {
    const all = offered.filter((field) => formOf(field) === form);
    const own = shareOfForm(button, form, all);
    return own.length > 0 ? own : all;
  }
  const loose = offered.filter(isLoose);
  // "Subscribe" makes a group of fields a form of its own, and an eye icon does not.
  const rivals = allElements(BUTTONS).filter(isWorded);
  const hasRival = (/** @type {Element} */ group) => rivals.some((other) => encloses(group, other));
  const takesText = (/** @type {Element} */ field) => !field.matches("[type=checkbox]");
  /** @type {Element[]} */
  let fields = [];
  for (let inner = button, part = parentOf(inner); part; inner = part, part = parentOf(part)) {
    const [around, known] = [part, inner];
    const groupOf = (/** @type {Element} */ field) => {
      let group = field;
      for (let above = parentOf(group); above && above !== around; above = parentOf(above)) group = above;
      return group;
    };
    const added = loose.filter((field) => encloses(around, field) && !encloses(known, field));
    // The button may share the last row with a field, so that the rows above still belong to it.
    const started = fields.some(takesText);
    const belongs = (/** @type {Element} */ group) =>
      !started
        ? !(group.matches(`section, article, li, ${FORM_BOUNDS}`) && hasRival(group))
        : group.localName === known.localName && !group.matches(FORM_BOUNDS) && !hasRival(group);
    const more = added.filter((field) => belongs(groupOf(field)));
    fields = loose.filter((field) => fields.includes(field) || more.includes(field));
    const isWhole = fields.filter(takesText).length > 1 || (started && added.length > 0);
    if (isWhole || part.matches(FORM_BOUNDS)) break;
  }
  return fields;
}
