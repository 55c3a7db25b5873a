// The menu, the tabs and the dialogs. Each control names what it controls in aria-controls.
(() => {
  /** @param {Element} control */
  const controlled = (control) => document.getElementById(control.getAttribute("aria-controls") ?? "");

  for (const toggle of document.querySelectorAll(".menu-toggle")) {
    toggle.addEventListener("click", () => {
      toggle.ariaExpanded = String(toggle.ariaExpanded !== "true");
    });
    document.addEventListener("keydown", (event) => {
      if (event.key === "Escape") toggle.ariaExpanded = "false";
    });
  }

  for (const list of document.querySelectorAll("[role=tablist]")) {
    const tabs = [...list.querySelectorAll("button")];
    tabs.forEach((chosen, index) => {
      chosen.addEventListener("click", () => {
        for (const tab of tabs) {
          tab.ariaSelected = String(tab === chosen);
          controlled(tab)?.toggleAttribute("hidden", tab !== chosen);
        }
      });
      chosen.addEventListener("keydown", (event) => {
        const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        if (step) tabs.at((index + step) % tabs.length)?.focus();
      });
    });
  }

  for (const opener of document.querySelectorAll("[aria-haspopup=dialog]")) {
    const dialog = controlled(opener);
    if (dialog instanceof HTMLDialogElement) opener.addEventListener("click", () => dialog.showModal());
  }
})();
