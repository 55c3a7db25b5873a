/* exported fillField, attachFiles, takesFile, changeField, leaveField, allowSubmits */

/** @typedef {"DONE" | "TYPE" | "IMPOSSIBLE"} Turn */

const TYPED_FIELDS = /^(text|search|email|url|tel|password|number|textarea)$/;

/** @type {AbortController | null} */
let submitsHeld = null;

/** Some pages submit a form as soon as it is complete. */
function holdSubmits() {
  if (submitsHeld) return;
  submitsHeld = new AbortController();
  const cancel = (/** @type {Event} */ event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const root of findRoots())
    root.addEventListener("submit", cancel, { capture: true, signal: submitsHeld.signal });
}

function allowSubmits() {
  submitsHeld?.abort();
  submitsHeld = null;
}

function leaveField() {
  /** @type {HTMLElement | null} */ (keyTarget())?.blur();
}

/** React's value tracker lives in the page's world. It misses what this world sets, and so takes it for a change. */
function announceChange(/** @type {Element} */ field) {
  field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  field.dispatchEvent(new Event("change", { bubbles: true }));
}

/**
 * The option with this value, or else with this label.
 * @template T
 * @param {T[]} options
 * @param {string} wanted
 * @param {(option: T) => string} valueOf
 * @param {(option: T) => string} textOf
 */
function optionFor(options, wanted, valueOf, textOf) {
  return (
    options.find((option) => valueOf(option) === wanted) ??
    options.find((option) => textOf(option).trim().toLowerCase() === wanted.trim().toLowerCase())
  );
}

/** @returns {Turn} */
function selectOption(/** @type {HTMLSelectElement} */ select, /** @type {string} */ wanted) {
  const enabled = [...select.options].filter((option) => !option.matches(":disabled"));
  const option = optionFor(
    enabled,
    wanted,
    ({ value }) => value,
    ({ label }) => label,
  );
  if (!option) return "IMPOSSIBLE";
  select.focus();
  if (!option.selected) {
    select.selectedIndex = option.index;
    announceChange(select);
  }
  return "DONE";
}

/** @returns {Turn} */
function tickField(/** @type {HTMLInputElement} */ field, /** @type {string} */ wanted) {
  const state = wanted.toLowerCase();
  const isRadio = field.type === "radio";
  const named = isRadio && optionFor(radioGroupOf(field).filter(isEditable), wanted, radioValueOf, captionOf);
  if (!named && state !== "true" && (isRadio || state !== "false")) return "IMPOSSIBLE";
  const box = named || field;
  box.focus();
  if (box.checked !== (isRadio || state === "true")) box.click();
  return "DONE";
}

/**
 * Enters a value, or prepares the field for trusted input that replaces what it holds.
 * @param {number} key
 * @param {string} value
 * @returns {Turn}
 */
function setField(key, value) {
  const field = editableAt(key);
  if (!field) return "IMPOSSIBLE";
  madeUp.delete(field);
  historyOf(field);
  const type = fieldTypeOf(field);
  if (type === "select")
    return selectOption(/** @type {HTMLSelectElement} */ (/** @type {Element} */ (field)), value);
  if (type === "checkbox" || type === "radio") return tickField(field, value);
  field.focus();
  // A line break typed into an input would submit its form.
  if (TYPED_FIELDS.test(type) && (type === "textarea" || !/[\r\n]/.test(value))) {
    // Typing goes to whatever has the focus, and a secret must not land in another field.
    if (keyTarget() !== field) return "IMPOSSIBLE";
    if (field.select) field.select();
    else field.ownerDocument.getSelection()?.selectAllChildren(field);
    if (value !== "") return "TYPE";
    field.ownerDocument.execCommand("delete");
    return "DONE";
  }
  const before = field.value;
  field.value = value;
  if (field.value === "" && value !== "") {
    field.value = before;
    return "IMPOSSIBLE";
  }
  announceChange(field);
  return "DONE";
}

/** Enters a value that uiqa has made up. */
function changeField(/** @type {number} */ key, /** @type {string} */ value) {
  const field = editableAt(key);
  const turn = setField(key, value);
  if (field) madeUp.add(field);
  return turn;
}

/** Enters one of a form's values. No form is submitted until `allowSubmits`. */
function fillField(/** @type {number} */ key, /** @type {string} */ value) {
  holdSubmits();
  return changeField(key, value);
}

function bytesOf(/** @type {string} */ base64) {
  return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
}

/** Whether a button's form has the file field that an entry of `values` means. */
function takesFile(/** @type {number} */ key, /** @type {string} */ name) {
  const button = elementOf(key);
  const form = button && formOf(button);
  return [...(form?.querySelectorAll("input[type=file]") ?? [])].some((field) => isNamed(field, name));
}

/** A small, harmless file of a type that a field takes. */
function fileFor(/** @type {HTMLInputElement} */ field, /** @type {string} */ name) {
  if (/image|png/i.test(field.accept)) {
    const canvas = Object.assign(document.createElement("canvas"), { width: 64, height: 64 });
    return new File([bytesOf(canvas.toDataURL().split(",")[1])], `${name}.png`, { type: "image/png" });
  }
  const extension = /\.\w+|\/(pdf|csv|json|xml)\b/.exec(field.accept)?.[0].slice(1) ?? "txt";
  return new File(["A test file\n"], `${name}.${extension}`, { type: "text/plain" });
}

/**
 * Gives a file to the fields of a button that cannot do without, or that the user has one for. Gives whether there was any.
 * @param {number} key the button's
 * @param {string} name
 * @param {string[]} avoided
 * @param {{ field: string, name: string, type: string, content: string }[]} given
 */
function attachFiles(key, name, avoided, given) {
  const button = elementOf(key);
  const form = button && formOf(button);
  if (!button || !form) return false;
  const all = [...form.querySelectorAll(FORM_FIELDS)].filter(
    (field) => field.matches("[type=file]") || isRendered(field),
  );
  const own = shareOfForm(button, form, all);
  const isAllItSends = button.matches(":disabled") || own.every((field) => field.matches("[type=file]"));
  const givenFor = (/** @type {Element} */ field) => given.find((file) => isNamed(field, file.field));
  const empty = /** @type {HTMLInputElement[]} */ (own).filter(
    (field) =>
      field.matches("[type=file]:enabled") &&
      field.files?.length === 0 &&
      (isAllItSends || field.required || givenFor(field)) &&
      selectorsAround(field, avoided).length === 0,
  );
  for (const field of empty) {
    const transfer = new DataTransfer();
    const file = givenFor(field);
    transfer.items.add(file ? new File([bytesOf(file.content)], file.name, file) : fileFor(field, name));
    field.files = transfer.files;
    announceChange(field);
  }
  return empty.length > 0;
}
