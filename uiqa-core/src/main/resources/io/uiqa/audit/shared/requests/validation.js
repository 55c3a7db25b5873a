/* exported watchValidation, nativeMessages, isSwitchedOff, marksFields */

/** @type {Event[]} */
let invalidEvents = [];
/** @type {WeakSet<Node>} */
const watchedForValidation = new WeakSet();

/** From now on, notes the fields that the browser objects to. */
function watchValidation() {
  invalidEvents = [];
  for (const root of findRoots().filter((one) => !watchedForValidation.has(one))) {
    watchedForValidation.add(root);
    root.addEventListener("invalid", (event) => invalidEvents.push(event), true);
  }
}

/** What the browser's bubble says. A script's own check fires the same event, but moves no focus. */
function nativeMessages() {
  const fields = invalidEvents
    .filter((event) => !event.defaultPrevented)
    .map((event) => /** @type {HTMLInputElement} */ (event.target));
  const shown = fields.some((field) => field.matches(":focus"));
  return [...new Set(shown ? fields : [])].map((field) => ({
    key: keyOf(field),
    text: field.validationMessage,
    custom: field.validity.customError,
    language: field.closest("[lang]")?.getAttribute("lang") ?? "",
  }));
}

function isSwitchedOff(/** @type {number} */ key) {
  return elementOf(key)?.matches(":disabled,[aria-disabled=true]") ?? false;
}

/** Whether the look or the state of a field tells that it is wrong. */
function marksFields(/** @type {number[]} */ fieldKeys) {
  const isMarked = (/** @type {Element} */ field) =>
    field.matches("[aria-invalid=true]") ||
    [field, field.nextElementSibling, field.parentElement].some((part) => {
      const style = part && getComputedStyle(part);
      return (
        style &&
        ((style.borderBottomWidth !== "0px" && isRed(style.borderBottomColor)) ||
          (Boolean(part.textContent?.trim()) && isRed(style.color)))
      );
    });
  return fieldKeys.flatMap((key) => elementOf(key) ?? []).some(isMarked);
}
