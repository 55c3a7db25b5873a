// Runs after clock.js in each document that begins while the clock is stopped, so that loading takes no time.
performance.dispatchEvent(new CustomEvent("uiqa-ask", { detail: JSON.stringify(["halt"]) }));
