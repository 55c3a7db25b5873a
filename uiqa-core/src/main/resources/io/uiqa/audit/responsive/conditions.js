/* exported readConditions, newlyStyled, unreadableSheets, containerStates */

/**
 * @typedef {object} Condition a media query
 * @property {MediaQueryList} list
 * @property {boolean} matched at the last measurement
 * @property {Set<string>} selectors of its rules
 * @property {boolean} sweeping whether its rules may restyle elements that they do not select
 */

/** The page's media queries, or null while they are not known to explain every change of style. @type {Condition[] | null} */
let conditions = null;
let sheetCount = 0;
let fluidFonts = false;
/** The lengths that container queries name. @type {Set<string>} */
const containerSizes = new Set();
/** @type {Element[]} */
let containers = [];

/** A selector for what media queries have restyled since the last call: empty for nothing, null when it is not known. */
function newlyStyled() {
  if (!conditions || sheetCount !== document.styleSheets.length) return null;
  const flipped = conditions.filter((condition) => condition.matched !== condition.list.matches);
  flipped.forEach((condition) => (condition.matched = !condition.matched));
  if (flipped.some((condition) => condition.sweeping)) return null;
  return flipped.length > 0 ? anyOf(flipped.flatMap((condition) => [...condition.selectors])) : "";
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

/** One selector for many, without what depends on the moment. `:is()` forgives those that are not valid. */
function anyOf(/** @type {string[]} */ selectors) {
  return `:is(${selectors.join().replace(/::[\w-]+|:(hover|focus(-\w+)?|active)\b(?!\))/g, ":is(*)")})`;
}

/**
 * The page's media queries, each with the number of elements that its rules apply to.
 * @param {string[]} foreignSheets the texts of the unreadable sheets
 * @param {boolean} complete whether those are all of them
 */
function readConditions(foreignSheets, complete) {
  /** @type {Map<string, Condition>} */
  const found = new Map();
  const conditionOf = (/** @type {string} */ query) => {
    const list = found.get(query)?.list ?? matchMedia(query);
    const condition = found.get(query) ?? {
      list,
      matched: list.matches,
      selectors: new Set(),
      sweeping: false,
    };
    found.set(query, condition);
    return condition;
  };

  /** @type {(rules: Iterable<any>, around: Condition[]) => void} */
  function visit(rules, around) {
    for (const rule of rules) {
      const query = rule.media?.mediaText;
      const inner = query ? [...around, conditionOf(query)] : around;
      const style = rule.style;
      if (style) {
        fluidFonts ||= /\d(d?vw|vmin|vmax|cq[wi])/.test(style.fontSize);
        for (const condition of around) {
          const selector = rule.selectorText ?? "&";
          condition.selectors.add(selector);
          condition.sweeping ||=
            /&|:host|::slotted/.test(selector) ||
            /(^|; )--/.test(style.cssText) ||
            /^(html|:root)$/.test(selector);
        }
      }
      for (const size of rule.containerQuery?.match(/[\d.]+(px|r?em)/g) ?? []) containerSizes.add(size);
      if (rule.styleSheet) visitSheet(rule.styleSheet, inner);
      else if (rule.cssRules?.length && !rule.findRule) visit(rule.cssRules, inner);
    }
  }

  /** @type {(sheet: CSSStyleSheet, around: Condition[]) => void} */
  function visitSheet(sheet, around) {
    const own = sheet.media.mediaText ? [conditionOf(sheet.media.mediaText)] : [];
    try {
      visit(sheet.cssRules, [...around, ...own]);
    } catch {
      // Its rules are among the foreign sheets, where nothing ties them to these queries.
      [...around, ...own].forEach((condition) => (condition.sweeping = true));
    }
  }

  allSheets().forEach((sheet) => visitSheet(sheet, []));
  for (const text of foreignSheets) {
    const copy = new CSSStyleSheet();
    copy.replaceSync(text);
    visitSheet(copy, []);
  }
  const sources = [...document.querySelectorAll("source[media]")].map((source) =>
    source.getAttribute("media"),
  );
  for (const query of [...sources, ...(askClock("habits")?.queries ?? [])])
    conditionOf(query).sweeping = true;
  containers =
    containerSizes.size > 0
      ? allElements("*").filter((element) => getComputedStyle(element).containerType.includes("size"))
      : [];
  conditions = complete && containers.length === 0 ? [...found.values()] : null;
  sheetCount = document.styleSheets.length;
  /** @type {(condition: Condition) => number} */
  const weightOf = ({ selectors, sweeping }) =>
    knownRoots().reduce(
      (sum, root) => sum + root.querySelectorAll(anyOf([...selectors])).length,
      Number(sweeping),
    );
  const queries = [...found]
    .filter(([query]) => query.includes("width"))
    .map(([query, condition]) => [query, weightOf(condition)]);
  return { queries: Object.fromEntries(queries), containers: containers.length > 0 };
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
