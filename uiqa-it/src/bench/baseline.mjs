// What a hand-written responsive suite does: it loads every page anew at every viewport, and asks whether
// it scrolls sideways. Usage: node baseline.mjs URL...
// It prints {"seconds": 1.5, "overflowing": {"URL": [WIDTH, ...]}}.
import { inParallel, withBrowser, withPage } from "./browser.mjs";

const PHONES = "320x568@2 360x780@3 375x667@2 390x844@3 412x915@2.625 430x932@3 844x390@3 915x412@2.625";
const TABLETS = "768x1024@2 800x1280@2 820x1180@2 1024x1366@2 1024x768@2";
const MONITORS = "1280x720@1 1366x768@1 1920x1080@1 2560x1080@1 3840x2160@2";
const TAILWIND_BREAKPOINTS = [640, 768, 1024, 1280, 1536];

function contextOf(size, handheld) {
  const [width, height, ratio] = size.split(/[x@]/).map(Number);
  return { viewport: { width, height }, deviceScaleFactor: ratio, isMobile: handheld, hasTouch: handheld };
}

const contexts = [
  ...`${PHONES} ${TABLETS}`.split(" ").map((size) => contextOf(size, true)),
  ...MONITORS.split(" ").map((size) => contextOf(size, false)),
  ...TAILWIND_BREAKPOINTS.flatMap((at) => [at - 1, at, at + 1]).map((at) => contextOf(`${at}x800@1`, false)),
];

function scrollsSideways() {
  const { scrollWidth, clientWidth } = document.documentElement;
  return scrollWidth > clientWidth;
}

const addresses = process.argv.slice(2);
const tests = addresses.flatMap((address) => contexts.map((context) => ({ address, context })));
const start = performance.now();
const failed = await withBrowser((browser) =>
  inParallel(tests, ({ address, context }) =>
    withPage(browser, address, context, (page) => page.evaluate(scrollsSideways)),
  ),
);
const seconds = (performance.now() - start) / 1000;
const widthsOf = (address) =>
  tests
    .filter((test, index) => failed[index] && test.address === address)
    .map((test) => test.context.viewport.width);
const overflowing = Object.fromEntries(addresses.map((address) => [address, widthsOf(address)]));
console.log(JSON.stringify({ seconds, overflowing }));
