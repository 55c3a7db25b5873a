/* exported termsOfForm, foreignFields, shownMarkup, liftLimits */

/** The attributes by which a page is judged. One of uiqa's markers has a handler for a click. */
const TELLING_ATTRIBUTES = ["id", "role", "type", "aria-invalid", "onclick"];

/** The character set and the file inputs of a button's form. */
function termsOfForm(/** @type {number} */ key) {
  const form = /** @type {HTMLButtonElement | null} */ (elementOf(key))?.form;
  const inputs = [...(form?.querySelectorAll("input") ?? [])].filter((input) => input.type === "file");
  return {
    charset: form?.acceptCharset.split(/[\s,]+/)[0] || document.characterSet,
    files: Object.fromEntries(
      inputs.map(({ name, accept, files }) => [name, { accept, attached: files?.[0]?.name ?? "" }]),
    ),
  };
}

/** The keys of the fields that are filled for a button although they are another's, in a form that wraps the page. */
function foreignFields(/** @type {number} */ key) {
  const button = elementOf(key);
  const form = button && formOf(button);
  if (!button || !form || !isAroundPage(form)) return [];
  const fields = fieldsAround(button);
  const all = [...form.querySelectorAll(FORM_FIELDS)].filter(
    (field) => field.matches("[type=file]") || isOffered(field),
  );
  const own = shareOfForm(button, form, all, false);
  return own.length === 0 ? [] : fields.filter((field) => !own.includes(field)).map(keyOf);
}

/** What shows now, as one flat document: with shadow roots, frames and what the fields hold, and nothing hidden. */
function shownMarkup() {
  const escaped = (/** @type {string} */ text) =>
    text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  /** @type {(node: Node) => string} */
  const markupOf = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return escaped(node.nodeValue ?? "");
    const element = /** @type {HTMLInputElement} */ (node);
    if (node.nodeType !== Node.ELEMENT_NODE) return "";
    if (!isRendered(element) && getComputedStyle(element).display !== "contents") return "";
    const attributes = TELLING_ATTRIBUTES.map((name) => [name, element.getAttribute(name) ?? ""]);
    attributes.push([
      "class",
      ["class", "theme", "data-type"]
        .map((name) => element.getAttribute(name) ?? "")
        .join(" ")
        .trim(),
    ]);
    const isField = element.matches("input,select,textarea");
    if (isField) {
      const name = element.name || element.getAttribute("formcontrolname") || element.id;
      attributes.push(["name", name], ["aria-label", captionOf(element)], ["value", element.value]);
    }
    const written = attributes.map(([name, value]) => (value ? ` ${name}="${escaped(value)}"` : "")).join("");
    if (isField) return `<input${written}>`;
    const tag = element.matches("a,button") ? element.localName : "div";
    return `<${tag}${written}>${drawnNodesOf(element).map(markupOf).join("")}</${tag}>`;
  };
  return drawnNodesOf(document.body ?? document.documentElement)
    .map(markupOf)
    .join("");
}

/** Keeps the browser from cutting what is typed into a field, and from holding its form back. */
function liftLimits(/** @type {number} */ key) {
  const field = editableAt(key);
  for (const name of ["maxlength", "minlength", "min", "max", "pattern", "required"])
    field?.removeAttribute(name);
  field?.form?.setAttribute("novalidate", "");
}
