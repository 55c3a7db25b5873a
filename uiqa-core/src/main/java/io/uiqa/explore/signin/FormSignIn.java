package io.uiqa.explore.signin;

import io.uiqa.config.Login;
import io.uiqa.config.Secret;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.PatientExecutor;
import io.uiqa.model.page.Screen;
import io.uiqa.model.page.Visit;
import io.uiqa.model.safety.SiteData;
import io.uiqa.model.step.StepResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntSupplier;

/** Goes through the sign-in form once. The password is never sent a second time. */
public final class FormSignIn {
  public static final String CHECK_CREDENTIALS =
      "Check login.username and login.password, or the <server> that serverId names";

  private final Tab tab;
  private final Login login;
  private final PatientExecutor steering;

  /**
   * @param tab one that nothing else uses, with the usual clock and network
   */
  public FormSignIn(Tab tab, Login login, Settings settings) {
    this.tab = tab;
    this.login = login;
    this.steering = new PatientExecutor(tab, settings);
  }

  /**
   * Opens the page, and signs in there.
   *
   * @param start what a visitor has before signing in
   * @throws SignInFailure when there is no form, or the app refuses it
   */
  public SignedIn at(Url page, SiteData start) {
    requireSelectors();
    Visit visit = tab.open(page, Screen.DESKTOP, start);
    tab.clock().stop();
    Optional<String> opener = Prompt.openerOn(tab, login.selectors());
    SignInForm first = reachForm(visit);
    Url formUrl = tab.url().orElse(page);
    enterUsername(first);
    if (first.password() == 0) {
      send(new Secret(login.username()), () -> form().username());
      if (!steering.await(() -> form().password() != 0)) {
        throw new SignInFailure(
            "No password field followed the user name" + complaint(),
            "Check login.username, or set login.passwordField");
      }
    }
    require("The password field", "passwordField", steering.type(this::password, login.password()));
    SignInForm last = form();
    send(login.password(), this::password);
    requireAccepted(first, last);
    boolean openerStays = opener.equals(Prompt.openerOn(tab, login.selectors()));
    Prompt prompt =
        new Prompt(login.selectors(), Optional.of(first), opener.filter(label -> !openerStays));
    SignedIn signedIn = new SignedIn(tab.siteData(), prompt, formUrl, landing().orElse(formUrl));
    tab.clock().start();
    return signedIn;
  }

  private void requireSelectors() {
    Login.Selectors given = login.selectors();
    new TreeMap<>(
            Map.of(
                "open", given.open(),
                "usernameField", given.usernameField(),
                "passwordField", given.passwordField(),
                "submit", given.submit()))
        .forEach((name, selector) -> tab.requireSelectors("login." + name, List.of(selector)));
  }

  private SignInForm reachForm(Visit visit) {
    // Some apps send their form with a 401.
    if (visit.status() >= 400 && !form().exists()) {
      throw new SignInFailure(
          "The page answers with HTTP " + visit.status(),
          visit.status() == 401
              ? "If the browser asks for the password itself, use basicAuth in place of login"
              : "Check login.page");
    }
    String open = login.selectors().open();
    if (!open.isEmpty()) {
      require("The control " + open, "open", steering.click(steering.target(open)));
    }
    if (!steering.await(() -> form().exists())) {
      throw new SignInFailure(
          "The page shows no sign-in form",
          "Check login.page. Name a control that opens the form in login.open, or its fields in"
              + " login.usernameField and login.passwordField");
    }
    return form();
  }

  private void enterUsername(SignInForm form) {
    if (login.username().isEmpty()) {
      if (form.username() != 0) {
        throw new SignInFailure("The form asks for a user name", "Set login.username");
      }
    } else if (form.username() != 0 || !login.selectors().usernameField().isEmpty()) {
      require(
          "The user name field",
          "usernameField",
          steering.type(() -> form().username(), new Secret(login.username())));
    }
  }

  private void send(Secret entered, IntSupplier field) {
    steering.leaveField();
    tab.allowSignIn(entered);
    if (form().submit() != 0 || !login.selectors().submit().isEmpty()) {
      require("The button", "submit", steering.click(() -> form().submit()));
    } else if (tab.call(SignInForm.SCRIPT, "submitFormOf", Boolean.class, field.getAsInt())) {
      tab.settle();
      steering.pause();
    } else {
      throw new SignInFailure("No button was found that sends the form", "Set login.submit");
    }
  }

  private void requireAccepted(SignInForm first, SignInForm last) {
    // A form may give way to a spinner, and come back.
    if (steering.await(() -> !isBack(first, last))) {
      steering.pause();
    }
    if (isBack(first, last)) {
      throw new SignInFailure("The form is still there" + complaint(), CHECK_CREDENTIALS);
    }
    if (tab.call(SignInForm.SCRIPT, "asksForCode", Boolean.class)) {
      throw new SignInFailure(
          "The app asks for a one-time code",
          "Use an account without a second factor, or pass a session in cookies");
    }
  }

  private boolean isBack(SignInForm first, SignInForm last) {
    SignInForm now = form();
    return now.password() != 0
        ? now.fields().equals(last.fields()) || now.fields().equals(first.fields())
        : now.fields().equals(first.fields()) && now.button().equals(first.button());
  }

  /** A query may hold a code, or the password of a form that is sent by GET. */
  private Optional<Url> landing() {
    return tab.url()
        .map(
            url ->
                new Url(
                    url.origin(),
                    url.path(),
                    "",
                    url.hasRoute() ? url.fragment().replaceFirst("\\?.*", "") : ""));
  }

  private String complaint() {
    String text = tab.call(SignInForm.SCRIPT, "complaintOfPage", String.class);
    return text.isEmpty()
        ? ""
        : ", and the page says \"" + text.replace(login.password().text(), Secret.MASK) + "\"";
  }

  private static void require(String part, String parameter, Optional<StepResult> miss) {
    if (miss.isPresent()) {
      throw new SignInFailure(
          part + " cannot be used. " + miss.get().reason(),
          miss.get() == StepResult.ABSENT || miss.get() == StepResult.NO_SUCH_VALUE
              ? "Give the right selector in login." + parameter
              : miss.get().cure());
    }
  }

  private int password() {
    return form().password();
  }

  private SignInForm form() {
    return SignInForm.on(tab, login.selectors());
  }
}
