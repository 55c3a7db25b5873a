/* exported readMessages, pageLanguage, frameMessage, scrollBackTo, fetchUnknown */

const MESSAGE_BOXES = "[role=alert],[role=alertdialog],[role=dialog],[role=tooltip],dialog";
const MESSAGE_CONTROLS = "a[href],button,[role=button],[role=link],input[type=submit],input[type=button]";
const MESSAGE_FIELDS = `${FORM_FIELDS},[role=combobox],[role=textbox]`;
const MESSAGE_ICONS = "svg,img,i:empty,[class*=material-icons],[class*=material-symbols],mat-icon";
const ANNOUNCERS =
  "[aria-live=polite],[aria-live=assertive],[role=status],[role=alert],[role=alertdialog],[role=log],output";
const ALARMING_NAMES = /error|danger|invalid|fail|negative|critical|destructive/i;
const LONGEST_MESSAGE = 6000;

function isRed(/** @type {string} */ colour) {
  const [first, second, third, alpha = 1] = (colour.match(/-?[\d.]+/g) ?? []).map(Number);
  if (alpha < 0.5) return false;
  if (colour.startsWith("oklch")) return second > 0.1 && (third < 40 || third > 355);
  return colour.startsWith("rgb") && first > 110 && first > 1.7 * second && first > 1.4 * third;
}

/** A line for each block. A control counts only inside a sentence, or where there is nothing else. */
function linesOf(/** @type {Element[]} */ parts) {
  const words = parts.flatMap((part) => textNodesIn(part, MESSAGE_ICONS).slice(0, 2000));
  const blockOf = (/** @type {Element} */ element) =>
    lineageOf(element).find((part) => !/^(inline|contents)$/.test(getComputedStyle(part).display));
  const isProse = (/** @type {(typeof words)[number]} */ { node, parent }) =>
    /[\p{L}\d]/u.test(node.nodeValue ?? "") && !parent.closest(MESSAGE_CONTROLS);
  const prose = new Set(words.filter(isProse).map(({ parent }) => blockOf(parent)));
  let [text, previous] = ["", /** @type {Element | undefined} */ (undefined)];
  for (const { node, parent } of words) {
    const block = blockOf(parent);
    if (prose.size > 0 && !prose.has(block) && !parent.closest("li")) continue;
    text += (block === previous ? "" : "\n") + (node.nodeValue ?? " ").replace(/\s+/g, " ");
    previous = block;
  }
  const lines = text.split("\n").map((line) => line.replace(/ +/g, " ").trim());
  return {
    text: lines.filter(Boolean).join("\n").slice(0, LONGEST_MESSAGE),
    onlyControls: prose.size === 0,
  };
}

/** The field that a message is tied to by its markup. */
function tiedFieldOf(/** @type {Element} */ message, /** @type {Element[]} */ fields) {
  const near = [...lineageOf(message).slice(0, 4), ...message.querySelectorAll("[id]")];
  const ids = near.map((part) => part.getAttribute("id")).filter(Boolean);
  const names = (/** @type {Element | null} */ owner) =>
    ["aria-describedby", "aria-errormessage", "aria-labelledby"].some((attribute) =>
      (owner?.getAttribute(attribute) ?? "").split(/\s+/).some((id) => ids.includes(id)),
    );
  return fields.find(
    (field) =>
      names(field) ||
      names(field.closest("fieldset,[role=group],[role=radiogroup]")) ||
      Array.from(/** @type {HTMLInputElement} */ (field).labels ?? []).some((label) =>
        label.contains(message),
      ),
  );
}

/** The field that a message stands beside. */
function nearFieldOf(/** @type {Element} */ message, /** @type {Element[]} */ fields) {
  const line = lineageOf(message);
  for (let depth = 1; depth < Math.min(5, line.length); depth++) {
    const inside = fields.filter((field) => encloses(line[depth], field));
    const names = new Set(inside.map((field) => field.getAttribute("name") ?? field));
    if (names.size === 1 && !line[depth].matches("form,main,body,dialog,section")) return inside[0];
    if (names.size > 0) {
      const before = line[depth - 1].previousElementSibling;
      const beside = before ? inside.filter((field) => encloses(before, field)) : [];
      const following = inside.at(-1) !== beside[0] || !line[depth - 1].matches("[role=alert],[role=status]");
      return beside.length === 1 && following ? beside[0] : undefined;
    }
  }
  return undefined;
}

function isBeside(/** @type {Element} */ message, /** @type {Element} */ field) {
  const [one, other] = [boxOf(message), boxOf(field)];
  const bar = field.closest("header,nav,[role=banner]");
  return (
    Math.max(one.top - other.bottom, other.top - one.bottom) < 48 &&
    one.height < 120 &&
    (!bar || bar.contains(message))
  );
}

/** Gathers new texts into the largest parts of the page that hold nothing old. */
function groupsOf(/** @type {Element[]} */ fresh, /** @type {Element[]} */ old) {
  const mixed = new Set(old.flatMap(lineageOf));
  const hasTwin = (/** @type {Element} */ part) =>
    part.classList.length > 0 &&
    !part.matches("li,span,a") &&
    [part.previousElementSibling, part.nextElementSibling].some(
      (other) => other?.localName === part.localName && other.className === part.className,
    );
  /** @type {Map<Element, Element[]>} */
  const groups = new Map();
  for (const element of fresh) {
    const line = lineageOf(element);
    const root =
      line.find(
        (part, depth) =>
          part.matches(MESSAGE_BOXES) || hasTwin(part) || !line[depth + 1] || mixed.has(line[depth + 1]),
      ) ?? element;
    groups.set(root, [...(groups.get(root) ?? []), element]);
  }
  return groups;
}

/**
 * @param {Element} root the largest part of the page that is all new
 * @param {Element[]} members the elements with its texts
 * @param {Element[]} fields
 * @param {boolean} whole whether it is the content of a page
 */
function describeMessage(root, members, fields, whole) {
  const element = lineageOf(members[0]).find((part) => members.every((one) => encloses(part, one))) ?? root;
  const line = lineageOf(element);
  const own = [...members, ...line.slice(0, Math.min(4, line.indexOf(root) + 1))];
  const prose = members.filter((member) => !member.closest(MESSAGE_CONTROLS));
  const styles = own.filter((part) => !part.closest(MESSAGE_CONTROLS)).map((part) => getComputedStyle(part));
  const box = line.find((part) => getComputedStyle(part).position === "fixed");
  const tied = whole ? undefined : tiedFieldOf(element, fields);
  const near = whole || box === root ? undefined : nearFieldOf(element, fields);
  const field = tied ?? (near && isBeside(element, near) ? near : undefined);
  const focused = root.ownerDocument.activeElement;
  const red = prose.some((member) => isRed(getComputedStyle(member).color));
  const framed = styles.some(
    (style) =>
      isRed(style.backgroundColor) || (style.borderLeftWidth !== "0px" && isRed(style.borderLeftColor)),
  );
  const invalid = field?.matches("[aria-invalid=true]") ?? false;
  const { text, onlyControls } = linesOf(
    whole
      ? members.filter((one) => !members.some((other) => other !== one && encloses(other, one)))
      : [element],
  );
  const traits = {
    ALARMING:
      red ||
      framed ||
      invalid ||
      own.some((part) =>
        ALARMING_NAMES.test(["class", "id", "data-type"].map((name) => part.getAttribute(name)).join(" ")),
      ),
    ALERT_ROLE: line.some((part) => part.matches("[role=alert],[role=alertdialog]")),
    ANNOUNCED:
      [...line, ...members].some((part) => part.closest(ANNOUNCERS)) ||
      (focused !== root.ownerDocument.body && encloses(root, focused)) ||
      (tied !== undefined && focused !== null && focused.matches(MESSAGE_FIELDS)),
    TIED: tied !== undefined,
    COLOUR_ALONE: red && !framed && !invalid && !root.querySelector(MESSAGE_ICONS),
    OFFERS_CONTROL:
      members.some((member) => member.closest(MESSAGE_CONTROLS)) &&
      !onlyControls &&
      !line[0].closest("dialog,[role=dialog],[role=alertdialog]"),
    ONLY_CONTROLS: onlyControls,
  };
  const kinds = {
    PAGE: whole,
    TOOLTIP: root.matches("[role=tooltip]"),
    DIALOG: root.matches("dialog,[role=dialog],[role=alertdialog]"),
    INLINE: field !== undefined,
    TOAST:
      box !== undefined &&
      boxOf(box).width * boxOf(box).height < 0.5 * innerWidth * innerHeight &&
      !box.querySelector(MESSAGE_FIELDS),
    BANNER: true,
  };
  return {
    key: keyOf(element),
    field: field ? keyOf(field) : 0,
    text,
    kind: Object.entries(kinds).find(([, holds]) => holds)?.[0],
    language: line.map((part) => part.getAttribute("lang")).find(Boolean) ?? "",
    traits: Object.entries(traits)
      .filter(([, holds]) => holds)
      .map(([trait]) => trait),
  };
}

/**
 * @param {number[]} freshKeys the elements with a new text
 * @param {number[]} oldKeys those with any other
 * @param {boolean} whole whether all that is new is one message, as on an error page
 */
function readMessages(freshKeys, oldKeys, whole) {
  const present = (/** @type {number[]} */ wanted) => wanted.flatMap((key) => elementOf(key) ?? []);
  const fields = allElements(MESSAGE_FIELDS).filter((field) => isRendered(field));
  const fresh = present(freshKeys);
  if (whole) {
    const content = fresh.filter((element) => !element.closest("nav,footer,aside"));
    return content.length > 0 ? [describeMessage(document.body, content, fields, true)] : [];
  }
  return [...groupsOf(fresh, [...present(oldKeys), ...fields])]
    .slice(0, 40)
    .map(([root, members]) => describeMessage(root, members, fields, false));
}

/** Brings a message on screen, and gives the part of the document that shows it with its surroundings. */
function frameMessage(/** @type {number} */ key) {
  const element = elementOf(key);
  element?.scrollIntoView({ block: "nearest", behavior: "instant" });
  const box = element ? boxOf(element) : new DOMRect(0, 0, innerWidth, innerHeight);
  const width = Math.min(innerWidth, Math.max(640, Math.ceil(box.width) + 48));
  const height = Math.min(innerHeight, Math.max(320, Math.ceil(box.height) + 48));
  /** @type {(centre: number, size: number, room: number) => number} */
  const start = (centre, size, room) => Math.round(Math.max(0, Math.min(centre - size / 2, room - size)));
  return {
    x: scrollX + start(box.x + box.width / 2, width, innerWidth),
    y: scrollY + start(box.y + box.height / 2, height, innerHeight),
    width,
    height,
  };
}

function scrollBackTo(/** @type {number} */ left, /** @type {number} */ top) {
  scrollTo({ left, top, behavior: "instant" });
}

/** Asks the API for something that it does not have, which shows the form of its errors. */
async function fetchUnknown(/** @type {string} */ url) {
  await fetch(url, { headers: { accept: "application/json" } }).then(
    (response) => response.text(),
    () => "",
  );
}

function pageLanguage() {
  return document.documentElement.lang;
}
