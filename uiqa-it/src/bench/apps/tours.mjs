// Small pages of our own, each with a sound or a broken tour made with a real tour library.
import path from "node:path";
import { withServer } from "../server.mjs";
import { installAlone } from "../targets.mjs";

/** Each script starts a tour of `steps`, which can be closed if `closable`, and calls `remember` at its end. */
const LIBRARIES = {
  intro: {
    package: ["intro.js", "8.6.0"],
    style: "introjs.css",
    script: "intro.js",
    start: `introJs.tour().setOptions({
        steps: steps.map(({ target, title }) => ({ element: target, title, intro: "A hint about this." })),
        exitOnEsc: closable, exitOnOverlayClick: closable, tooltipClass: closable ? "" : "locked",
      }).onExit(remember).start();`,
  },
  shepherd: {
    package: ["shepherd.js", "15.3.0"],
    style: "dist/css/shepherd.css",
    module: "dist/js/shepherd.mjs",
    start: `const tour = new Shepherd.Tour({
        useModalOverlay: true, exitOnEsc: closable, defaultStepOptions: { cancelIcon: { enabled: closable } },
      });
      steps.forEach(({ target, title }, index) => tour.addStep({
        title, text: "A hint about this.", attachTo: target && { element: target, on: "bottom" },
        buttons: [{ text: index === steps.length - 1 ? "Done" : "Next", action: tour.next }],
      }));
      tour.on("complete", remember);
      tour.on("cancel", remember);
      tour.start();`,
  },
  driver: {
    package: ["driver.js", "1.11.0"],
    style: "dist/driver.css",
    script: "dist/driver.js.iife.js",
    start: `driver.js.driver({
        steps: steps.map(({ target, title }) => ({ element: target, popover: { title, description: "A hint about this." } })),
        showProgress: true, allowClose: closable, onDestroyed: remember,
      }).drive();`,
  },
};

/** The broken tour points at a control that is gone, cannot be closed, and is never remembered. */
function pageOf(name, sound) {
  const library = LIBRARIES[name];
  const folder = library.package.join("-");
  const steps = [
    { title: `The ${sound ? "sound" : "broken"} ${name} tour` },
    { target: "#add", title: "Add a bed" },
    { target: sound ? "#share" : "#export", title: "Show your plan" },
  ];
  return `<!doctype html>
    <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Garden planner</title>
    <link rel="stylesheet" href="/${folder}/${library.style}">
    <style>body { margin: 40px; font-family: sans-serif } .locked .introjs-skipbutton { display: none }</style>
    <main><h1>Garden planner</h1><p><button id="add">Add a bed</button></p><p><button id="share">Share</button></p></main>
    ${library.script ? `<script src="/${folder}/${library.script}"></script>` : ""}
    <script type="module">
      ${library.module ? `import Shepherd from "/${folder}/${library.module}";` : ""}
      const steps = ${JSON.stringify(steps)};
      const closable = ${sound};
      const remember = () => void (closable && localStorage.setItem(location.pathname, "seen"));
      if (!localStorage.getItem(location.pathname)) { ${library.start} }
    </script>`;
}

export function withTours(work) {
  const [root] = Object.values(LIBRARIES).map((library) => installAlone(...library.package));
  const pages = Object.keys(LIBRARIES).flatMap((name) => [
    [`/${name}-sound`, pageOf(name, true)],
    [`/${name}-broken`, pageOf(name, false)],
  ]);
  const links = pages.map(([page]) => `<li><a href="${page}">${page}</a></li>`).join("");
  const routes = [["/", `<!doctype html><title>Tours</title><nav><ul>${links}</ul></nav>`], ...pages].map(
    ([page, body]) => [`GET ${page}`, { status: 200, type: "text/html", body }],
  );
  return withServer(path.dirname(root), work, Object.fromEntries(routes));
}
