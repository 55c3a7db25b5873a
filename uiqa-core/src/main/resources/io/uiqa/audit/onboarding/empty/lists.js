/* exported listShowing, searchFields, listsInPage, plainLinks */

/** What is not a list that a user comes for: menus, and the labels of charts. */
const NOT_CONTENT =
  "nav,header,footer,aside,select,svg,[role=navigation],[role=menu],[role=menubar],[role=tablist],[role=listbox],[role=banner],[class*=navbar i],[class*=sidebar i],[class*=breadcrumb i],[class*=dropdown i]";

function isContent(/** @type {Element} */ element) {
  const frame = element.closest(NOT_CONTENT);
  // An article has a header of its own, and a layout's class may mention the sidebar beside it.
  return (
    !frame ||
    frame.matches("html,body,:is(article,li,section,main) :is(header,footer)") ||
    boxOf(frame).width * Math.min(boxOf(frame).height, innerHeight) > 0.6 * innerWidth * innerHeight
  );
}

function ancestorOfAll(/** @type {Element[]} */ elements) {
  let common = /** @type {Element | null} */ (elements[0] ?? null);
  for (const element of elements) while (common && !encloses(common, element)) common = parentOf(common);
  return common;
}

/** The words that stand just above or below a list, with no heading between. */
function wordsBeside(/** @type {Element} */ list) {
  const words = textsIn(document.body);
  const inside = words.map(({ element }) => encloses(list, element));
  const [first, last] = [inside.indexOf(true), inside.lastIndexOf(true)];
  const isHeading = (/** @type {Element} */ element) =>
    element.closest("h1,h2,h3,h4,[role=heading]") !== null;
  const isNear = (/** @type {{ element: Element }} */ { element }) =>
    isContent(element) && gapBetween(boxOf(element), boxOf(list)) <= 160;
  const above = words.slice(Math.max(0, first - 8), first).filter(isNear);
  const below = words.slice(last + 1, last + 4).filter(isNear);
  const next = below.findIndex(({ element, text }) => isHeading(element) && !SAYS.nothing.test(text));
  const own = above.findLastIndex(({ element, text }) => isHeading(element) && !SAYS.nothing.test(text));
  return [...above.slice(Math.max(0, own)), ...(next < 0 ? below : below.slice(0, next))];
}

/**
 * Where the page shows the entries of a list.
 * @param {string[][]} entries the texts of each, as the response has them
 */
function listShowing(entries) {
  const words = textsIn(document.body).filter(({ element }) => isContent(element));
  const shown = entries.map((values) =>
    words.filter(({ text }) =>
      values.some((value) => text === value || (value.length >= 6 && text.includes(value))),
    ),
  );
  // A value that several entries have, such as a status, may stand in a filter too.
  const counts = new Map();
  shown.flat().forEach((word) => counts.set(word, (counts.get(word) ?? 0) + 1));
  const own = shown
    .map((some) => some.filter((word) => counts.get(word) === 1))
    .filter((some) => some.length > 0);
  const holders = own.map((some) => some[some.length - 1].element);
  const common = ancestorOfAll(own.length > 1 ? holders : own.flat().map(({ element }) => element));
  const list = own.length > 1 ? common : (common?.closest("ul,ol,tbody,[role=list],[role=grid]") ?? common);
  return list ? [describeList(list, own.length)] : [];
}

/** What ShownList.java describes. */
function describeList(/** @type {Element} */ list, /** @type {number} */ entries) {
  const words = textsIn(document.body).filter(({ element }) => isContent(element));
  const lengthOf = (/** @type {{ text: string }[]} */ some) =>
    some.reduce((sum, { text }) => sum + text.length, 0);
  const beside = wordsBeside(list);
  const notice = beside.find(
    ({ element, text }) =>
      text.length <= 80 &&
      !element.closest(`th,label,${PRESSABLE}`) &&
      SAYS.nothing.test(text) &&
      (SAYS.void.test(text) ||
        /\b(empty|blankslate|no (data|results|items))\b/.test(
          wrappersOf(element).slice(0, 2).map(hintsOf).join(" "),
        )),
  );
  return {
    key: keyOf(list),
    area: areaOf(list),
    entries,
    share: lengthOf(words.filter(({ element }) => encloses(list, element))) / Math.max(1, lengthOf(words)),
    captions: beside
      .filter(
        ({ element }) =>
          element.closest("h1,h2,h3,h4,[role=heading],th,caption") && boxOf(element).top < boxOf(list).top,
      )
      .map(({ text }) => text),
    notice: notice ? keyOf(notice.element) : 0,
    noticeText: notice?.text ?? "",
  };
}

/** What ListInPage.java describes. */
function listsInPage() {
  const words = textsIn(document.body).filter(({ element }) => isContent(element));
  const textsOf = (/** @type {Element} */ list) =>
    words.filter(({ element }) => encloses(list, element) && !element.closest("th")).map(({ text }) => text);
  const boxes = allElements("table,tbody,ul,ol,div,section").filter(isRendered);
  const full = boxes
    .map((list) => ({ list, entries: entriesIn(list) }))
    .filter(({ list, entries }) => entries > 0 && isContent(list))
    .slice(0, 50)
    .map((found) => ({ ...found, texts: textsOf(found.list) }))
    .filter(
      ({ entries, texts }) =>
        texts.length > 0 && !(entries === 1 && SAYS.nothing.test(texts[0]) && texts.length < 3),
    )
    .sort((one, other) => other.texts.join().length - one.texts.join().length)
    .slice(0, 8);
  const saysMore = words.some(
    ({ element, text }) =>
      !element.closest(`h1,h2,h3,h4,th,caption,label,${PRESSABLE}`) || SAYS.nothing.test(text),
  );
  const bare = boxes
    .filter(
      (list) =>
        !saysMore && full.length === 0 && isContent(list) && !list.closest("form,[role=alert],[aria-live]"),
    )
    .filter((list) => list.matches("table:has(th):not(:has(td)),:is(ul,ol):not(:has(li))"))
    .slice(0, 1)
    .map((list) => ({ list, entries: 0, texts: [] }));
  return [...full, ...bare].map(({ list, entries, texts }) => ({
    shown: describeList(list, entries),
    sample: [...texts].sort((one, other) => other.length - one.length)[0] ?? "",
    marked: list.matches("table,tbody,ul,ol"),
  }));
}

/** The links of the menus that name no record and pass no parameter. */
function plainLinks(/** @type {string[]} */ avoided) {
  return allElements("nav a[href],header a[href],aside a[href],[role=navigation] a[href]")
    .filter((link) => !isLinkAway(link) && selectorsAround(link, avoided).length === 0)
    .map((link) => ({ label: labelOf(link), url: /** @type {HTMLAnchorElement} */ (link).href }))
    .filter(({ url }) => !/[\d?]|#(?![/!])/.test(url.slice(location.origin.length)));
}

function searchFields() {
  return allElements("input:is(:not([type]),[type=text],[type=search]):not([readonly],:disabled)")
    .filter((field) => canBeSeen(field) && !field.closest("form:has([type=password],textarea)"))
    .filter(
      (field) =>
        field.matches("[type=search],[name=q],[name=query],[role=searchbox],[role=search] *,search *") ||
        SAYS.search.test(`${labelOf(field)} ${field.getAttribute("name")} ${hintsOf(field)}`),
    )
    .map(keyOf);
}
