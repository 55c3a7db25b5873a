/* exported limitPopups */

/** Runs in the page's own world. A page that opens windows in a loop would exhaust the browser before they are closed. */
function limitPopups() {
  const real = window.open.bind(window);
  let left = 5;
  window.addEventListener("click", (event) => event.isTrusted && (left = 5), true);
  window.open = (...given) => (left-- > 0 ? real(...given) : null);
}
