// What a hand-written suite does to test the demo shop's waits and failures: it delays or fails one request
// on a fresh page, and waits for a fixed time. Usage: node fixed-waits.mjs URL
import { setTimeout as sleep } from "node:timers/promises";
import { inParallel, windowOf, withBrowser } from "../browser.mjs";

const LATENCY_MS = 2000;
const AFTER_FAILURE_MS = 2500;
const STATUSES = [400, 401, 403, 404, 422, 429, 500, 502, 503, 504];
const LOSSES = ["connectionrefused", "timedout", "internetdisconnected"];

async function submit(page) {
  for (const field of await page.locator("main form :is(textarea, input:not([type=radio]))").all()) {
    await field.fill(
      (await field.getAttribute("type")) === "email" ? "alex@example.com" : "Alex of Example Street",
    );
  }
  await page.locator("main form button").last().click();
}

const REQUESTS = [
  { at: "/", path: "/api/products" },
  { at: "/catalogue", path: "/api/products" },
  { at: "/cart", path: "/api/products" },
  { at: "/products/1", path: "/api/products/1" },
  { at: "/contact", path: "/api/messages", trigger: submit },
  { at: "/checkout", path: "/api/orders", trigger: submit },
];

/** Each ends a request, and gives the time to wait afterwards. */
const slow = (route) =>
  sleep(LATENCY_MS)
    .then(() => route.continue())
    .then(() => 0);
const failures = [
  ...STATUSES.map((status) => (route) => route.fulfill({ status, json: { message: "No" } })),
  ...LOSSES.map((loss) => (route) => route.abort(loss)),
].map((fail) => (route) => fail(route).then(() => AFTER_FAILURE_MS));

async function check(browser, origin, { at, path, trigger, treat, width }) {
  const context = await browser.newContext(windowOf(width));
  const page = await context.newPage();
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  await page.route((url) => url.pathname === path, arrive, { times: 1 });
  await page.goto(origin + at);
  await trigger?.(page);
  const route = await Promise.race([arrived, sleep(30_000, null, { ref: false })]);
  if (!route) throw new Error(`${at} never asked for ${path}.`);
  await sleep(await treat(route));
  await page.locator("body").innerText();
  await context.close();
}

const tests = REQUESTS.flatMap((request) => [
  ...[1280, 375].map((width) => ({ ...request, treat: slow, width })),
  ...failures.map((treat) => ({ ...request, treat, width: 1280 })),
]);
const start = performance.now();
await withBrowser((browser) => inParallel(tests, (test) => check(browser, process.argv[2], test)));
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000 }));
