/* exported readStorage, restoreStorage */

/** @typedef {{ origin: string, local: Record<string, string>, session: Record<string, string> }} StoredItems */

/** @returns {StoredItems} */
function readStorage() {
  const itemsOf = (/** @type {Storage} */ storage) =>
    Object.fromEntries(
      Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? "").map((key) => [
        key,
        storage.getItem(key) ?? "",
      ]),
    );
  try {
    return { origin: location.origin, local: itemsOf(localStorage), session: itemsOf(sessionStorage) };
  } catch {
    // An error page has no storage.
    return { origin: "", local: {}, session: {} };
  }
}

/** Runs in a new document, before its scripts. */
function restoreStorage(/** @type {StoredItems} */ items) {
  if (window !== top || location.origin !== items.origin) return;
  Object.entries(items.local).forEach(([key, value]) => localStorage.setItem(key, value));
  Object.entries(items.session).forEach(([key, value]) => sessionStorage.setItem(key, value));
}
