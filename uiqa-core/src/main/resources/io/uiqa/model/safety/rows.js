/* exported rowOf, twinInRowWith */

const ROW_CONTROLS = "a,button,input,select,textarea,[role=button],[role=switch],[role=checkbox],[onclick]";

/** In elements. */
const LARGEST_ROW = 400;

/** The texts of a row that are data, and not the label of a button or a field. */
function dataOf(/** @type {Element} */ row) {
  return textNodesIn(row, "button,[role=button],[role=menu],label:not(:has([type=checkbox]))")
    .map(({ node, parent }) => ({ text: oneLine(node.nodeValue ?? ""), parent }))
    .filter(({ text }) => /\p{L}{2}/u.test(text));
}

/** Rows of one template may differ in a state. Boxes that share only a library's prefix begin differently too. */
function areLikeRows(/** @type {Element} */ one, /** @type {Element} */ other) {
  if (one.localName === "tr") return other.localName === "tr";
  const kindOf = (/** @type {Element?} */ part) => (part ? part.localName + (part.classList[0] ?? "") : "");
  const shared = [...one.classList].filter((name) => other.classList.contains(name)).length;
  return (
    kindOf(one) === kindOf(other) &&
    (2 * shared >= Math.max(one.classList.length, other.classList.length) ||
      kindOf(one.firstElementChild) === kindOf(other.firstElementChild))
  );
}

/** The controls that stand in the like rows beside one where this control does in its own. */
function twinsOf(/** @type {Element} */ control, /** @type {Element} */ row) {
  const peersIn = (/** @type {Element} */ box) => [...box.querySelectorAll(CSS.escape(control.localName))];
  const at = peersIn(row).indexOf(control);
  return [row.previousElementSibling, row.nextElementSibling]
    .filter((next) => next !== null)
    .filter((next) => areLikeRows(row, next))
    .flatMap((next) => peersIn(next)[at] ?? [])
    .filter((twin) => twin.getAttribute("type") === control.getAttribute("type"));
}

function sentBy(/** @type {Element} */ control) {
  return control.matches(`${SUBMIT_BUTTONS},${BUTTONS}`) ? fieldsOfButton(control) : [];
}

function isInTableOfRecords(/** @type {Element} */ row) {
  return (
    row.matches("tr,[role=row]") &&
    Boolean(
      row
        .closest("table,[role=grid],[role=table]")
        ?.querySelector(":scope>thead,[role=columnheader],:scope>tbody>tr:first-child>th+th"),
    )
  );
}

/** Sections that ask different things are no rows, nor are the lines of one form. */
function isRowOf(/** @type {Element} */ row, /** @type {Element} */ control) {
  if (row.matches("thead *,tfoot *,body,main,p,span,td,h1,h2,h3,h4,h5,h6")) return false;
  const isField = control.matches(FIELDS) && !control.matches("[type=checkbox]");
  const captionsOf = (/** @type {Element} */ one) => (isField ? [one] : sentBy(one)).map(captionOf).join();
  if (isInTableOfRecords(row)) return true;
  if (control.matches(FIELDS) && hasOwnButton(control, row)) return false;
  const twins = twinsOf(control, row);
  const fields = isField ? [control] : sentBy(control);
  if (fields.some((field) => row.contains(field)))
    return twins.some(
      (twin) => labelOf(twin) === labelOf(control) && captionsOf(twin) === captionsOf(control),
    );
  const isItem =
    fields.length === 0 &&
    (row.matches("li,[role=listitem],article") || (row.localName === "tr" && !row.closest("form")));
  if ((!isItem && twins.length === 0) || isFraming(row) || row.querySelector("h1")) return false;
  const isData = (/** @type {Element} */ holder) => {
    const around = holder.closest(ROW_CONTROLS);
    return !around || around === row || !row.contains(around) || isLeadingLink(holder, row, control);
  };
  return dataOf(row).some(({ parent }) => isData(parent));
}

/** Whether a field waits for the button of a form that is more than its row. */
function hasOwnButton(/** @type {Element} */ field, /** @type {Element} */ row) {
  const form = formOf(field);
  return form !== null && !row.contains(form) && form.querySelector(SUBMIT_BUTTONS) !== null;
}

/** A record's name may be a link, with its commands after it. In a menu, each item is one link. */
function isLeadingLink(
  /** @type {Element} */ holder,
  /** @type {Element} */ row,
  /** @type {Element} */ control,
) {
  const link = holder.closest("a");
  return (
    link !== null && link === row.querySelector("a") && !link.contains(control) && !row.querySelector("li")
  );
}

function rowAround(/** @type {Element} */ control) {
  if (control.matches("tr,[role=row]")) return control;
  for (const part of lineageOf(control).slice(1, 8)) {
    if (part.getElementsByTagName("*").length > LARGEST_ROW) break;
    if (isRowOf(part, control)) return part;
  }
  return null;
}

/** A lone checkbox ticks nothing in a table that lays out other fields too. */
function ticksRow(/** @type {Element} */ field) {
  const row = field.matches("tbody [type=checkbox]") && field.closest("tr");
  if (!row) return false;
  const fields = [...(row.closest("table")?.querySelectorAll(FIELDS) ?? [])];
  const isLayout = fields.some((other) => !other.matches("[type=checkbox]"));
  return !isLayout || isInTableOfRecords(row) || twinsOf(field, row).length > 0;
}

/**
 * What InputTarget.Row describes, or null. A button for the ticked rows of a list stands in all of them.
 * @param {Element} control
 */
function rowOf(control) {
  const row = rowAround(control);
  if (!row) {
    const ticks = sentBy(control).some(ticksRow);
    return ticks ? { lead: "", text: "", isName: false, isRepeated: false, asksFirst: false } : null;
  }
  const data = dataOf(row);
  const label = labelOf(control);
  const isRepeated = row !== control && twinsOf(control, row).some((twin) => labelOf(twin) === label);
  const names =
    data.length > 0 && control.matches("a,[role=link],tr,[role=row]") && control.contains(data[0].parent);
  return {
    lead: (data[0]?.text ?? "").slice(0, 300),
    text: data
      .map(({ text }) => text)
      .join(" ")
      .slice(0, 2000),
    isName: names && !isRepeated,
    isRepeated,
    asksFirst: [...control.attributes].some(
      ({ name, value }) =>
        /confirm|^data-(turbo-)?method$/.test(name) || (name === "onclick" && /\bconfirm\s*\(/.test(value)),
    ),
  };
}

/**
 * A step on a record that uiqa has made goes to the one that this visit has made.
 * @param {number} key
 * @param {string[]} values what the visit has sent
 */
function twinInRowWith(key, values) {
  const control = elementOf(key);
  const row = control && rowAround(control);
  const scoreOf = (/** @type {Element} */ one) =>
    values.filter((value) => one.textContent?.includes(value)).length;
  if (!control || !row?.parentElement || row === control) return key;
  const peersIn = (/** @type {Element} */ box) => [...box.querySelectorAll(CSS.escape(control.localName))];
  const isOfUiqa = /uiqa[a-z]{5}/i.test(row.textContent ?? "");
  const best = childrenOf(row.parentElement).reduce(
    (most, next) => (scoreOf(next) > scoreOf(most) ? next : most),
    row,
  );
  const twin = isOfUiqa ? peersIn(best)[peersIn(row).indexOf(control)] : undefined;
  return twin ? keyOf(twin) : key;
}
