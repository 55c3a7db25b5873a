// Runs first in the page's own world. A tour that cannot find its target shows the step in the middle of the screen,
// like one that has none. Only its search for the target tells the two apart.

/** @type {Map<string, { selector: string, site: string, file: string }>} */
const lookupsMade = new Map();
Object.defineProperty(window, Symbol.for("uiqa.lookups"), {
  value: () => {
    const made = [...lookupsMade.values()];
    lookupsMade.clear();
    return made;
  },
});

for (const name of /** @type {const} */ (["querySelector", "querySelectorAll", "getElementById"])) {
  const real = /** @type {(this: Document, text: string) => any} */ (Document.prototype[name]);
  Document.prototype[name] = function (/** @type {string} */ text) {
    const selector = name === "getElementById" ? `#${CSS.escape(String(text))}` : String(text);
    // A helper such as jQuery's `$` is one place for all its callers, so the frames within it do not count.
    const callers = (new Error().stack ?? "").split("\n").slice(2);
    const site = callers
      .filter((frame) => !/(jquery|zepto|cash|vendor)[\w.-]*\.js/i.test(frame))
      .slice(0, 2)
      .join();
    // The tour comes last, so the oldest make room.
    if (lookupsMade.size >= 1000) lookupsMade.delete(lookupsMade.keys().next().value ?? "");
    if (selector.length < 200)
      lookupsMade.set(selector + site, {
        selector,
        site,
        file: /https?:\S+?(?=:\d+:\d+)/.exec(site)?.[0] ?? "",
      });
    return real.call(this, text);
  };
}
