/* exported installWatchers */

/**
 * Runs in the page's own world after clock.js, and notes what the page's scripts listen to.
 *
 * Drawing a frame costs more than laying one out, so a tab that is only measured draws none. The browser
 * then tells no script of a new size. The `notify` command does that in its place.
 * @param {Record<string, any>} commands those of the clock, which all same-origin frames share
 */
function installWatchers(commands) {
  const { addEventListener, dispatchEvent } = EventTarget.prototype;
  /** @typedef {{ read: () => unknown, tell: () => void, last: unknown }} Watcher */
  /** @type {{ watchers: Map<object, Watcher>, queries: Set<string>, listens: Set<string>, muted: boolean }} */
  const shared = (commands.shared ??= {
    watchers: new Map(),
    queries: new Set(),
    listens: new Set(),
    muted: false,
  });
  const { watchers, queries, listens } = shared;
  /** @type {(key: object, read: () => unknown, tell: () => void) => void} */
  const watch = (key, read, tell) =>
    void (watchers.has(key) || watchers.set(key, { read, tell, last: undefined }));

  if (window === top) {
    commands.mute = (/** @type {boolean} */ muted) => void (shared.muted = muted);
    commands.habits = () => {
      if (window.onresize || queries.size > 0) listens.add("resize");
      if (window.onscroll) listens.add("scroll");
      if (window.onpopstate) listens.add("popstate");
      if (window.onhashchange) listens.add("hashchange");
      return { queries: [...queries], listens: [...listens] };
    };
    /** With `quietly`, only takes note of what the browser has told. Gives whether it told anything. */
    commands.notify = (/** @type {boolean} */ quietly) => {
      const changed = [...watchers.values()].filter(
        (watcher) => watcher.last !== (watcher.last = watcher.read()),
      );
      for (const watcher of quietly ? [] : changed) {
        try {
          watcher.tell();
        } catch (error) {
          reportError(error);
        }
      }
      return changed.length > 0;
    };
  }

  watch(
    {},
    () => `${innerWidth} ${innerHeight}`,
    () => dispatchEvent.call(window, new Event("resize")),
  );
  addEventListener.call(
    window,
    "resize",
    (event) => shared.muted && window === top && event.stopImmediatePropagation(),
    true,
  );

  // The page must not learn that nothing is drawn.
  Object.defineProperties(document, {
    hidden: { value: false, configurable: true },
    visibilityState: { value: "visible", configurable: true },
  });
  for (const type of ["visibilitychange", "blur", "focus"]) {
    addEventListener.call(
      window,
      type,
      (event) =>
        (event.target === window || event.target === document) &&
        event.isTrusted &&
        event.stopImmediatePropagation(),
      true,
    );
  }

  // Losing the window's focus blurs the focused element, which stays the active one. A menu would close.
  /** @type {EventTarget | null} */
  let awaitsFocus = null;
  for (const type of ["blur", "focusout", "focus", "focusin"]) {
    const leaves = type === "blur" || type === "focusout";
    const hide = (/** @type {Event} */ event) => {
      if (!event.isTrusted) return;
      if (leaves) awaitsFocus = event.target === document.activeElement ? event.target : null;
      if (event.target === awaitsFocus) event.stopImmediatePropagation();
      if (type === "focusin") awaitsFocus = null;
    };
    addEventListener.call(window, type, hide, true);
  }

  const realMatchMedia = matchMedia.bind(window);
  window.matchMedia = (query) => {
    queries.add(String(query));
    return realMatchMedia(query);
  };
  const watchList = (/** @type {MediaQueryList} */ list) =>
    watch(
      list,
      () => list.matches,
      () =>
        dispatchEvent.call(
          list,
          new MediaQueryListEvent("change", { matches: list.matches, media: list.media }),
        ),
    );
  MediaQueryList.prototype.addListener = function (listener) {
    if (listener) this.addEventListener("change", listener);
  };
  const onChange = /** @type {Required<PropertyDescriptor>} */ (
    Object.getOwnPropertyDescriptor(MediaQueryList.prototype, "onchange")
  );
  Object.defineProperty(MediaQueryList.prototype, "onchange", {
    ...onChange,
    set(listener) {
      watchList(this);
      onChange.set.call(this, listener);
    },
  });

  EventTarget.prototype.addEventListener = function (/** @type {any[]} */ ...given) {
    const target = this ?? window;
    if (target instanceof MediaQueryList) watchList(target);
    // Older resize sensors are scrolled boxes, whose position gives way when they shrink or grow.
    if (given[0] === "scroll" && target instanceof Element)
      watch(
        target,
        () => `${target.scrollLeft} ${target.scrollTop}`,
        () => dispatchEvent.call(target, new Event("scroll")),
      );
    if (["scroll", "resize", "popstate", "hashchange", "navigate"].includes(given[0])) listens.add(given[0]);
    return addEventListener.apply(target, /** @type {any} */ (given));
  };

  const observeIntersection = IntersectionObserver.prototype.observe;
  IntersectionObserver.prototype.observe = function (target) {
    listens.add("scroll");
    observeIntersection.call(this, target);
  };

  /** @returns {ResizeObserverEntry} */
  function entryOf(/** @type {Element} */ target) {
    const style = getComputedStyle(target);
    const outer = target.getBoundingClientRect();
    const sum = (/** @type {string[]} */ sides) =>
      sides.reduce(
        (all, side) =>
          all +
          parseFloat(style.getPropertyValue(`padding-${side}`)) +
          parseFloat(style.getPropertyValue(`border-${side}-width`)),
        0,
      );
    const contentRect = new DOMRect(
      parseFloat(style.paddingLeft),
      parseFloat(style.paddingTop),
      Math.max(0, outer.width - sum(["left", "right"])),
      Math.max(0, outer.height - sum(["top", "bottom"])),
    );
    const sizeOf = (/** @type {DOMRect} */ box, scale = 1) => [
      { inlineSize: box.width * scale, blockSize: box.height * scale },
    ];
    return {
      target,
      contentRect,
      borderBoxSize: sizeOf(outer),
      contentBoxSize: sizeOf(contentRect),
      devicePixelContentBoxSize: sizeOf(contentRect, devicePixelRatio),
    };
  }

  window.ResizeObserver = class extends ResizeObserver {
    /** Each observed element, with its key among the watchers. @type {Map<Element, object>} */
    #keys = new Map();
    #callback;

    constructor(/** @type {ResizeObserverCallback} */ callback) {
      super(callback);
      this.#callback = callback;
    }

    /** @type {ResizeObserver["observe"]} */
    observe(target, options) {
      super.observe(target, options);
      listens.add("resize");
      const key = this.#keys.get(target) ?? {};
      this.#keys.set(target, key);
      watch(
        key,
        () => `${target.clientWidth} ${target.clientHeight}`,
        () => this.#callback([entryOf(target)], this),
      );
    }

    unobserve(/** @type {Element} */ target) {
      super.unobserve(target);
      watchers.delete(this.#keys.get(target) ?? {});
      this.#keys.delete(target);
    }

    disconnect() {
      [...this.#keys.keys()].forEach((target) => this.unobserve(target));
    }
  };
}
