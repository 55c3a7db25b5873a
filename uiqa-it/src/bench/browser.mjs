// Chromium through Playwright, with nothing but loopback in reach.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { installPlaywright } from "./targets.mjs";

const WORKERS = 2;
const NAMES = [
  "chromium-headless-shell",
  "chrome-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];

/** The one browser of uiqa and its peers. The headless shell comes first, as it does for uiqa's users. */
export function browserBinary() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROME ?? candidates.find((file) => fs.existsSync(file));
}

/** Without a binary on the PATH, Playwright looks for Chrome in its usual place. */
function binary() {
  const executablePath = browserBinary();
  return executablePath ? { executablePath } : { channel: "chrome" };
}

export async function withBrowser(work, { classicScrollbars = false } = {}) {
  const { chromium } = createRequire(installPlaywright() + path.sep)("playwright-core");
  const browser = await chromium.launch({
    ...binary(),
    // Without hinting, text is as wide in the headless shell as in the whole browser.
    args: [
      "--font-render-hinting=none",
      "--disable-gpu",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
    ignoreDefaultArgs: classicScrollbars ? ["--hide-scrollbars"] : [],
  });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** The context options of a desktop window. */
export function windowOf(width) {
  return { viewport: { width, height: 800 } };
}

/** Calls `work` with a page that was loaded in a context of its own. */
export async function withPage(browser, url, options, work) {
  const context = await browser.newContext(options);
  try {
    const page = await context.newPage();
    await page.goto(url, { waitUntil: "networkidle" });
    return await work(page);
  } finally {
    await context.close();
  }
}

/** Waits for fonts, scripted animations and transitions: until no box has moved for some frames. */
export function settle(page, calmFrames = 8) {
  return page.evaluate(async (wanted) => {
    await document.fonts.ready;
    let last = NaN;
    for (let frames = 0, calm = 0; calm < wanted && frames < 180; frames++) {
      await new Promise(requestAnimationFrame);
      for (const animation of document.getAnimations()) {
        if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
        else animation.cancel();
      }
      let sum = 0;
      for (const element of document.querySelectorAll("body, body *")) {
        const box = element.getBoundingClientRect();
        sum += box.right + box.bottom;
      }
      calm = sum === last ? calm + 1 : 0;
      last = sum;
    }
  }, calmFrames);
}

/** Maps the items on two workers, and keeps their order. */
export async function inParallel(items, work) {
  const results = [];
  const pending = items.entries();
  const worker = async () => {
    for (const [index, item] of pending) results[index] = await work(item, index);
  };
  await Promise.all(Array.from({ length: WORKERS }, worker));
  return results;
}
