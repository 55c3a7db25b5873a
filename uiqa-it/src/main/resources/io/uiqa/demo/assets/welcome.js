// The wizard that greets a first visitor of the home page. Sound by every onboarding rule: faults belong in faults.js.
/* exported shopWelcome */
const shopWelcome = (() => {
  const wizard = /** @type {HTMLFormElement | null} */ (document.querySelector("#welcome"));
  const steps = /** @type {HTMLElement[]} */ ([...(wizard?.querySelectorAll(".wizard-step") ?? [])]);
  /** @param {string} selector */
  const one = (selector) => /** @type {HTMLElement} */ (wizard?.querySelector(selector));
  let at = 0;

  /** @param {number} index */
  function show(index) {
    at = index;
    steps.forEach((step, other) => (step.hidden = other !== at));
    one(".wizard-count").textContent = `Step ${at + 1} of ${steps.length}`;
    one("[data-back]").hidden = at === 0;
    one("[data-next]").textContent = at === steps.length - 1 ? "Finish" : "Next";
    one("[data-next]").focus();
  }

  const welcome = {
    back: () => show(at - 1),
    skip: () => welcome.finish(),
    finish() {
      localStorage.setItem("welcomed", "yes");
      wizard?.remove();
    },
  };

  if (localStorage.getItem("welcomed")) wizard?.remove();
  wizard?.addEventListener("submit", (event) => {
    event.preventDefault();
    if (at === steps.length - 1) welcome.finish();
    else show(at + 1);
  });
  wizard?.querySelector("[data-back]")?.addEventListener("click", () => welcome.back());
  wizard?.querySelector("[data-skip]")?.addEventListener("click", () => welcome.skip());
  return welcome;
})();
