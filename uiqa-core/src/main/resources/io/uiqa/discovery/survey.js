/* exported surveyPage */

const SITE_NAVIGATION =
  ":is(nav, aside, [role=navigation], [role=menu], [role=menubar], [role=tablist], [role=banner], [class*=menu i], [class*=sidebar i], [class*=navbar i]):not(html, body, :has(main))";
const ROUTE_CONTROLS = "a, [role=link], [role=menuitem], [role=tab], [routerlink], [data-route], [data-href]";
const NEVER_ROUTES =
  "input, select, textarea, label, summary, option, :disabled, [aria-disabled=true], [role=switch], [role=checkbox], [role=radio]";
const MOST_LINKS = 5000;

/** Whether the page's scripts react to its address, as every client-side router does. */
function routerEvents() {
  /** @type {string[]} */
  const listens = askClock("habits")?.listens ?? [];
  return listens.filter((event) => ["popstate", "hashchange", "navigate"].includes(event));
}

function isInNavigation(/** @type {Element} */ element) {
  for (let at = /** @type {Element | null} */ (element); at; at = parentOf(at)) {
    if (
      at.matches(SITE_NAVIGATION) ||
      (at.matches("header, footer") && !at.closest("main, article, section"))
    )
      return true;
  }
  return false;
}

/**
 * Where a link leads, with its fragment only if that may be a route. Empty if it leads to no page.
 * @param {Element} link
 * @param {boolean} routed
 */
function targetOf(link, routed) {
  const written = link.getAttribute("href") ?? link.getAttribute("xlink:href");
  const url = written === null || link.hasAttribute("download") ? null : URL.parse(written, link.baseURI);
  if (!url || !/^https?:$/.test(url.protocol)) return "";
  const home = link.ownerDocument;
  const bare = url.href.split("#")[0];
  const name = url.hash.slice(1);
  if (bare !== home.URL.split("#")[0] && !written?.startsWith("#"))
    return /^(\/|!.)/.test(name) ? url.href : bare;
  const isAnchor =
    /^(!|top|)$/.test(name) || home.getElementById(name) || home.getElementsByName(name).length > 0;
  return routed && !isAnchor && home === document ? url.href : "";
}

/** The controls that may lead to a route though they name none, the likeliest first. */
function routeControls(/** @type {boolean} */ routed) {
  const found = allElements(routed ? "*" : "[onclick*=location], [data-href]").filter((element) => {
    const link = element.closest("a");
    if (element.matches(NEVER_ROUTES) || !element.checkVisibility({ visibilityProperty: true })) return false;
    if (link && (link !== element || targetOf(link, routed) || /^(mailto|tel|sms):/.test(link.href)))
      return false;
    if (element.localName === "button") {
      const button = /** @type {HTMLButtonElement} */ (element);
      return !button.form || button.type === "button";
    }
    const isControl =
      element.matches(`${ROUTE_CONTROLS}, [role=button], [onclick]`) || pointsOnItsOwn(element);
    return isControl && !element.querySelector("a[href]:only-child");
  });
  return found
    .slice(0, 500)
    .map((element) => ({
      key: keyOf(element),
      kind: signatureOf(element).signature,
      label: labelOf(element),
      navigation: isInNavigation(element) || element.matches("[role=link], [routerlink]"),
    }))
    .sort((one, other) => Number(other.navigation) - Number(one.navigation));
}

function hashOf(/** @type {string} */ text) {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/** Which kinds of element stand in which, whatever their number and their text. */
function structure() {
  const kindOf = (/** @type {Element | null} */ element) =>
    element ? element.localName + "." + (element.classList[0] ?? "").replace(/\d+/g, "") : "";
  const parts = allElements("*").filter((element) => !element.matches("head *, script, svg *, p *"));
  return [...new Set(parts.map((element) => hashOf(`${kindOf(parentOf(element))}>${kindOf(element)}`)))];
}

/** What is on show. It leaves out ids and other attributes, which scripts make up anew on each load. */
function appearance() {
  const parts = allElements("*").map((element) => {
    const text = element.childElementCount === 0 && element.localName !== "script" ? element.textContent : "";
    return [
      element.localName,
      ...["class", "style", "src", "hidden", "open"].map((name) => element.getAttribute(name)),
      text,
    ].join();
  });
  return parts.join() + document.body?.innerText;
}

/**
 * All that discovery wants to know of a page.
 * @param {string[]} avoided selectors
 */
function surveyPage(avoided) {
  const routed = routerEvents().length > 0;
  const links = allElements("a, area")
    .map((link) => ({ link, url: targetOf(link, routed) }))
    .filter(({ url }) => url)
    .slice(0, MOST_LINKS)
    .map(({ link, url }) => ({
      url,
      label: labelOf(link),
      navigation: isInNavigation(link),
      avoided: selectorsAround(link, avoided).length > 0,
    }));
  const sheets = [...document.querySelectorAll("style, link[rel~=stylesheet]")];
  return {
    links,
    controls: routeControls(routed),
    structure: structure(),
    styles: hashOf(
      sheets.map((sheet) => /** @type {HTMLLinkElement} */ (sheet).href ?? sheet.textContent).join(),
    ),
    content: hashOf(appearance()),
  };
}
