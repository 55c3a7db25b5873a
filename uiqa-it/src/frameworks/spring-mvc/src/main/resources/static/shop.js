// A classic form is sent once, however often its button is clicked.
for (const form of document.querySelectorAll("form[method=post]")) {
  let sent = false;
  form.addEventListener("submit", (event) => {
    if (sent) event.preventDefault();
    sent = true;
  });
  window.addEventListener("pageshow", () => (sent = false));
}

// A field's error goes when the field is changed.
document.addEventListener("input", ({ target }) => {
  document.getElementById(`${target.id}-error`)?.replaceChildren();
  target.removeAttribute("aria-invalid");
});
