/* exported installTimeouts, installBrowserWaits */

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

/**
 * Runs in the page's own world after clock.js. The browser answers some calls from another thread, soon but not at
 * once. Time must not jump meanwhile, or the page's own time limit on them would always run out.
 * @param {Record<string, any>} commands those of the clock, which all same-origin frames share
 */
function installBrowserWaits(commands) {
  /** A frame that is removed never gets its answer. */
  const MOST_ROUNDS = 100;
  const waits = (commands.waits ??= { open: 0, rounds: 0, ended: false });
  /** Gives whether one is open, or has only just ended. */
  commands.awaitsBrowser ??= () => {
    if (waits.open > 0 && ++waits.rounds > MOST_ROUNDS) waits.open = 0;
    const awaits = waits.open > 0 || waits.ended;
    waits.ended = false;
    return awaits;
  };
  const end = () => Object.assign(waits, { open: Math.max(0, waits.open - 1), rounds: 0, ended: true });
  /** @type {[any, string[]][]} */
  const calls = [
    [Document.prototype, ["hasStorageAccess"]],
    [Blob.prototype, ["text", "arrayBuffer"]],
    [window.SubtleCrypto?.prototype, ["digest", "generateKey", "importKey", "exportKey", "sign", "verify"]],
  ];
  for (const [owner, names] of calls) {
    for (const name of names.filter((one) => owner?.[one])) {
      owner[name] = new Proxy(owner[name], {
        apply(target, self, given) {
          waits.open++;
          return /** @type {Promise<unknown>} */ (Reflect.apply(target, self, given)).finally(end);
        },
      });
    }
  }

  const { addEventListener } = EventTarget.prototype;
  /** These tell their end by one of some events. @type {[any, string, string[]][]} */
  const tasks = [
    [IDBFactory.prototype, "open", ["success", "error"]],
    [IDBDatabase.prototype, "transaction", ["complete", "abort"]],
  ];
  for (const [owner, name, endings] of tasks) {
    owner[name] = new Proxy(owner[name], {
      apply(target, self, given) {
        const task = Reflect.apply(target, self, given);
        waits.open++;
        for (const type of endings) addEventListener.call(task, type, end, { once: true });
        return task;
      },
    });
  }
}
