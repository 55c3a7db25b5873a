// Runs first in the page's own world. It answers requests for permissions in the user's place, and notes what a
// look at the page would not show.

/** @typedef {{ grants: boolean, asked: { permission: string, unprompted: boolean }[], effects: number, firstContent: number }} Activity */

/** @type {Activity} */
const activity = { grants: false, asked: [], effects: 0, firstContent: 0 };
Object.defineProperty(window, Symbol.for("uiqa.activity"), { value: activity });

let userHasActed = false;
for (const type of ["pointerdown", "keydown", "touchstart", "input"]) {
  addEventListener(type, (event) => (userHasActed ||= event.isTrusted), true);
}

/** Replaces a method, where the browser offers it. */
function standInFor(
  /** @type {any} */ owner,
  /** @type {string} */ name,
  /** @type {Function} */ replacement,
) {
  const real = owner?.[name];
  if (typeof real !== "function") return;
  owner[name] = function (/** @type {unknown[]} */ ...given) {
    return replacement.call(this, real, ...given);
  };
}

function isGranted(/** @type {string} */ permission) {
  if (window === top) activity.asked.push({ permission, unprompted: !userHasActed });
  return activity.grants;
}

/** A browser that runs unattended says "denied" from the start, and a careful page would then never ask. */
function stateOfPermission(/** @type {string} */ permission) {
  if (!activity.asked.some((request) => request.permission === permission)) return "prompt";
  return activity.grants ? "granted" : "denied";
}

function refusal() {
  return Promise.reject(new DOMException("Permission denied", "NotAllowedError"));
}

function answerNotifications() {
  if (!("Notification" in window)) return;
  const state = () => stateOfPermission("notifications").replace("prompt", "default");
  Object.defineProperty(Notification, "permission", { get: state, configurable: true });
  standInFor(Notification, "requestPermission", (/** @type {Function} */ _, /** @type {Function} */ done) => {
    isGranted("notifications");
    return Promise.resolve(state()).then((answer) => (done?.(answer), answer));
  });
  standInFor(window.PushManager?.prototype, "subscribe", () =>
    isGranted("notifications") ? Promise.resolve({ endpoint: "", toJSON: () => ({}) }) : refusal(),
  );
}

function answerLocation() {
  const coords = {
    latitude: 48.2,
    longitude: 16.37,
    accuracy: 20,
    altitude: null,
    heading: null,
    speed: null,
  };
  const denied = {
    code: 1,
    message: "User denied Geolocation",
    PERMISSION_DENIED: 1,
    POSITION_UNAVAILABLE: 2,
    TIMEOUT: 3,
  };
  /** @type {(real: Function, found: Function, failed?: Function) => number} */
  const locate = (_, found, failed) => {
    const granted = isGranted("location");
    return setTimeout(() => (granted ? found({ coords, timestamp: Date.now() }) : failed?.(denied)));
  };
  standInFor(window.Geolocation?.prototype, "getCurrentPosition", locate);
  standInFor(window.Geolocation?.prototype, "watchPosition", locate);
}

function answerMedia() {
  /** @type {(real: Function, wanted?: MediaStreamConstraints) => Promise<MediaStream>} */
  const open = (_, wanted) => {
    if (!isGranted(wanted?.video ? "camera" : "microphone")) return refusal();
    const canvas = document.createElement("canvas");
    canvas.getContext("2d")?.fillRect(0, 0, 10, 10);
    return Promise.resolve(
      wanted?.video ? canvas.captureStream() : new AudioContext().createMediaStreamDestination().stream,
    );
  };
  standInFor(window.MediaDevices?.prototype, "getUserMedia", open);
}

function answerQueries() {
  /** @type {(this: Permissions, real: Function, wanted?: { name: string }) => Promise<unknown>} */
  const query = function (real, wanted) {
    const name = wanted?.name.replace("geolocation", "location") ?? "";
    return /^(location|notifications|camera|microphone)$/.test(name)
      ? Promise.resolve(
          Object.assign(new EventTarget(), { name: wanted?.name, state: stateOfPermission(name) }),
        )
      : real.call(this, wanted);
  };
  standInFor(window.Permissions?.prototype, "query", query);
}

/** What a control may do outside the page. */
function countEffects() {
  /** @type {(this: unknown, real: Function, ...given: unknown[]) => unknown} */
  const count = function (real, ...given) {
    activity.effects++;
    return real.apply(this, given);
  };
  standInFor(window, "open", count);
  standInFor(window, "print", count);
  standInFor(Navigator.prototype, "share", count);
  standInFor(window.Clipboard?.prototype, "writeText", count);
  standInFor(window.Clipboard?.prototype, "write", count);
  standInFor(Document.prototype, "execCommand", count);
  standInFor(HTMLInputElement.prototype, "showPicker", count);
  standInFor(window, "showOpenFilePicker", count);
  standInFor(HTMLElement.prototype, "click", count);
}

/** By the page's own clock, which skips the waits that the browser's paint timing would count. */
function timeFirstContent() {
  const observer = new MutationObserver(() => {
    if (
      !document.body?.innerText.trim() &&
      !document.querySelector("body :is(img,svg,canvas,video)") &&
      !document.querySelector("body > * > *")?.shadowRoot
    )
      return;
    activity.firstContent = Math.round(performance.now());
    observer.disconnect();
  });
  observer.observe(document, { childList: true, subtree: true, attributes: true });
}

answerNotifications();
answerLocation();
answerMedia();
answerQueries();
countEffects();
timeFirstContent();
