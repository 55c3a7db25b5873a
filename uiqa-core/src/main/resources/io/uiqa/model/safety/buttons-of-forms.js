/* exported purposeOf, isSideButton */

const SEARCH_FIELDS = "[type=search],[name=q],[name*=search i],[name=query],[role=search] *,search *";

/** The fields that a button sends: those of its form, or in an app without forms those just around it. */
function fieldsOfButton(/** @type {Element} */ button) {
  const within = (/** @type {Element} */ group) =>
    [...group.querySelectorAll(`${FORM_FIELDS},[contenteditable=true]`)].filter(
      (field) => isRendered(field) || isOffered(field),
    );
  const { form } = /** @type {HTMLButtonElement} */ (button);
  if (form) return shareOfForm(button, form, within(form));
  let group = parentOf(button);
  for (let depth = 0; group && depth < 4 && group.querySelectorAll("button,[role=button]").length <= 3;) {
    const fields = within(group).filter(isLoose);
    if (fields.length > 0) return fields;
    // The inner parts of a component that the button is slotted into are no further groups.
    const host = hostOf(group);
    if (!host?.contains(button)) depth++;
    group = parentOf(group);
  }
  return [];
}

function purposeOf(/** @type {Element} */ control) {
  if (control.matches("a[href]:not([href='#'],[href^=javascript]),[role=link]")) return "LINK";
  if (!control.matches(`${SUBMIT_BUTTONS},${BUTTONS}`)) return "OTHER";
  const fields = fieldsOfButton(control);
  const { form } = /** @type {HTMLButtonElement} */ (control);
  const passwords = fields.filter((field) => field.matches("[type=password]"));
  const signsUp =
    passwords[0]?.matches("[autocomplete=new-password]") ||
    /sign.?up|regist|join|creat/i.test(labelOf(control));
  if (passwords.length === 1 && fields.length <= 3 && !signsUp) return "SIGN_IN";
  if (
    fields.some((field) => field.matches(SEARCH_FIELDS)) ||
    (fields.length > 0 && passwords.length === 0 && isSentByGet(control))
  )
    return "SEARCH";
  return fields.length > 0 || (form && control.matches(SUBMIT_BUTTONS)) ? "SUBMIT" : "OTHER";
}

/** Whether the markup says that a button only asks the server something. A form that a script sends says nothing. */
function isSentByGet(/** @type {Element} */ button) {
  const { form } = /** @type {HTMLButtonElement} */ (button);
  return button.matches(SUBMIT_BUTTONS) && form?.getAttribute("method")?.toLowerCase() === "get";
}

/** Whether a button adds an order of its own, as "Close" does beside a plain "Comment". */
function isSideButton(/** @type {Element} */ button) {
  const peers = [...(button.parentElement?.querySelectorAll(SUBMIT_BUTTONS) ?? [])];
  return (
    button.matches("[name],[formnovalidate]") &&
    peers.some((peer) => !peer.matches("[name],[formnovalidate]"))
  );
}
