/* exported aim, aimOfFocus */

/**
 * Brings an element into view, and says where to click it and what the safety policy needs to know.
 * @param {number} key
 * @param {string[]} avoided
 * @param {string[]} values what the visit has sent
 */
function aim(key, avoided, values) {
  const element = elementOf(key);
  if (!element) return { x: 0, y: 0, target: null, avoided: false, reachable: false };
  const { point, hit } = pressPointOf(element);
  const view = visualViewport ?? { offsetLeft: 0, offsetTop: 0 };
  return {
    x: (point?.x ?? 0) - view.offsetLeft,
    y: (point?.y ?? 0) - view.offsetTop,
    target: inputTargetOf(element, labelOf(element), values),
    avoided: selectorsAround(hit, avoided).length > 0,
    reachable: point !== null,
  };
}

/**
 * What the safety policy needs to know of the control that Enter or Space would use. In a field, that is its form's
 * default button.
 * @param {string[]} avoided
 * @param {string[]} values
 */
function aimOfFocus(avoided, values) {
  const focused = keyTarget();
  const inField = focused?.matches("input:not([type=button],[type=submit],[type=reset],[type=image]),select");
  const fields = Array.from(/** @type {HTMLInputElement | null} */ (focused)?.form?.elements ?? []);
  const used = inField ? fields.find((field) => "type" in field && field.type === "submit") : focused;
  // A dialog or a page that has the focus is not named by all the text in it.
  const holds = used?.matches("html,body,dialog,[role$=dialog]") || used?.querySelector("button,a[href]");
  const control = used ?? focused;
  return {
    x: 0,
    y: 0,
    target: control && inputTargetOf(control, used && !holds ? labelOf(used) : "", values),
    avoided: [focused, used].some((part) => part && selectorsAround(part, avoided).length > 0),
    reachable: true,
  };
}
