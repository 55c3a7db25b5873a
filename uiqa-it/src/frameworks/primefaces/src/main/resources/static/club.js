const ADVICE = {
  0: "The server cannot be reached. Check your connection and try again.",
  400: "Check what you entered and try again.",
  401: "Your session has ended. Reload the page and try again.",
  403: "You do not have permission for this. Reload the page and try again.",
  404: "This form is no longer available. Reload the page and try again.",
  410: "The page was open for too long. Reload it and try again.",
  422: "Check what you entered and try again.",
  429: "There were too many requests. Wait a minute and try again.",
};

window.Club = {
  started() {
    document.querySelector(".failure").textContent = "";
    document.querySelector(".ui-messages")?.replaceChildren();
  },
  failed(request) {
    const advice = ADVICE[request?.status] ?? "Our server has a problem. Try again in a few minutes.";
    document.querySelector(".failure").textContent = `We could not save your entry. ${advice}`;
    // PrimeFaces leaves a button disabled and spinning when its request fails.
    for (const button of document.querySelectorAll("button.ui-state-loading")) {
      const widget = window.PrimeFaces.getWidgetById(button.id);
      window.PrimeFaces.buttonEndAjaxDisabled(widget, widget.jq);
    }
  },
};

// A menu that is closed while it is still opening would throw, for want of a value to go back to.
document.addEventListener("DOMContentLoaded", () => {
  const menu = window.PrimeFaces?.widget.SelectOneMenu?.prototype ?? {};
  const { revert } = menu;
  menu.revert = function () {
    if (this.preShowValue) revert.call(this);
  };
});
