// The faulty edition: each fault leaves out one step of feedback.js on one page. Those of looks are in faults.css.
/* global shopFeedback */
(() => {
  const page = location.pathname;
  const forgotten = () => {};

  // loading/no-error-state: /catalogue, GET /api/products. The error is swallowed, and no plants come.
  if (page === "/catalogue") shopFeedback.showProblem = forgotten;

  // loading/retry-broken: /products/{id}, GET /api/products/{id}. The error stays up above the plant that a retry brought.
  if (page.startsWith("/products/")) shopFeedback.clearProblem = forgotten;

  // loading/submit-not-guarded: /checkout, POST /api/orders. A second click places a second order.
  if (page === "/checkout") shopFeedback.lock = forgotten;

  // loading/stuck: /contact, POST /api/messages. Only a failure stops the spinner, so it turns on beside the thanks.
  if (page === "/contact") {
    shopFeedback.showAnswer = (form, answer) => form.querySelector(".status")?.replaceChildren(answer);
  }
})();
