/* exported readConditions, matchingConditions, unreadableSheets, containerStates */

/** The page's media queries, or null while they are not known to explain every change of style. @type {MediaQueryList[] | null} */
let mediaLists = null;
let sheetCount = 0;
let fluidFonts = false;
/** The lengths that container queries name. @type {Set<string>} */
const containerSizes = new Set();
/** @type {Element[]} */
let containers = [];

function matchingConditions() {
  return mediaLists && sheetCount === document.styleSheets.length
    ? mediaLists.map((list) => Number(list.matches)).join("")
    : null;
}

function allSheets() {
  return knownRoots().flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets]);
}

/** The style sheets of other origins, whose rules a script may not read. */
function unreadableSheets() {
  /** @type {string[]} */
  const addresses = [];
  const visit = (/** @type {CSSStyleSheet | null} */ sheet) => {
    try {
      for (const rule of sheet?.cssRules ?? []) {
        if ("styleSheet" in rule) visit(/** @type {CSSImportRule} */ (rule).styleSheet);
      }
    } catch {
      addresses.push(sheet?.href ?? "");
    }
  };
  allSheets().forEach(visit);
  return addresses;
}

/** A selector without what depends on the moment. */
function plainSelector(/** @type {string} */ selector) {
  return selector.replace(/::?(before|after|hover|focus(-\w+)?|active)\b/g, "") || "*";
}

function matchesAnything(/** @type {string} */ selector) {
  try {
    return (
      /[&]|:host|::slotted/.test(selector) ||
      knownRoots().some((root) => root.querySelector(plainSelector(selector)))
    );
  } catch {
    return false;
  }
}

/**
 * The page's media queries, each with the number of its rules that apply to something on the page.
 * @param {string[]} foreignSheets the texts of the unreadable sheets
 * @param {boolean} complete whether those are all of them
 */
function readConditions(foreignSheets, complete) {
  /** @type {Map<string, number>} */
  const weights = new Map();
  const weigh = (/** @type {string} */ query, /** @type {number} */ weight) =>
    weights.set(query, (weights.get(query) ?? 0) + weight);

  /** @type {(rules: Iterable<any>, queries: string[]) => void} */
  function visit(rules, queries) {
    for (const rule of rules) {
      const inner = rule.media?.mediaText ? [...queries, rule.media.mediaText] : queries;
      if (inner !== queries) weigh(rule.media.mediaText, 0);
      const selector =
        rule.selectorText?.includes("&") || !rule.selectorText
          ? rule.parentRule?.selectorText
          : rule.selectorText;
      if (rule.style && selector) {
        fluidFonts ||= /\d(d?vw|vmin|vmax|cq[wi])/.test(rule.style.fontSize);
        const asked = queries.filter((query) => query.includes("width"));
        if (asked.length > 0 && matchesAnything(selector)) asked.forEach((query) => weigh(query, 1));
      }
      for (const size of rule.containerQuery?.match(/[\d.]+(px|r?em)/g) ?? []) containerSizes.add(size);
      if (rule.styleSheet) visitSheet(rule.styleSheet, inner);
      else if (rule.cssRules?.length) visit(rule.cssRules, inner);
    }
  }

  /** @type {(sheet: CSSStyleSheet, queries: string[]) => void} */
  function visitSheet(sheet, queries) {
    const own = sheet.media.mediaText;
    if (own) weigh(own, 1);
    try {
      visit(sheet.cssRules, own ? [...queries, own] : queries);
    } catch {
      // Its text is among the foreign sheets.
    }
  }

  allSheets().forEach((sheet) => visitSheet(sheet, []));
  for (const text of foreignSheets) {
    const copy = new CSSStyleSheet();
    copy.replaceSync(text);
    visitSheet(copy, []);
  }
  for (const source of document.querySelectorAll("source[media]"))
    weigh(source.getAttribute("media") ?? "", 1);
  for (const query of askClock("habits")?.queries ?? []) weigh(query, 1);
  containers =
    containerSizes.size > 0
      ? allElements("*").filter((element) => getComputedStyle(element).containerType.includes("size"))
      : [];
  mediaLists =
    complete && containers.length === 0 ? [...weights.keys()].map((query) => matchMedia(query)) : null;
  sheetCount = document.styleSheets.length;
  return { queries: Object.fromEntries(weights), containers: containers.length > 0 };
}

/** A text that changes where a query container passes one of the sizes that container queries name. */
function containerStates() {
  return containers
    .map((container) => {
      const style = getComputedStyle(container);
      const frame = ["paddingLeft", "paddingRight", "borderLeftWidth", "borderRightWidth"].reduce(
        (sum, side) => sum + parseFloat(style[/** @type {"paddingLeft"} */ (side)]),
        0,
      );
      const width = container.getBoundingClientRect().width - frame;
      const units = {
        px: 1,
        em: parseFloat(style.fontSize),
        rem: parseFloat(getComputedStyle(document.documentElement).fontSize),
      };
      return [...containerSizes].reduce(
        (sum, size) =>
          sum + Math.sign(width - parseFloat(size) * units[/** @type {"px"} */ (size.replace(/[\d.]/g, ""))]),
        0,
      );
    })
    .join();
}
