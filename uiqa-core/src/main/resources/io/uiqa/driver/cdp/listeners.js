/* exported installListenerLog */

/**
 * Runs in the page's own world after watchers.js, and notes which elements react to a user, and which windows the
 * page opens. The other world shares no object with this one, so an element is named to it by an event.
 * @param {Record<string, any>} commands those of the clock, which all same-origin frames share
 */
function installListenerLog(commands) {
  /** The step that sets off each event. @type {Record<string, string>} */
  const GESTURES = Object.assign(Object.create(null), {
    click: "CLICK",
    mousedown: "CLICK",
    mouseup: "CLICK",
    pointerdown: "CLICK",
    pointerup: "CLICK",
    dblclick: "DOUBLE_CLICK",
    contextmenu: "RIGHT_CLICK",
    mouseover: "HOVER",
    mouseenter: "HOVER",
    pointerover: "HOVER",
    pointerenter: "HOVER",
    focus: "FOCUS",
    focusin: "FOCUS",
    keydown: "PRESS",
    keyup: "PRESS",
    keypress: "PRESS",
    input: "FILL",
    change: "FILL",
  });
  const { addEventListener, dispatchEvent } = EventTarget.prototype;
  const Message = CustomEvent;
  /** @type {{ heard: WeakMap<object, Set<string>>, windows: string[] }} */
  const log = (commands.listenerLog ??= { heard: new WeakMap(), windows: [] });

  EventTarget.prototype.addEventListener = function (/** @type {any[]} */ ...given) {
    const target = this ?? window;
    const gesture = GESTURES[given[0]];
    if (gesture) log.heard.set(target, (log.heard.get(target) ?? new Set()).add(gesture));
    return addEventListener.apply(target, /** @type {any} */ (given));
  };

  const open = window.open;
  window.open = (...given) => {
    const url = URL.parse(String(given[0] ?? ""), document.baseURI);
    if (url && log.windows.length < 100) log.windows.push(url.href);
    return open(...given);
  };

  if (window !== top) return;
  const types = Object.keys(GESTURES);

  /** Reading a handler that is written in the markup would compile it, and report its mistakes. */
  function gesturesOf(/** @type {any} */ element) {
    const found = new Set(log.heard.get(element));
    for (const type of types) {
      if (element.hasAttribute(`on${type}`) || element[`on${type}`]) found.add(GESTURES[type]);
    }
    // A framework that listens at the root keeps each element's handlers in a property of it.
    for (const name of Object.keys(element)) {
      if (!name.startsWith("__reactProps")) continue;
      for (const [handler, value] of Object.entries(element[name] ?? {})) {
        const gesture = GESTURES[handler.slice(2).toLowerCase().replace("double", "dbl")];
        if (gesture && typeof value === "function") found.add(gesture);
      }
    }
    return [...found].join();
  }

  /** Gives whether the document hears clicks itself, as one does that hands them on to its parts. */
  commands.tellListeners = () => {
    /** @type {(Document | ShadowRoot)[]} */
    const trees = [document];
    for (const tree of trees) {
      for (const element of tree.querySelectorAll("*")) {
        const inner = element.shadowRoot ?? /** @type {HTMLIFrameElement} */ (element).contentDocument;
        if (inner?.nodeType) trees.push(inner);
        const detail = gesturesOf(element);
        if (detail) dispatchEvent.call(element, new Message("uiqa-listens", { detail }));
      }
    }
    return [window, document].some((target) => target.onclick || log.heard.get(target)?.has("CLICK"));
  };
  commands.takeWindows = () => log.windows.splice(0);
}
