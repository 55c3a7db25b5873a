/* exported fieldsSentBy, objectedFields, fieldAt, madeUp, historyOf */

/**
 * The fields whose values uiqa has made up, and may therefore replace.
 * @type {WeakSet<Element>}
 */
const madeUp = new WeakSet();

/**
 * What each field held before its first input, and after its last.
 * @type {WeakMap<Element, { before: string, after: string | null }>}
 */
const histories = new WeakMap();

/** What a field holds. It is empty for a choice that has not been made, and for the number that one starts from. */
function contentOf(/** @type {HTMLInputElement} */ field) {
  const { value, filled, options } = stateOfField(field, []);
  if (field.type === "number" && ["0", "1", field.min].includes(value)) return "";
  return filled || (options.length === 0 && field.type !== "checkbox" && field.localName !== "select")
    ? value
    : "";
}

/** Whether a field holds what input has put there, and whether it held something before. It is watched from now on. */
function historyOf(/** @type {HTMLInputElement} */ field) {
  const history = histories.get(field) ?? { before: "", after: null };
  if (!histories.has(field)) {
    histories.set(field, history);
    field.addEventListener("input", () => (history.after = contentOf(field)));
    if (field.type === "radio")
      radioGroupOf(field).forEach((radio) =>
        radio.addEventListener("input", () => (history.after = contentOf(field))),
      );
  }
  // A mask may have added its signs since.
  const plain = (/** @type {string} */ text) => text.replace(/[^\p{L}\d]/gu, "").toLowerCase();
  const entered = history.after !== null && plain(history.after) === plain(contentOf(field));
  if (!entered) history.before = contentOf(field);
  return { entered, replaced: entered && history.before !== "" };
}

function fieldTypeOf(/** @type {Element} */ element) {
  if (element.localName === "input") return /** @type {HTMLInputElement} */ (element).type;
  return element.localName === "select" ? "select" : "textarea";
}

/** The radio buttons that exclude each other. */
function radioGroupOf(/** @type {HTMLInputElement} */ radio) {
  const root = /** @type {ParentNode} */ (radio.getRootNode());
  return [...root.querySelectorAll("input")].filter(
    (other) =>
      other === radio ||
      (other.type === "radio" && radio.name !== "" && other.name === radio.name && other.form === radio.form),
  );
}

/** Radio buttons that a script keeps track of may all have the default value. */
function radioValueOf(/** @type {HTMLInputElement} */ radio) {
  return radio.hasAttribute("value") ? radio.value : captionOf(radio) || String(keyOf(radio));
}

/** Whether an option only asks for a choice. */
function isPrompt(/** @type {HTMLOptionElement} */ option) {
  return (
    option.value === "" ||
    option.matches(":disabled, [hidden]") ||
    (option.index === 0 &&
      (/^(\?|0: (null|undefined)$|null$|-1$)/.test(option.value) ||
        /^(--|(please )?(select|choose)\b)/i.test(option.label)))
  );
}

/** A field's label, without the text of the field itself where the label wraps it. */
function captionOf(/** @type {Element} */ element) {
  const root = /** @type {Document} */ (element.getRootNode());
  /** @type {(node: Node | null | undefined) => string} */
  const textOf = (node) => {
    if (!node || node === element) return "";
    return node.nodeType === Node.TEXT_NODE
      ? (node.nodeValue ?? "")
      : [...node.childNodes].map(textOf).join("");
  };
  const before = element.previousElementSibling;
  const texts = [
    element
      .getAttribute("aria-labelledby")
      ?.split(/\s+/)
      .map((id) => textOf(root.getElementById(id)))
      .join(" "),
    element.getAttribute("aria-label"),
    textOf(/** @type {HTMLInputElement} */ (element).labels?.[0]),
    hostOf(element)?.getAttribute("label"),
    before?.matches("label:not([for]), span") && !before.querySelector(FIELDS) ? textOf(before) : "",
    element.getAttribute("title"),
    element.getAttribute("placeholder"),
  ];
  return oneLine(texts.find((text) => text?.trim()) ?? "").slice(0, 200);
}

/** Whether an entry of `values` means this field. */
function isNamed(/** @type {Element} */ element, /** @type {string} */ name) {
  const plain = (/** @type {string} */ label) => label.replace(/[\s*:]+$/, "").toLowerCase();
  if (["name", "id", "formcontrolname"].some((attribute) => element.getAttribute(attribute) === name))
    return true;
  if (plain(name) !== "" && plain(captionOf(element)) === plain(name)) return true;
  return isSelector(name) && isMatch(element, name);
}

/**
 * What a field holds and offers.
 * @param {HTMLInputElement} field
 * @param {string[]} avoided
 */
function stateOfField(field, avoided) {
  const type = fieldTypeOf(field);
  if (type === "checkbox") return { value: String(field.checked), filled: field.checked, options: [] };
  if (type === "radio") {
    const group = radioGroupOf(field);
    const checked = group.find((radio) => radio.checked);
    const options = group
      .filter((radio) => isOffered(radio) && selectorsAround(radio, avoided).length === 0)
      .map((radio) => ({ value: radioValueOf(radio), label: captionOf(radio) }));
    return { value: checked ? radioValueOf(checked) : "", filled: Boolean(checked), options };
  }
  if (type === "select") {
    const all = [.../** @type {HTMLSelectElement} */ (/** @type {Element} */ (field)).options];
    const real = all.filter((option) => !isPrompt(option));
    const options = real
      .filter((option) => selectorsAround(option, avoided).length === 0)
      .map(({ value, label }) => ({ value, label }));
    return { value: field.value, filled: real.some((option) => option.selected), options };
  }
  const value = field.value ?? textIn(field);
  // The browser checks lengths only once a user has typed.
  const fits = !(value.length < field.minLength) && !(field.maxLength >= 0 && value.length > field.maxLength);
  return { value, filled: value.trim() !== "" && fits, options: [] };
}

/**
 * The `Field` record of an element.
 * @param {Element} element
 * @param {string[]} avoided
 * @param {string[]} named the fields of `values`
 */
function describeField(element, avoided, named) {
  const field = /** @type {HTMLInputElement} */ (element);
  const attribute = (/** @type {string} */ name) => field.getAttribute(name) ?? "";
  const type = fieldTypeOf(field);
  const { value, filled, options } = stateOfField(field, avoided);
  const legend =
    type === "radio" ? field.closest("fieldset")?.querySelector("legend")?.textContent?.trim() : null;
  return {
    key: keyOf(field),
    type,
    clues: {
      autocomplete: attribute("autocomplete"),
      label: type === "radio" ? (legend ?? "") : captionOf(field),
      name: attribute("name") || attribute("formcontrolname") || attribute("id"),
      placeholder: attribute("placeholder"),
      inputMode: attribute("inputmode"),
    },
    constraints: {
      required: field.matches("[required], [aria-required=true]"),
      minLength: field.minLength ?? -1,
      maxLength: field.maxLength ?? -1,
      pattern: type === "textarea" ? "" : attribute("pattern"),
      min: attribute("min"),
      max: attribute("max"),
      step: attribute("step"),
      initial: attribute("value"),
    },
    options,
    value,
    kept: filled && (field.validity?.valid ?? true) && (options.length > 0 || !madeUp.has(field)),
    avoided: type !== "radio" && selectorsAround(field, avoided).length > 0,
    given: named.findIndex((name) => isNamed(field, name) || name === legend),
  };
}

/**
 * @param {number} key a button's
 * @param {string[]} avoided
 * @param {string[]} named
 */
function fieldsSentBy(key, avoided, named) {
  const button = elementOf(key);
  const fields = button ? fieldsAround(button) : [];
  const repeatsGroup = (/** @type {HTMLInputElement} */ field) =>
    field.type === "radio" && radioGroupOf(field).find((radio) => fields.includes(radio)) !== field;
  // `form.submit()` fires no event that could be cancelled.
  const submits = (/** @type {Element} */ field) =>
    ["onchange", "oninput", "onclick", "onblur"].some((name) =>
      /\.submit\(|__doPostBack/.test(field.getAttribute(name) ?? ""),
    );
  return fields
    .filter((field) => !repeatsGroup(/** @type {HTMLInputElement} */ (field)) && !submits(field))
    .map((field) => describeField(field, avoided, named));
}

/**
 * A list of one field, or of none.
 * @param {number} key
 * @param {string[]} avoided
 * @param {string[]} named
 */
function fieldAt(key, avoided, named) {
  const field = editableAt(key);
  return field && isOffered(field) ? [describeField(field, avoided, named)] : [];
}

/** A field by its key, or by that of the component or label that wraps it. */
function editableAt(/** @type {number} */ key) {
  const element = elementOf(key);
  if (!element) return null;
  const field = element.matches(FIELDS)
    ? element
    : (/** @type {HTMLLabelElement} */ (element).control ??
      (element.shadowRoot && fieldsIn(element.shadowRoot)[0]));
  return field && isEditable(field) ? /** @type {HTMLInputElement} */ (field) : null;
}

/** A button's text fields whose made-up values the page's own script has marked as invalid, with its words. */
function objectedFields(/** @type {number} */ key) {
  const button = elementOf(key);
  return (button ? fieldsAround(button) : [])
    .filter((field) => madeUp.has(field) && /^(text|textarea|tel)$/.test(fieldTypeOf(field)))
    .filter((field) => field.matches("[aria-invalid=true],.is-invalid,.ng-invalid"))
    .map((field) => ({ key: keyOf(field), message: messageAt(/** @type {HTMLInputElement} */ (field)) }));
}
