// Runs in the page under both monkeys. It tells the benchmark of each click and entry, and holds the planted faults.
/* exported watchInput */

/** @param {{ page: string, faults: { name: string, controls: string[] }[] }} plan */
function watchInput({ page, faults }) {
  const CONTROL =
    "a[href],button,input,select,textarea,summary,label,[onclick],[contenteditable]," +
    "[role=button],[role=link],[role=tab],[role=checkbox],[role=switch],[role=option],[role^=menuitem]";
  const points = (element) => element !== null && getComputedStyle(element).cursor === "pointer";

  function controlAt(element) {
    if (!(element instanceof Element)) return null;
    const named = element.closest(CONTROL);
    if (named) return named.control ?? named;
    if (!points(element)) return null;
    return points(element.parentElement) ? controlAt(element.parentElement) : element;
  }

  // An element keeps the key of its first place, or closing a panel would rename all that follows it.
  const keys = new WeakMap();
  function keyOf(element) {
    if (element === document.body || !element.parentElement) return "body";
    if (!keys.has(element)) {
      const place = [...element.parentElement.children].indexOf(element) + 1;
      keys.set(element, `${keyOf(element.parentElement)}>${element.localName}:nth-child(${place})`);
    }
    return keys.get(element);
  }

  // A request would be held and waited for by uiqa, and a socket is not.
  const socket = new WebSocket(`ws://${location.host}/probe`);
  const unsent = [];
  socket.addEventListener("open", () => unsent.splice(0).forEach((text) => socket.send(text)));
  function tell(news) {
    if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(news));
    else unsent.push(JSON.stringify(news));
  }

  const progress = faults.map(() => 0);
  function spring(key) {
    faults.forEach(({ name, controls }, at) => {
      if (controls[progress[at]] !== key || ++progress[at] < controls.length) return;
      progress[at] = 0;
      tell({ fault: name });
      reportError(new Error(`Planted fault ${name}`));
    });
  }

  // uiqa's input is trusted, and that of gremlins.js is not. A click that one of them causes is the page's own.
  let outer = null;
  for (const type of ["click", "input", "change"]) {
    addEventListener(
      type,
      (event) => {
        if (outer && outer.eventPhase !== Event.NONE) return;
        if (!outer) document.querySelectorAll("body *").forEach(keyOf);
        outer = event;
        const control = controlAt(event.target);
        const key = control && location.pathname === page ? keyOf(control) : "";
        const byKeyboard = event.isTrusted && event.detail === 0;
        tell({ click: type === "click" && !byKeyboard, hit: control !== null, key });
        if (type === "click") spring(key);
      },
      true,
    );
  }

  /** The controls that a user can reach by scrolling. */
  window.surveyControls = () =>
    [...new Set([...document.querySelectorAll("body *")].map(controlAt))].flatMap((control) => {
      if (!control || control.disabled) return [];
      control.scrollIntoView({ block: "center", behavior: "instant" });
      const { x, y, width, height } = control.getBoundingClientRect();
      if (controlAt(document.elementFromPoint(x + width / 2, y + height / 2)) !== control) return [];
      const leaves = control.matches("a[href]:not([href^='#'],[href^='javascript:'])");
      if (leaves && control.origin !== location.origin) return [];
      const isField = control.matches("select,textarea,input:not([type=checkbox],[type=radio])");
      return { key: keyOf(control), label: control.innerText?.trim() ?? "", isButton: !leaves && !isField };
    });
}
