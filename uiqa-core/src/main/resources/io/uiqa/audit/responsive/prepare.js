/* exported revealLazyContent, muteResize, measureLengthened, lengthenTexts, restoreTexts */

/** Loads what the page would load only as the user scrolls. Gives whether there may have been any. */
async function revealLazyContent() {
  const lazy = allElements("img[loading=lazy i],iframe[loading=lazy i]");
  lazy.forEach((element) => element.setAttribute("loading", "eager"));
  for (const element of allElements("body *")) {
    if (getComputedStyle(element).contentVisibility === "auto")
      /** @type {HTMLElement} */ (element).style.setProperty("content-visibility", "visible", "important");
  }
  const scrollers = [
    document.scrollingElement ?? document.documentElement,
    ...allElements("body, body *").filter(
      (box) => box.clientHeight > innerHeight / 2 && /auto|scroll/.test(getComputedStyle(box).overflowY),
    ),
  ];
  const scroller = scrollers.find((box) => box.scrollHeight > box.clientHeight);
  if (!scroller || !askClock("habits")?.listens.includes("scroll")) return lazy.length > 0;
  const [start, end] = [scroller.scrollTop, scroller.scrollHeight - scroller.clientHeight];
  const step = Math.max(scroller.clientHeight, end / 30);
  for (let top = step; top < end + step; top += step) {
    scroller.scrollTo({ top, behavior: "instant" });
    await nextFrame();
  }
  // Throttled handlers must see the far end before the way back.
  openClock(300, true);
  for (let round = 0; round < 5 && (await fireTimers()); round++);
  scroller.scrollTo({ top: start, behavior: "instant" });
  return true;
}

/** Keeps resize events from the page's scripts, or lets them through again and sends the one that they missed. */
function muteResize(/** @type {boolean} */ muted) {
  askClock("mute", muted);
  if (!muted) dispatchEvent(new Event("resize"));
}

/** @type {Map<Text, string>} */
const originalTexts = new Map();

/** Makes every text longer, as a translation would: more words, or a longer word where there is only one. */
function lengthenTexts(/** @type {number} */ by) {
  for (const element of allElements("body *:not(script,style,textarea,code,pre,svg *),:host *:not(style)")) {
    for (const node of element.childNodes) {
      const text = /** @type {Text} */ (node);
      const words = node.nodeType === Node.TEXT_NODE ? text.data.replace(/\s+/g, " ").trim() : "";
      // Numbers, addresses, initials and icon ligatures are not translated.
      if (
        !/\p{L}{3}/u.test(words) ||
        /^\S*[@/_\d]\S*$/.test(words) ||
        /icon|symbol/i.test(getComputedStyle(element).fontFamily.split(",")[0])
      )
        continue;
      const extra = words.slice(0, Math.round(words.length * by)).toLowerCase();
      originalTexts.set(text, text.data);
      text.data = text.data.replace(
        /\s*$/,
        (space) => (words.includes(" ") ? ` ${extra.slice(1)}` : extra) + space,
      );
    }
  }
}

function restoreTexts() {
  originalTexts.forEach((original, text) => (text.data = original));
  originalTexts.clear();
}

/** Leaves the page with its own texts, by which its elements are named. */
async function measureLengthened(/** @type {number} */ by) {
  lengthenTexts(by);
  await nextTask();
  const snapshot = measure(false, false);
  restoreTexts();
  return snapshot;
}
