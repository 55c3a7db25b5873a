// The faulty edition: each fault leaves out one step of feedback.js or welcome.js on one page. Those of looks are in faults.css.
/* global shopFeedback, shopWelcome */
(() => {
  const page = location.pathname;
  const forgotten = () => {};

  // loading/no-error-state, errors/silent-failure: /catalogue, GET /api/products. The error is swallowed, and no plants come.
  if (page === "/catalogue") shopFeedback.showProblem = forgotten;

  // onboarding/empty-state-blank: /catalogue, GET /api/products. With no plants, nothing says so.
  if (page === "/catalogue") shopFeedback.showEmpty = forgotten;

  // onboarding/reappears: /. Skipping the wizard is not recorded.
  shopWelcome.skip = () => document.querySelector("#welcome")?.remove();

  // onboarding/back-loses-input: /. Going back clears the room.
  const { back } = shopWelcome;
  shopWelcome.back = () => {
    document.forms.namedItem("welcome")?.reset();
    back();
  };

  // loading/retry-broken: /products/{id}, GET /api/products/{id}. The error stays up above the plant that a retry brought.
  if (page.startsWith("/products/")) shopFeedback.clearProblem = forgotten;

  // loading/submit-not-guarded: /checkout, POST /api/orders. A second click places a second order.
  // chaos/duplicate-submit: the same.
  if (page === "/checkout") shopFeedback.lock = forgotten;

  // errors/input-lost: /checkout, POST /api/orders. A failure clears the form, as success does.
  const { showFailure, showProblem } = shopFeedback;
  if (page === "/checkout") {
    shopFeedback.showFailure = (form) => {
      form.reset();
      showFailure(form);
    };
  }

  // errors/placeholder: /cart, GET /api/products. The message names what failed as "undefined".
  if (page === "/cart") {
    shopFeedback.showProblem = (part, _what, retry) => showProblem(part, `${part.dataset.name}`, retry);
  }

  // errors/misleading: /products/{id}, GET /api/products/{id}. An outage is told as a plant that does not exist.
  if (page.startsWith("/products/")) {
    shopFeedback.showProblem = (part, what, retry) => {
      showProblem(part, what, retry);
      document.querySelector(".problem p")?.replaceChildren("Sorry, this plant does not exist.");
    };
  }

  // loading/stuck: /contact, POST /api/messages. Only a failure stops the spinner, so it turns on beside the thanks.
  if (page === "/contact") {
    shopFeedback.showAnswer = (form, answer) => form.querySelector(".status")?.replaceChildren(answer);
  }

  if (page.startsWith("/products/")) {
    // chaos/orphan-overlay: /products/{id}. Only the Close button lets the page scroll again, and Escape does not.
    const { style } = document.documentElement;
    document
      .querySelector("[aria-controls=repotting]")
      ?.addEventListener("click", () => (style.overflow = "hidden"));
    document.querySelector("#repotting form")?.addEventListener("submit", () => (style.overflow = ""));

    // chaos/uncaught-exception: /products/{id}. Adding to the cart forgets the size that was looked at, and "One fewer" needs it.
    let lookedAt = "{}";
    document.querySelector("#size-tab")?.addEventListener("click", () => (lookedAt = '{"size":true}'));
    document
      .querySelector("#add")
      ?.addEventListener("click", () => (lookedAt = lookedAt.replace("true", "")));
    document.querySelector("[data-step='-1']")?.addEventListener("click", () => JSON.parse(lookedAt));
  }
})();
