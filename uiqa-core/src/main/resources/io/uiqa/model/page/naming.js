/* exported describe, isSelector */

/** Classes that come and go with what the user does. */
const STATE_CLASS =
  /^(is-|has-|ng-|js-)|(^|[-_])(active|current|selected|open|opened|show|shown|in|hover|focus|focused|visible|hidden|collapsed|expanded|disabled|checked|loaded|odd|even|first|last|animated|fade)($|[-_]page$)/i;
/** Classes that set one property, and so say nothing of what an element is. */
const UTILITY_CLASS = new RegExp(
  [
    "[:[/]",
    "^-?([mp][trblxyse]?|[wh]|gap|z|col|d|g[xy]?|text|bg|font|fw|fs|border|rounded|shadow|flex|items|justify|align|float|pull|overflow|position|whitespace|shrink|grow|basis|transition|duration|cursor|leading|tracking|opacity|fa[srb]?|glyphicon)(-|$)",
    "^-?(top|left|right|bottom|inset|order|offset|size|min|max|space|grid|self|inline)-([\\dxywh]\\b|\\d|sm|md|lg|xl|auto|full|cols|rows|center|block|flex)",
    "^(clearfix|relative|absolute|fixed|sticky|block|inline|grid|truncate|group|uppercase|underline)$",
  ].join("|"),
);

/** Whether a build tool or a framework made up a name, as in `css-1x2y3z`, `sc-bdVaJa` or `:r1:`. */
function isGenerated(/** @type {string} */ name) {
  return (
    /^(css|sc|jsx|jss|svelte|emotion|astro|ember|radix|headlessui|mui|react-aria)[-\d]|^_|[:«]|\d{3}/.test(
      name,
    ) ||
    name
      .split(/[-_]+/)
      .some(
        (part) =>
          /\d[a-z]+\d|[a-z]\d+[a-z]{2}|^\d+[a-z]{3}/i.test(part) ||
          (part.length <= 8 && /[a-z]*([A-Z][a-z]?[A-Z]|[A-Z][a-z]?$)/.test(part) && /[a-z]/.test(part)),
      )
  );
}

/** The lasting part of a name: CSS modules append a hash to the one that the author wrote. */
function lasting(/** @type {string} */ name) {
  const written = /^_?([A-Za-z]+(?:[-_][A-Za-z]+)*?)_{1,3}[\w-]{5}(_\d+)?$/.exec(name);
  const tail = written ? name.slice(name.indexOf(written[1]) + written[1].length) : "";
  if (written && /\d|[A-Z]/.test(tail)) return written[1];
  return isGenerated(name) ? "" : name.replace(/\d+/g, "0");
}

/** The classes that say what an element is. */
function namingClasses(/** @type {Element} */ element) {
  return [...element.classList].filter(
    (name) => !STATE_CLASS.test(name) && !UTILITY_CLASS.test(name) && lasting(name),
  );
}

function lastingId(/** @type {Element} */ element) {
  const id = element.getAttribute("id") ?? "";
  return isGenerated(id) ? "" : id;
}

/** An element's tag with its id or its first classes. */
function nameOf(/** @type {Element} */ element) {
  const id = lastingId(element);
  const classes = namingClasses(element).filter((name) => !isGenerated(name));
  return (
    CSS.escape(element.localName) +
    (id
      ? `#${CSS.escape(id)}`
      : classes
          .slice(0, 2)
          .map((name) => `.${CSS.escape(name)}`)
          .join(""))
  );
}

/** A name for messages. Where the element has none of its own, any class or its parent's name is better than a bare tag. */
function spokenNameOf(/** @type {Element} */ element) {
  const name = nameOf(element);
  if (name !== element.localName || /^(html|body)$/.test(name)) return name;
  const plain = [...element.classList].find((token) => !isGenerated(token));
  if (plain) return `${name}.${plain}`;
  return element.parentElement && !labelOf(element) ? `${nameOf(element.parentElement)} > ${name}` : name;
}

/**
 * A selector that matches this element alone.
 * @param {Element} element
 * @returns {string}
 */
function selectorOf(element) {
  const root = /** @type {Document | ShadowRoot} */ (element.getRootNode());
  const isUnique = (/** @type {string} */ selector) => root.querySelectorAll(selector).length === 1;
  let path = "";
  for (let step = /** @type {Element | null} */ (element); step; step = step.parentElement) {
    const name = nameOf(step);
    const siblings = childrenOf(step.parentNode ?? step);
    const twins = siblings.filter((sibling) => sibling.matches(name)).length > 1;
    const plain = path ? `${name} > ${path}` : name;
    path =
      twins && !isUnique(plain)
        ? plain.replace(
            name,
            () => `${name}:nth-child(${siblings.indexOf(/** @type {Element} */ (step)) + 1})`,
          )
        : plain;
    if (isUnique(path)) break;
  }
  if (!isUnique(path)) path = `:host > ${path}`;
  const host = hostOf(element);
  return host ? `${selectorOf(host)} >>> ${path}` : path;
}

/**
 * What stays the same for one part of a component: its tag and first class, and the nearest ancestor that has a name.
 * @param {Element} element
 */
function signatureOf(element) {
  const markOf = (/** @type {Element} */ part) => {
    const [first] = namingClasses(part);
    if (first) return `${part.localName}.${lasting(first)}`;
    if (lastingId(part)) return `${part.localName}#${lasting(lastingId(part))}`;
    return /^(header|footer|nav|aside|dialog)$|-/.test(part.localName) ? `<${part.localName}>` : "";
  };
  const utilities = [...element.classList]
    .filter((name) => UTILITY_CLASS.test(name))
    .sort()
    .join(".")
    .replace(/\d+/g, "0");
  const own = markOf(element) || (utilities && `${element.localName}.${utilities}`);
  let distance = 0;
  for (
    let above = parentOf(element);
    above && !above.matches("html,body,#root,#app,#__next,#__nuxt,app-root");
    above = parentOf(above)
  ) {
    // Layout wrappers differ from page to page around the same component.
    if (own && /^\w+\.(row|container|wrapper|content|main|page)\b/.test(markOf(above))) break;
    if (markOf(above))
      return {
        signature: `${markOf(above)} ${own || element.localName}`,
        distinctive: Boolean(own) || distance < 4,
      };
    distance++;
  }
  return { signature: own || element.localName, distinctive: Boolean(own) };
}

/**
 * Those of the selectors that match an element or an ancestor. What is not valid CSS matches nothing.
 * @param {Element} element
 * @param {string[]} selectors
 */
function selectorsAround(element, selectors) {
  const line = lineageOf(element);
  return selectors.filter((selector) => {
    try {
      return line.some((part) => isMatch(part, selector));
    } catch {
      return false;
    }
  });
}

/**
 * The `Element` records of those elements that are on the page.
 * @param {number[]} wanted their keys
 * @param {string[]} selectors
 */
function describe(wanted, selectors) {
  return wanted.flatMap((key) => {
    const element = elementOf(key);
    return element
      ? [
          {
            key,
            selector: selectorOf(element),
            name: spokenNameOf(element),
            ...signatureOf(element),
            text: labelOf(element),
            within: selectorsAround(element, selectors),
          },
        ]
      : [];
  });
}

function isSelector(/** @type {string} */ text) {
  const parses = (/** @type {string} */ selector) => {
    try {
      return document.createDocumentFragment().querySelector(selector) === null;
    } catch {
      return false;
    }
  };
  return text.split(">>>").every(parses);
}
