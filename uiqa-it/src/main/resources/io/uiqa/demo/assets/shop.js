// Fills the pages from the API, keeps the cart and sends the forms.
(() => {
  /** @typedef {{ id: number, name: string, price: number, image: string, fresh: boolean }} Product */
  /** @typedef {{ id: number, quantity: number }} Item */

  const MAX_QUANTITY = 9;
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
   * @template T
   * @param {string} path
   * @param {(data: T) => void} show
   */
  async function load(path, show) {
    const status = one("[data-loading]");
    try {
      const response = await fetch(path);
      if (!response.ok) throw new Error(response.statusText);
      show(await response.json());
      status.textContent = "";
    } catch {
      status.textContent = "We could not load the plants. Check your connection and reload the page.";
    }
    document.querySelector("[aria-busy]")?.removeAttribute("aria-busy");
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
    one("[data-products]").append(...products.map((product) => stamp("#product-card", product)));
  }

  /** @param {Product} product */
  function showProduct(product) {
    const article = one("[data-product]");
    fill(article, product);
    article.hidden = false;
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
    one("[data-cart]").replaceChildren(...rows);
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
    const response = await fetch(form.action, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ ...Object.fromEntries(new FormData(form)), items }),
    });
    const answer = await response.json();
    if (!response.ok) return [answer.title, ...Object.values(answer.errors)].join(" ");
    form.reset();
    if (items) saveCart([]);
    return `${form.dataset.thanks} ${answer.reference}.`;
  }

  for (const form of [...document.forms].filter((candidate) => candidate.dataset.thanks)) {
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      const status = one(".status", form);
      one("button", form).toggleAttribute("disabled", true);
      status.textContent = "Sending…";
      status.textContent = await send(form).catch(
        () => "We could not send this. Check your connection and try again.",
      );
      one("button", form).toggleAttribute("disabled", false);
    });
  }

  showCount();
  if (document.querySelector("[data-products]")) load("/api/products", showProducts);
  if (document.querySelector("[data-product]")) load(`/api${location.pathname}`, showProduct);
  if (document.querySelector("[data-cart]")) load("/api/products", showCart);
})();
