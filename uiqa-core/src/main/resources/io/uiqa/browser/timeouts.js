/* exported installTimeouts */

/**
 * Runs in the page's own world after clock.js. It counts requests for that clock, and puts their time limits on it.
 * @param {{ requests: number }} state the clock's
 */
function installTimeouts(state) {
  window.fetch = new Proxy(fetch, {
    apply(target, self, given) {
      state.requests++;
      return Reflect.apply(target, self, given);
    },
  });
  const later = setTimeout;
  AbortSignal.timeout = (delay) => {
    const controller = new AbortController();
    later(() => controller.abort(new DOMException("signal timed out", "TimeoutError")), delay);
    return controller.signal;
  };

  /** @type {WeakMap<XMLHttpRequest, number>} */
  const limits = new WeakMap();
  const { prototype } = XMLHttpRequest;
  const { send, addEventListener } = prototype;
  const native = Object.getOwnPropertyDescriptor(prototype, "timeout");
  Object.defineProperty(prototype, "timeout", {
    configurable: true,
    get() {
      return limits.get(this) ?? 0;
    },
    set(limit) {
      limits.set(this, Number(limit) || 0);
    },
  });
  prototype.send = function (body) {
    state.requests++;
    const limit = limits.get(this);
    if (limit) {
      // The browser's own limit counts from the start of the request, so the shortest one has passed.
      const timer = later(() => native?.set?.call(this, 1), limit);
      addEventListener.call(this, "loadend", () => clearTimeout(timer), { once: true });
    }
    send.call(this, body);
  };
}
