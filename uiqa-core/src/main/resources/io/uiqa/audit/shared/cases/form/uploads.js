/* exported fileInputsOf */

/** The file inputs of a button's form. */
function fileInputsOf(/** @type {number} */ key) {
  const form = /** @type {HTMLButtonElement | null} */ (elementOf(key))?.form;
  return [...(form?.querySelectorAll("input") ?? [])]
    .filter((input) => input.type === "file")
    .map(({ name, accept }) => ({ name, accept }));
}
