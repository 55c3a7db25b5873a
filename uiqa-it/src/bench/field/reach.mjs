// Which of an app's views and forms, as routes/APP.json lists them, the proxy has seen.
import fs from "node:fs";
import querystring from "node:querystring";
import { readJson } from "../maven.mjs";

const PARTS = ["request", "from", "sent", "shows"];
const LOGGED_CHARACTERS = 300;

/** Turns signs into a test of an exchange. One sign is enough, and each of its patterns has to match. */
function testOf(signs) {
  const patterns = [signs].flat().map((sign) => {
    const parts = PARTS.filter((part) => part in sign);
    if (parts.length === 0) throw new Error(`${JSON.stringify(sign)} has none of ${PARTS.join(", ")}.`);
    return parts.map((part) => [part, new RegExp(sign[part], "s")]);
  });
  return (exchange) => patterns.some((sign) => sign.every(([part, pattern]) => pattern.test(exchange[part])));
}

/** Patterns are written for decoded text, without the session id that a servlet container adds to a path. */
const plain = (text) => querystring.unescape(text).replace(/;jsessionid=[^?&#/]*/i, "");

export class Reach {
  #views;
  #forms;
  #log;
  #served = new Set();
  #submitted = new Set();

  constructor(app, log) {
    const { views, forms } = readJson(new URL(`routes/${app}.json`, import.meta.url));
    this.#views = Object.entries(views).map(([name, signs]) => ({ name, matches: testOf(signs) }));
    this.#forms = Object.entries(forms).map(([name, form]) => {
      const holders = [form.heldBy ?? []].flat();
      const unknown = holders.find((view) => !Object.hasOwn(views, view));
      if (unknown) throw new Error(`The form '${name}' of ${app} is held by '${unknown}', which is no view.`);
      return { name, holders, matches: testOf(form) };
    });
    this.#log = log;
  }

  /** @param {import("./proxy.mjs").Exchange} raw */
  note(raw) {
    const exchange = { ...raw, request: plain(raw.request), from: plain(raw.from), sent: plain(raw.sent) };
    const { request, from, destination, sent, status } = exchange;
    const matching = (list) => list.filter((one) => one.matches(exchange)).map((one) => one.name);
    const wasShown = destination !== "" && ((status >= 200 && status < 300) || status === 304);
    const views = wasShown ? matching(this.#views) : [];
    const forms = matching(this.#forms);
    views.forEach((name) => this.#served.add(name));
    forms.forEach((name) => this.#submitted.add(name));
    const line = { at: new Date(), request, status, destination, from, sent, views, forms };
    const shortened = (_, value) => (typeof value === "string" ? value.slice(0, LOGGED_CHARACTERS) : value);
    fs.appendFileSync(this.#log, JSON.stringify(line, shortened) + "\n");
  }

  forget() {
    this.#served.clear();
    this.#submitted.clear();
  }

  score() {
    const tally = (list, isReached) => {
      const missed = list.filter((one) => !isReached(one)).map((one) => one.name);
      return { reached: list.length - missed.length, of: list.length, missed };
    };
    const isReached = (form) =>
      this.#submitted.has(form.name) || form.holders.some((view) => this.#served.has(view));
    return {
      views: tally(this.#views, (view) => this.#served.has(view.name)),
      forms: { ...tally(this.#forms, isReached), submitted: this.#submitted.size },
    };
  }
}

export function describeReach({ views, forms }) {
  return `${views.reached} of ${views.of} views, ${forms.reached} of ${forms.of} forms (${forms.submitted} submitted)`;
}

export function describeMissed({ views, forms }) {
  return [
    ...views.missed.map((name) => `  missed view: ${name}`),
    ...forms.missed.map((name) => `  missed form: ${name}`),
  ];
}
