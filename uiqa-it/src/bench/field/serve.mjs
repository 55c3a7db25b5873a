// Serves a field app behind the proxy until a signal ends it, for runs of uiqa by hand.
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { finishingWith } from "../child.mjs";
import { OUTPUT } from "../targets.mjs";
import { withFieldApp } from "./apps/index.mjs";
import { describeMissed, describeReach } from "./reach.mjs";
import { runName } from "./visit.mjs";

const quoted = (word) => (/^[\w./:=,-]+$/.test(word) ? word : `'${word}'`);

export function serveFieldApp(name) {
  const output = path.join(OUTPUT, runName("serve", name));
  return withFieldApp(name, output, async ({ parameters, reach }) => {
    const score = () =>
      [`${name}: ${describeReach(reach.score())}`, ...describeMissed(reach.score())].join("\n");
    const control = http.createServer((request, response) => {
      response.end(score() + "\n");
      if (request.method === "DELETE") reach.forget();
    });
    await once(control.listen(0, "127.0.0.1"), "listening");
    const address = `http://127.0.0.1:${control.address().port}/`;
    const flags = Object.entries({ ...parameters, blockThirdParty: true });
    console.log(parameters.baseUrl);
    console.log(flags.map(([key, value]) => quoted(`-Duiqa.${key}=${value}`)).join(" "));
    console.log(`The score: curl ${address} or kill -USR2 ${process.pid}`);
    console.log(`To count from nothing again: curl -X DELETE ${address}`);
    console.log(`The logs: ${output}`);
    const print = () => console.log(score());
    process.on("SIGUSR2", print);
    // If the app ends by itself, this must not keep Node running.
    control.unref();
    await finishingWith(print, () => new Promise(() => {}));
  });
}
