/* exported newMarkup */

/** @type {Set<string>} */
const reportedMarkup = new Set();

/** The hidden fields, meta tags and addresses that may hold a token, and that no earlier call gave. */
function newMarkup() {
  /** @type {{ name: string, value: string }[]} */
  const fields = [];
  /** @type {string[]} */
  const addresses = [];
  const isNew = (/** @type {string} */ name, /** @type {string} */ value) => {
    const key = `${name}=${value}`;
    return /\S{8}/.test(value) && !reportedMarkup.has(key) && Boolean(reportedMarkup.add(key));
  };
  for (const element of allElements("input[type=hidden i], meta[name], a[href], form[action]")) {
    const attribute = (/** @type {string} */ name) => Element.prototype.getAttribute.call(element, name);
    const address = attribute("href") ?? attribute("action");
    const name = attribute("name") ?? "";
    const value = attribute("value") ?? attribute("content") ?? "";
    if (address === null) {
      if (isNew(name, value)) fields.push({ name, value: value.slice(0, 2000) });
    } else if (/[;=]|[^/]{16}/.test(address) && isNew("", address)) {
      addresses.push(address.slice(0, 4000));
    }
  }
  return { fields, addresses };
}
