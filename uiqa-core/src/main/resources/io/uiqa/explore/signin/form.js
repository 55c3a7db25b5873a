/* exported findSignInForm, submitFormOf, complaintOfPage, asksForCode */

const SIGN_IN_LABEL =
  /(sign|log)\W?[io]n\b|anmelden|einloggen|connexion|connecter|iniciar sesi|entrar|acced|inloggen|logga in|zaloguj|giriş|войти|вход|登录|登入|ログイン|サインイン|로그인|دخول/i;
const ONWARD_LABEL = /next|continue|weiter|suivant|siguiente|avanti|volgende|далее|下一步|次へ|다음/i;
const SIDE_LABEL =
  /\b(show|hide|reveal|toggle|forgot|cancel|close|back|register|sign\W?up|create|subscribe|search)\b/i;
const PROVIDER_LABEL = /google|github|gitlab|microsoft|apple|facebook|passkey|\bsso\b/i;
const SIGN_IN_BUTTONS =
  "button, input:is([type=submit], [type=image], [type=button]), [role=button], a:not([href]), a[href='#'], a[href^='javascript:']";

/** A page with more text than this beside the form has content of its own. */
const MOST_TEXT_BESIDE_FORM = 600;

/** @typedef {{ open: string, usernameField: string, passwordField: string, submit: string }} LoginSelectors */

function shownMatches(/** @type {string} */ selector) {
  return allElements(selector).filter(
    (element) =>
      isRendered(element) &&
      // Two-step forms park a tiny password field for password managers.
      element.getBoundingClientRect().width > 4 &&
      !element.closest("[aria-hidden=true], [inert]"),
  );
}

/**
 * The first of those that score highest, if any scores above 0.
 * @param {Element[]} elements
 * @param {(element: Element, index: number) => number} score
 * @returns {Element | undefined}
 */
function likeliest(elements, score) {
  const scores = elements.map(score);
  const best = Math.max(...scores);
  return best > 0 ? elements[scores.indexOf(best)] : undefined;
}

function buttonText(/** @type {Element} */ button) {
  const host = hostOf(button);
  return labelOf(button) || (host ? labelOf(host) : "");
}

function submitScore(/** @type {Element} */ button) {
  const label = buttonText(button);
  const signsIn = SIGN_IN_LABEL.test(label);
  if (PROVIDER_LABEL.test(label) || button.matches("[aria-pressed], [role=tab]")) return 0;
  if (SIDE_LABEL.test(label) && !signsIn) return 0;
  const { form, type } = /** @type {HTMLInputElement} */ (button);
  const submits = form && (type === "submit" || type === "image");
  return (submits ? 4 : 0) + (signsIn ? 5 : ONWARD_LABEL.test(label) ? 2 : label ? 1 : 0);
}

/** What holds a field and its button. Without a form, that is the nearest thing that has a button. */
function signInScope(/** @type {Element} */ field) {
  const ancestors = lineageOf(field).slice(1);
  const buttons = shownMatches(SIGN_IN_BUTTONS);
  const buttonIn = (/** @type {Element | undefined} */ area) =>
    area &&
    likeliest(
      buttons.filter((button) => encloses(area, button)),
      submitScore,
    );
  const form = ancestors.find((above) => above.localName === "form");
  const area = form ?? ancestors.find(buttonIn) ?? document.documentElement;
  const dialog = ancestors.find((above) => above.matches("dialog, [role=dialog]"));
  const attached = buttons.find((button) => form && /** @type {HTMLButtonElement} */ (button).form === form);
  const outside = attached && !encloses(area, attached) ? attached : buttonIn(dialog);
  return { area, dialog, button: buttonIn(area) ?? outside };
}

function usernameCandidates() {
  return shownMatches("input").filter(
    (field) =>
      /^(text|email|tel)$/.test(/** @type {HTMLInputElement} */ (field).type) &&
      !field.matches(":disabled, [name=q], [name*=search i], [role=search] *, [autocomplete=one-time-code]"),
  );
}

/** 3 for a field that says it takes a user's name, 2 for an email address, and else 1. */
function usernameScore(/** @type {Element} */ field) {
  const clues = ["autocomplete", "name", "id", "type"].map((name) => field.getAttribute(name)).join(" ");
  const text = `${clues} ${labelOf(field)}`;
  return /user|login|identifier|account/i.test(text) ? 3 : /mail/i.test(text) ? 2 : 1;
}

/** A form that registers or changes a password asks for two, or says that it wants a new one. */
function likeliestPassword() {
  const fields = shownMatches("input[type=password]");
  return likeliest(fields, (field) => {
    const { area, dialog, button } = signInScope(field);
    if (fields.filter((other) => encloses(area, other)).length > 1) return 0;
    const signsIn = button && SIGN_IN_LABEL.test(buttonText(button));
    return (field.matches("[autocomplete=new-password]") ? 1 : 2) + (signsIn ? 4 : 0) + (dialog ? 2 : 0);
  });
}

/** The only field of a first step. A newsletter's form looks much the same, but for its button. */
function loneUsername() {
  const fields = usernameCandidates();
  return likeliest(fields, (field) => {
    const { area, button } = signInScope(field);
    const label = button ? buttonText(button) : "";
    const goesOn = SIGN_IN_LABEL.test(label) || ONWARD_LABEL.test(label);
    const alone = fields.filter((other) => encloses(area, other)).length === 1;
    const score = usernameScore(field) + (goesOn ? 2 : 0);
    return alone && score > 2 ? score : 0;
  });
}

/**
 * The `SignInForm` record of the page's likeliest sign-in form, or of its first or second step.
 * @param {LoginSelectors} given
 */
function findSignInForm(given) {
  const password = given.passwordField ? visibleMatch(given.passwordField) : likeliestPassword();
  const beside = (/** @type {Element} */ area) =>
    likeliest(
      usernameCandidates().filter((field) => encloses(area, field) && field !== password),
      usernameScore,
    );
  const found = () => (password ? beside(signInScope(password).area) : loneUsername());
  const username = given.usernameField ? visibleMatch(given.usernameField) : found();
  const field = password ?? username;
  if (!field) return { username: 0, password: 0, submit: 0, fields: "", button: "", fillsPage: false };
  const { area, button } = signInScope(field);
  const submit = (given.submit && visibleMatch(given.submit)) || (given.submit ? undefined : button);
  const label = submit ? buttonText(submit) : "";
  const markOf = (/** @type {Element | undefined} */ part) =>
    part ? `<${part.getAttribute("name") ?? lastingId(part)}>` : "-";
  return {
    username: username && !username.matches("[readonly]") ? keyOf(username) : 0,
    password: password ? keyOf(password) : 0,
    submit: submit ? keyOf(submit) : 0,
    fields: markOf(username) + markOf(password),
    button: label,
    fillsPage:
      Boolean(password && username) &&
      SIGN_IN_LABEL.test(label) &&
      pageText().length - textIn(area).length < MOST_TEXT_BESIDE_FORM,
  };
}

/** Sends a form that has no button, as Enter would. Gives whether the field has a form. */
function submitFormOf(/** @type {number} */ key) {
  const form = /** @type {HTMLInputElement | null} */ (elementOf(key))?.form;
  if (form) HTMLFormElement.prototype.requestSubmit.call(form);
  return Boolean(form);
}

/** What the page says has gone wrong, if it marks that in a usual way. */
function complaintOfPage() {
  return (
    shownMatches("[role=alert], [class*=error i], [class*=danger i], [id*=error i]")
      .map((element) => oneLine(textIn(element)))
      .find((text) => text && text.length <= 200) ?? ""
  );
}

function asksForCode() {
  return shownMatches("input:is([autocomplete=one-time-code], [name=otp], [name=totp])").length > 0;
}
