/* exported limitPopups, dropSpeculationRules */
// Runs in the page's own world.

/** A page that opens windows in a loop would exhaust the browser before they are closed. */
function limitPopups() {
  const real = window.open.bind(window);
  let left = 5;
  window.addEventListener("click", (event) => event.isTrusted && (left = 5), true);
  window.open = (...given) => (left-- > 0 ? real(...given) : null);
}

/** What speculation rules preload does not pass the guard, and the headless shell has no setting against it. */
function dropSpeculationRules() {
  new MutationObserver(() => {
    for (const script of [...document.scripts]) {
      if (script.type.trim().toLowerCase() !== "speculationrules") continue;
      script.type = "text/plain";
      // Leaving the document withdraws the rules. It comes back, because a framework may look for it.
      const { parentNode, nextSibling } = script;
      script.remove();
      parentNode?.insertBefore(script, nextSibling);
    }
  }).observe(document, { childList: true, subtree: true });
}
