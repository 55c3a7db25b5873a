// Runs in the page's own world. A print dialog would stop the page until a person closes it.
window.print = () => {
  dispatchEvent(new Event("beforeprint"));
  dispatchEvent(new Event("afterprint"));
};
