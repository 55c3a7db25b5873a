/* exported contentsOfPage, wordingOfPage */

const AROUND_THE_CONTENT =
  "nav,[role=navigation],[role=menu],[role=menubar],[role=tablist],[role=listbox],[role=banner],body > header,footer";
const SITE_FRAME =
  ":is(aside,header,[role=contentinfo],[class*=navbar i],[class*=footer i]):not(html,body,main *,:has(main))";
const QUOTED_CODE = "code,pre,kbd,samp,var,tt,[contenteditable],[translate=no]";
const LEADS_TO_MORE =
  /^(2|[›»>→]+|(next|older|weiter|nächste|suivant|siguiente)\b.*|(load|show|view|see) (more|all)\b.*|more)$/i;

/** Whether a control leads to further entries of a list. */
function leadsToMore(/** @type {Element} */ control) {
  const inPager = control.closest("[class*=pagina i],[class*=pager i]") !== null;
  const label = labelOf(control);
  return (
    !control.closest(":disabled,[aria-disabled=true],[class*=disabled],[aria-current],.active") &&
    (control.matches("[rel~=next]") || LEADS_TO_MORE.test(label) || (inPager && label !== "1"))
  );
}

/**
 * What PageContents.java describes.
 * @param {string[]} sought in lower case
 */
function contentsOfPage(sought) {
  const values = allElements(FORM_FIELDS)
    .filter((field) => !field.matches("[type=password]"))
    .map((field) => oneLine(/** @type {HTMLInputElement} */ (field).value));
  // A closed tab or a shortened cell holds its text all the same.
  const all = oneLine(
    [...knownRoots().map((root) => ("body" in root ? root.body : root)?.textContent), ...values].join(" "),
  ).toLowerCase();
  const lists = allElements("ul,ol,tbody,div,section,main").filter((box) => !box.closest(AROUND_THE_CONTENT));
  return {
    held: sought.filter((value) => all.includes(value)),
    texts: textsIn(document.body).map(({ text }) => text),
    values,
    columns: allElements("th,[role=columnheader]")
      .filter(isRendered)
      .map((head) =>
        oneLine(
          textNodesIn(head)
            .map(({ node }) => node.nodeValue)
            .join(" "),
        ),
      ),
    entries: lists.reduce((most, box) => Math.max(most, entriesIn(box)), 0),
    declaredRows: allElements("[aria-rowcount]").reduce(
      (sum, grid) => sum + (Number(grid.getAttribute("aria-rowcount")) || 0),
      0,
    ),
    offersMore: allElements("a[href],button,[role=button]").filter(isRendered).some(leadsToMore),
    links: allElements("a[href]")
      .filter((link) => !link.closest(AROUND_THE_CONTENT))
      .map((link) => URL.parse(link.getAttribute("href") ?? "", link.baseURI)?.pathname ?? ""),
  };
}

/** What PageWording.java describes. */
function wordingOfPage() {
  const placeOfText = (/** @type {Element} */ element) => {
    if (nearestAround(element, "h1,h2,h3,legend,[role=heading]")) return "HEADING";
    if (nearestAround(element, "label,dt,th,[role=columnheader]")) return "LABEL";
    return nearestAround(element, "button,[role=button],[role=tab],nav a") ? "CONTROL" : "OTHER";
  };
  const buttons = seenAmong(allElements("input[type=submit],input[type=button]")).map((element) => ({
    element,
    text: labelOf(element),
  }));
  return {
    language: document.documentElement.lang,
    asksForInput: allElements(FORM_FIELDS).some(
      (field) => isRendered(field) && !nearestAround(field, AROUND_THE_CONTENT),
    ),
    texts: [...textsIn(document.body), ...buttons]
      .filter(({ element }) => !nearestAround(element, QUOTED_CODE))
      .filter(({ element }) => getComputedStyle(element).fontFamily.search(/mono|courier/i) < 0)
      .slice(0, 3000)
      .map(({ element, text }) => ({
        key: keyOf(element),
        text: text.slice(0, 400),
        place: element.localName === "input" ? "CONTROL" : placeOfText(element),
        framing: nearestAround(element, `${AROUND_THE_CONTENT},${SITE_FRAME}`) !== null,
      })),
  };
}
