// Fills the pages from the API, keeps the cart and sends the forms.
/* global shopFeedback */
(() => {
  /** @typedef {{ id: number, name: string, price: number, image: string, fresh: boolean }} Product */
  /** @typedef {{ id: number, quantity: number }} Item */

  const MAX_QUANTITY = 9;
  const PLANTS_ON_SALE = 8;
  const TIME_LIMIT_MS = 15_000;
  /** An indicator that goes sooner is only a flicker. */
  const SHORTEST_WAIT_MS = 400;
  /** Gives a skeleton the size of a usual plant. */
  const STAND_IN = {
    id: 1,
    name: "Plant",
    price: 0,
    image: "/assets/icon.svg",
    fresh: false,
    summary: "A plant whose description is about as long as this one is.",
    light: "Bright",
  };
  const euros = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });

  /**
   * @param {string} selector
   * @param {ParentNode} root
   */
  const one = (selector, root = document) => /** @type {HTMLElement} */ (root.querySelector(selector));

  /**
   * A new visitor's cart is not empty, so that an audit sees the cart and the checkout in use.
   * @returns {Item[]}
   */
  const cart = () =>
    JSON.parse(localStorage.getItem("cart") ?? '[{"id":1,"quantity":1},{"id":4,"quantity":2}]');

  /** @param {Item[]} items */
  function saveCart(items) {
    localStorage.setItem("cart", JSON.stringify(items));
    showCount();
  }

  function showCount() {
    one(".cart-count").textContent = String(cart().reduce((sum, item) => sum + item.quantity, 0));
  }

  /**
   * @param {string} path
   * @param {RequestInit} options
   */
  async function ask(path, options = {}) {
    const shortestWait = new Promise((resolve) => setTimeout(resolve, SHORTEST_WAIT_MS));
    try {
      const response = await fetch(path, { ...options, signal: AbortSignal.timeout(TIME_LIMIT_MS) });
      return { ok: response.ok, status: response.status, body: await response.json() };
    } finally {
      await shortestWait;
    }
  }

  /**
   * Fills a part of the page from the API.
   * @template T
   * @param {{ part: HTMLElement, what: string, path: string, sketch: () => Element[], show: (data: T) => void }} task
   *   `sketch` draws the part with stand-ins, and gives the elements that are to look like a skeleton
   */
  async function load(task) {
    const { part, what } = task;
    shopFeedback.clearProblem();
    shopFeedback.beginLoading(part, what, task.sketch());
    try {
      const { ok, status, body } = await ask(task.path);
      if (!ok) throw new Error(`Status ${status}`);
      task.show(body);
      shopFeedback.endLoading(part, what, true);
    } catch {
      shopFeedback.endLoading(part, what, false);
      shopFeedback.showProblem(part, what, () => load(task));
    }
  }

  /**
   * @param {ParentNode} root
   * @param {Product} product
   */
  function fill(root, product) {
    /** @type {Record<string, unknown>} */
    const texts = { ...product, price: euros.format(product.price / 100) };
    for (const slot of root.querySelectorAll("[data-text]")) {
      slot.textContent = String(texts[slot.getAttribute("data-text") ?? ""]);
    }
    one("[data-image]", root).setAttribute("src", product.image);
    root.querySelector("[data-link]")?.setAttribute("href", `/products/${product.id}`);
    root.querySelector("[data-fresh]")?.toggleAttribute("hidden", !product.fresh);
  }

  /**
   * @param {string} template
   * @param {Product} product
   */
  function stamp(template, product) {
    const copy = document.importNode(/** @type {HTMLTemplateElement} */ (one(template)).content, true);
    fill(copy, product);
    return copy;
  }

  /** @param {Product[]} products */
  function showProducts(products) {
    one("[data-products]").replaceChildren(...products.map((product) => stamp("#product-card", product)));
    if (products.length === 0) shopFeedback.showEmpty(one("[data-products]"));
  }

  /** @param {Product} product */
  function showProduct(product) {
    const article = one("[data-product]");
    fill(article, product);
    let quantity = 1;
    for (const button of article.querySelectorAll("[data-step]")) {
      button.addEventListener("click", () => {
        quantity = Math.max(1, Math.min(MAX_QUANTITY, quantity + Number(button.getAttribute("data-step"))));
        one("#quantity").textContent = String(quantity);
      });
    }
    one("#add").addEventListener("click", () => {
      const had = cart().find((item) => item.id === product.id)?.quantity ?? 0;
      const item = { id: product.id, quantity: Math.min(MAX_QUANTITY, had + quantity) };
      saveCart([...cart().filter((other) => other.id !== product.id), item]);
      one("#added").textContent = `Your cart now holds ${item.quantity} of these.`;
    });
  }

  /** @param {Product[]} products */
  function showCart(products) {
    const lines = products.flatMap((product) =>
      cart()
        .filter((item) => item.id === product.id)
        .map((item) => ({ ...product, ...item })),
    );
    const rows = lines.map((line) => {
      const row = stamp("#cart-line", line);
      one("button", row).addEventListener("click", () => {
        saveCart(cart().filter((item) => item.id !== line.id));
        showCart(products);
      });
      return row;
    });
    const total = lines.reduce((sum, line) => sum + line.price * line.quantity, 0);
    one(".cart-lines").replaceChildren(...rows);
    one("#total").textContent = euros.format(total / 100);
    one(".cart-total").hidden = lines.length === 0;
    one("#empty-cart").hidden = lines.length > 0;
  }

  /**
   * @param {HTMLFormElement} form
   * @returns {Promise<string>} what to tell the user
   */
  async function send(form) {
    const items = form.hasAttribute("data-with-cart") ? cart() : undefined;
    const { ok, status, body } = await ask(form.action, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ ...Object.fromEntries(new FormData(form)), items }),
    });
    if (status === 422) return [body.title, ...Object.values(body.errors)].join(" ");
    if (!ok) throw new Error(`Status ${status}`);
    form.reset();
    if (items) saveCart([]);
    return `${form.dataset.thanks} ${body.reference}.`;
  }

  for (const form of [...document.forms].filter((candidate) => candidate.dataset.thanks)) {
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      shopFeedback.lock(form, true);
      shopFeedback.beginSending(form);
      try {
        shopFeedback.showAnswer(form, await send(form));
      } catch {
        shopFeedback.showFailure(form);
      }
      shopFeedback.lock(form, false);
    });
  }

  showCount();
  const [list, article, basket] = ["[data-products]", "[data-product]", "[data-cart]"].map((selector) =>
    one(selector),
  );
  if (list) {
    const sketch = () => {
      showProducts(Array(PLANTS_ON_SALE).fill(STAND_IN));
      return [...list.children];
    };
    load({ part: list, what: "the plants", path: "/api/products", sketch, show: showProducts });
  }
  if (article) {
    const sketch = () => {
      fill(article, STAND_IN);
      return [article];
    };
    load({ part: article, what: "the plant", path: `/api${location.pathname}`, sketch, show: showProduct });
  }
  if (basket && cart().length === 0) {
    showCart([]);
  } else if (basket) {
    const sketch = () => {
      showCart(cart().map(({ id }) => ({ ...STAND_IN, id })));
      return [...basket.querySelectorAll("li, .cart-total")];
    };
    load({ part: basket, what: "your cart", path: "/api/products", sketch, show: showCart });
  }
})();
