const { api, faulty } = document.querySelector("#product").dataset;
const sound = faulty !== "true";
const meta = (name) => document.querySelector(`meta[name=${name}]`).content;

const ADVICE = {
  400: "Check what you entered and try again.",
  401: "Your session has ended. Sign in again.",
  403: "You do not have permission for this. Sign in again.",
  404: "This plant is no longer on offer. Choose another one.",
  422: "Check what you entered and try again.",
  429: "There were too many requests. Wait a minute and try again.",
};

async function call(path, options) {
  const response = await fetch(api + path, { ...options, signal: AbortSignal.timeout(15000) }).catch(() => {
    throw new Error("The shop cannot be reached. Check your connection and try again.");
  });
  if (!response.ok) {
    throw new Error(ADVICE[response.status] ?? "Our server has a problem. Try again in a few minutes.");
  }
  return response.json();
}

const check = document.querySelector("#check-delivery");
check.addEventListener("click", async () => {
  const [spinner, result, error] = ["wait", "date", "error"].map((part) =>
    document.querySelector(`#delivery-${part}`),
  );
  result.textContent = error.textContent = "";
  check.disabled = true;
  spinner.hidden = false;
  try {
    result.textContent = `Order today for delivery on ${(await call("/delivery")).date}.`;
    spinner.hidden = true;
  } catch (failure) {
    if (sound) {
      spinner.hidden = true;
      error.textContent = `We could not look up the delivery date. ${failure.message}`;
    }
  }
  check.disabled = false;
});

const review = document.querySelector("#review");
review.addEventListener("submit", async (event) => {
  event.preventDefault();
  const [spinner, error, button] = ["#review-wait", "#text-error", "button"].map((part) =>
    review.querySelector(part),
  );
  const text = review.elements.text.value;
  if (!text.trim()) {
    error.textContent = "Enter a review of up to 200 characters.";
    return;
  }
  error.textContent = "";
  button.disabled = sound;
  spinner.hidden = false;
  try {
    const saved = await call("/reviews", {
      method: "POST",
      headers: { "Content-Type": "application/json", [meta("_csrf_header")]: meta("_csrf") },
      body: JSON.stringify({ text }),
    });
    document
      .querySelector("#reviews")
      .append(Object.assign(document.createElement("li"), { textContent: saved.text }));
    document.querySelector("#no-reviews")?.remove();
    review.reset();
  } catch (failure) {
    error.textContent = `We could not post your review. ${failure.message}`;
  }
  spinner.hidden = true;
  button.disabled = false;
});
