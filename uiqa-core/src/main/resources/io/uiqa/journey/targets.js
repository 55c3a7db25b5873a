/* exported visibleMatch, keyOfVisibleMatch, isUsable, takesPassword */

/**
 * The first visible match, wherever it lies. Each `>>>` steps into a shadow root or frame.
 * @param {string} selector
 * @returns {Element | undefined}
 */
function visibleMatch(selector) {
  const [outer, ...inner] = selector.split(">>>");
  const inside = (/** @type {Element[]} */ hosts, /** @type {string} */ step) =>
    hosts.flatMap((host) => [...((host.shadowRoot ?? frameDocument(host))?.querySelectorAll(step) ?? [])]);
  return inner
    .reduce(inside, allElements(outer))
    .find((element) => element.checkVisibility({ visibilityProperty: true }));
}

function keyOfVisibleMatch(/** @type {string} */ selector) {
  const element = visibleMatch(selector);
  return element ? keyOf(element) : 0;
}

function isUsable(/** @type {number} */ key) {
  return elementOf(key)?.matches(":not(:disabled, [aria-disabled=true])") ?? false;
}

function takesPassword(/** @type {number} */ key) {
  return elementOf(key)?.matches("input[type=password]") ?? false;
}
