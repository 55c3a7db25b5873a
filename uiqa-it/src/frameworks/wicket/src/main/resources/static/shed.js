const ADVICE = {
  0: "The server cannot be reached. Check your connection and try again.",
  400: "Check what you entered and try again.",
  401: "Your session has ended. Reload the page and try again.",
  403: "You do not have permission for this. Reload the page and try again.",
  404: "This form is no longer available. Reload the page and try again.",
  422: "Check what you entered and try again.",
  429: "There were too many requests. Wait a minute and try again.",
};

window.Shed = {
  saving() {
    document.querySelector("#failure").textContent = "";
    document.querySelector(".feedbackPanelSUCCESS")?.remove();
    document.querySelector("#saving").hidden = false;
    document.querySelector("form button").disabled = true;
  },
  failed(status) {
    const advice = ADVICE[status] ?? "Our server has a problem. Try again in a few minutes.";
    document.querySelector("#failure").textContent = `We could not save the repair. ${advice}`;
  },
  done() {
    document.querySelector("#saving").hidden = true;
    document.querySelector("form button").disabled = false;
  },
};

// A classic form is sent once, however often its button is clicked.
let sent = false;
document.addEventListener("submit", (event) => {
  if (!event.target.matches(".classic")) return;
  if (sent) event.preventDefault();
  sent = true;
});
window.addEventListener("pageshow", () => (sent = false));

// A field's error goes when the field is changed.
document.addEventListener("input", ({ target }) =>
  document.getElementById(`${target.id}-error`)?.replaceChildren(),
);
