/* exported  breatheAt, focusChooses, letGoOfDetached */

/** About the time between the clicks of a double click, in milliseconds. */
const BETWEEN_CLICKS = 80;

/**
 * Lets the moment between two clicks pass, and says what the next one would hit.
 * @param {number} x
 * @param {number} y
 * @param {string[]} avoided
 * @param {string[]} values what the visit has sent
 */
async function breatheAt(x, y, avoided, values) {
  openClock(BETWEEN_CLICKS, true);
  await drainTasks();
  for (let turns = 0; turns < 20 && (await fireTimers()); turns++) await drainTasks();
  const hit = elementAt(x + (visualViewport?.offsetLeft ?? 0), y + (visualViewport?.offsetTop ?? 0));
  const isUsed = (/** @type {Element} */ part) =>
    part.matches("a,button,input,label,summary,[role=button],[role=menuitem],[onclick]") ||
    (getComputedStyle(part).cursor === "pointer" && labelOf(part) !== "");
  let control = hit;
  while (control && !isUsed(control)) control = parentOf(control);
  return {
    x,
    y,
    target: control && inputTargetOf(control, labelOf(control), values),
    avoided: hit !== null && selectorsAround(hit, avoided).length > 0,
    reachable: true,
  };
}

/** Whether a key would choose an option whose label nobody has looked at. */
function focusChooses() {
  return keyTarget()?.matches("select,input[type=radio],[role=listbox],[role=combobox]") ?? false;
}

function letGoOfDetached() {
  elementsByKey.forEach((element, key) => element.isConnected || elementsByKey.delete(key));
  findRoots();
}
