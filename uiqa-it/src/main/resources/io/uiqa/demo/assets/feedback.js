// What the shop shows and says while it waits for the API. Sound by every loading rule: faults belong in faults.js.
/* exported shopFeedback */
const shopFeedback = (() => {
  /**
   * @param {string} selector
   * @param {ParentNode} root
   */
  const one = (selector, root = document) => /** @type {HTMLElement} */ (root.querySelector(selector));

  /**
   * @param {HTMLFormElement} form
   * @param {boolean} busy
   * @param {string} text
   */
  function showSending(form, busy, text) {
    one("button", form).ariaBusy = busy ? "true" : null;
    one(".spinner", form).hidden = !busy;
    one(".status", form).textContent = text;
  }

  return {
    /**
     * @param {HTMLElement} part
     * @param {string} what
     * @param {Element[]} skeletons
     */
    beginLoading(part, what, skeletons) {
      part.hidden = false;
      part.ariaBusy = "true";
      skeletons.forEach((skeleton) => skeleton.classList.add("skeleton"));
      one("#news").textContent = `Loading ${what}…`;
    },

    /**
     * @param {HTMLElement} part
     * @param {string} what
     * @param {boolean} arrived
     */
    endLoading(part, what, arrived) {
      part.hidden = !arrived;
      part.ariaBusy = null;
      document.querySelectorAll(".skeleton").forEach((skeleton) => skeleton.classList.remove("skeleton"));
      one("#news").textContent = arrived ? `Showing ${what}.` : "";
    },

    /**
     * @param {HTMLElement} part
     * @param {string} what
     * @param {() => void} retry
     */
    showProblem(part, what, retry) {
      const problem = document.importNode(/** @type {HTMLTemplateElement} */ (one("#problem")).content, true);
      one("p", problem).textContent = `We could not load ${what}. Check your connection and try again.`;
      one("button", problem).addEventListener("click", retry);
      part.before(problem);
    },

    /** @param {HTMLElement} list */
    showEmpty(list) {
      list.insertAdjacentHTML(
        "afterend",
        '<p>All our plants are sold. <a href="/contact">Write to us</a> to hear when the next ones are ready.</p>',
      );
    },

    clearProblem() {
      document.querySelector(".problem")?.remove();
    },

    /**
     * A disabled button also keeps the Enter key from sending the form.
     * @param {HTMLFormElement} form
     * @param {boolean} locked
     */
    lock(form, locked) {
      one("button", form).toggleAttribute("disabled", locked);
    },

    /** @param {HTMLFormElement} form */
    beginSending(form) {
      showSending(form, true, "Sending…");
    },

    /**
     * @param {HTMLFormElement} form
     * @param {string} answer
     */
    showAnswer(form, answer) {
      showSending(form, false, answer);
    },

    /** @param {HTMLFormElement} form */
    showFailure(form) {
      showSending(form, false, "We could not send this. Check your connection and try again.");
    },
  };
})();
