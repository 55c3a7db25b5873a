/* exported inputTargetAt, inputTargetsNear */

/** What stands around the content, alike on many pages. */
const PAGE_FRAME =
  "header,nav,footer,aside,[role=banner],[role=navigation],[class*=navbar i],[class*=topbar i],[class*=sidebar i]";

function isFraming(/** @type {Element} */ element) {
  return element.closest(PAGE_FRAME) !== null && element.closest("main,dialog,[role=dialog]") === null;
}

/** The words in the markup of a control that has none to read, such as `fa-trash`. */
function iconWordsOf(/** @type {Element} */ element) {
  if (/\p{L}{2}/u.test(labelOf(element))) return "";
  return [element, ...element.querySelectorAll("*")]
    .slice(0, 5)
    .flatMap((part) =>
      ["class", "id", "data-testid", "data-icon", "src", part.localName === "a" ? "" : "href"].map((name) =>
        part.getAttribute(name)?.replace(/^data:.*/s, ""),
      ),
    )
    .join(" ")
    .replace(/trash|\bbin\b|\u{1F5D1}/giu, " delete ");
}

/** The dialog or menu that a control is in. */
function layerAround(/** @type {Element} */ control) {
  return lineageOf(control)
    .slice(1)
    .find(
      (part) =>
        part.matches("dialog,[role$=dialog],[aria-modal=true],[role=menu],[popover]") ||
        (!part.matches(`html,body,${PAGE_FRAME}`) &&
          /fixed|absolute/.test(getComputedStyle(part).position) &&
          !part.querySelector("main,nav,h1,table")),
    );
}

/** The next button that sends a field, if there is one. */
function buttonOf(/** @type {Element} */ field) {
  const form = formOf(field);
  const around = form ? [form] : lineageOf(field).slice(1, 6);
  const buttons = around.flatMap((part) => [...part.querySelectorAll(BUTTONS)]).filter(isWorded);
  const next = buttons.filter((button) => precedes(field, button)).slice(0, 3);
  return next.find((button) => fieldsOfButton(button).includes(field));
}

/** The fields that are sent with one. */
function fieldsWith(/** @type {Element} */ field) {
  const button = buttonOf(field);
  return button ? fieldsOfButton(button) : [field];
}

/** What a control sends. A component's server also knows the fields further off, and may store what they were given. */
function fieldsAtStake(/** @type {Element} */ control) {
  const sent = sentBy(control);
  if (sent.length > 0 || !control.localName.includes("-") || !control.matches(BUTTONS) || isFraming(control))
    return sent;
  const around = fieldsAround(control);
  const isGiven = (/** @type {ReturnType<typeof entryOf>} */ { type, value, entered }) =>
    /LINE|PROSE/.test(type) && value !== "" && !entered;
  const given = around.map(entryOf).filter(isGiven);
  return 2 * given.length >= around.length ? around : [];
}

/** @returns what InputTarget.EntryType calls it */
function entryTypeOf(/** @type {Element} */ field) {
  if (field.matches("[type=password],[autocomplete=one-time-code]")) return "PASSWORD";
  if (field.matches(SEARCH_FIELDS)) return "SEARCH";
  if (field.matches("[type=file]")) return "FILE";
  if (field.matches("[type=checkbox]")) return "CHECKBOX";
  const type = fieldTypeOf(field);
  if (type === "textarea") return "PROSE";
  return TYPED_FIELDS.test(type) && type !== "number" ? "LINE" : "SETTING";
}

/** What InputTarget.Entry describes. */
function entryOf(/** @type {Element} */ element) {
  const field = /** @type {HTMLInputElement} */ (element);
  const type = entryTypeOf(field);
  return {
    name: field.getAttribute("name") || captionOf(field),
    type,
    value: type === "PASSWORD" ? "" : contentOf(field).slice(0, 300),
    required: field.matches("[required],[aria-required=true]"),
    ...historyOf(field),
  };
}

function inputRoleOf(/** @type {Element} */ control) {
  if (control.matches(FIELDS))
    return /LINE|PROSE|PASSWORD|SEARCH/.test(entryTypeOf(control)) ? "FIELD" : "CHOICE";
  if (control.matches("a[href]:not([href^='#']:not([href^='#/'],[href^='#!']),[href^=javascript])"))
    return "LINK";
  return control.matches("a,[role=link],[role=tab],tr,[role=row]") ? "SCRIPTED_LINK" : "BUTTON";
}

/**
 * What InputTarget.java describes.
 * @param {Element} element
 * @param {string} label
 * @param {string[]} values what the visit has sent
 */
function inputTargetOf(element, label, values) {
  const control = /** @type {HTMLLabelElement} */ (element).control ?? element;
  const role = inputRoleOf(control);
  const isField = control.matches(FIELDS);
  const sends = control.matches(`${SUBMIT_BUTTONS},${BUTTONS}`);
  const fields = isField ? fieldsWith(control) : fieldsAtStake(control);
  const isToggle = !isField && control.matches("[role=switch],[role=checkbox],[aria-pressed]");
  const toggle = { name: label, type: "CHECKBOX", value: "", required: false, entered: true, replaced: true };
  const text = values.length > 0 ? pageText() : "";
  const entries = fields.filter((field) => !field.matches("[type=checkbox]"));
  return {
    role,
    label,
    icon: isField || label !== labelOf(element) ? "" : iconWordsOf(control),
    framing: isFraming(control) || control.matches("[role=tab]"),
    layer: layerAround(control)?.textContent?.trim().slice(0, 300) ?? null,
    row: rowOf(control),
    sideButton: isSideButton(control),
    searches:
      entries.length <= 2 &&
      (fields.some((field) => field.matches(SEARCH_FIELDS)) || (sends && purposeOf(control) === "SEARCH")),
    entries: isToggle ? [toggle] : fields.slice(0, 100).map(entryOf),
    shown: values.filter((value) => text.includes(value)),
  };
}

/**
 * @param {number} key
 * @param {string[]} values
 */
function inputTargetAt(key, values) {
  const element = editableAt(key) ?? elementOf(key) ?? document.documentElement;
  return inputTargetOf(element, element === document.documentElement ? "" : labelOf(element), values);
}

/**
 * By their keys, those of some controls that may belong to a record with these values.
 * @param {number[]} keys
 * @param {string[]} values
 */
function inputTargetsNear(keys, values) {
  const isNear = (/** @type {number} */ key) => {
    const control = elementOf(key);
    const text = control && rowAround(control)?.textContent;
    return control && !isFraming(control) && (!text || values.some((value) => text.includes(value)));
  };
  return keys
    .filter(isNear)
    .slice(0, 60)
    .map((key) => ({ key, target: inputTargetAt(key, values) }));
}
