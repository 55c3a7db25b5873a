package io.uiqa.explore;

import io.uiqa.api.UiqaException;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.Credentials;
import io.uiqa.config.Log;
import io.uiqa.config.Login;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.TabPool;
import io.uiqa.explore.signin.FormSignIn;
import io.uiqa.explore.signin.Prompt;
import io.uiqa.explore.signin.SignInFailure;
import io.uiqa.explore.signin.SignedIn;
import io.uiqa.model.experiment.Lookout;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.SiteData;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns the credentials into a pass, and makes sure that the app honours it. */
final class SignInProcedure {
  private final BaseUrl base;
  private final Address firstPage;
  private final Settings settings;
  private final Credentials credentials;

  private final TabPool tabs;
  private final Log log;

  SignInProcedure(BaseUrl base, Address firstPage, Settings settings, TabPool tabs, Log log) {
    this.base = base;
    this.firstPage = firstPage;
    this.settings = settings;
    this.credentials = Credentials.of(settings);

    this.tabs = tabs;
    this.log = log;
  }

  /** For the sessions of workers, whose number depends on the machine and tells a user nothing. */
  SignInProcedure quietly() {
    return new SignInProcedure(
        base, firstPage, settings, tabs, new Log((level, line) -> log.debug(line)));
  }

  boolean hasForm() {
    return credentials.login().isPresent();
  }

  /**
   * Works in a tab of its own, whatever the caller does with clocks and requests.
   *
   * @param proven is told the place that showed the pass to work
   */
  SignInPass obtain(Consumer<String> proven) {
    if (credentials.isEmpty()) {
      return new SignInPass(SiteData.NONE, Optional.empty(), Optional.empty(), Optional.empty());
    }
    return tabs.inNewTab(
        tab ->
            credentials
                .login()
                .map(login -> signIn(tab, login, proven))
                .orElseGet(() -> withoutForm(tab)));
  }

  private SiteData cookies(Tab tab) {
    return SiteData.ofCookies(credentials.cookies(), tab.safety().appOrigins());
  }

  /** Other headers and cookies are judged by what the pages then show. */
  private SignInPass withoutForm(Tab tab) {
    SignInPass pass =
        new SignInPass(cookies(tab), Optional.of(Prompt.ANY), Optional.empty(), Optional.empty());
    Optional<String> parameter = credentials.authorizedBy();
    if (parameter.isPresent() && asks(tab, pass, firstPage)) {
      throw new UiqaException(
          Lookout.refusal(parameter.get(), List.of(firstPage.url().toString()), ""));
    }
    return pass;
  }

  private SignInPass signIn(Tab tab, Login login, Consumer<String> proven) {
    Address page = Address.asWritten(base, base.resolve(login.page()));
    String who = login.username().isEmpty() ? "" : " as " + login.username();
    log.info("Signing in at " + page.path() + who);
    SignInFailure failure;
    try {
      SignedIn signedIn = new FormSignIn(tab, login, settings).at(page.url(), cookies(tab));

      SignInPass pass =
          new SignInPass(
              signedIn.data(),
              Optional.of(signedIn.prompt()),
              Optional.of(Address.of(base, signedIn.form())),
              Optional.of(signedIn.landing()));
      proven.accept(witness(tab, pass, page, Address.of(base, signedIn.landing())).place());
      // That load may have used up a token and got the next. Another origin has other storage.
      boolean inApp = tab.url().map(Url::origin).equals(Optional.of(signedIn.landing().origin()));
      SiteData latest = inApp ? tab.siteData() : signedIn.data();

      return pass.with(latest);
    } catch (SignInFailure e) {
      failure = e;
    } catch (PageTrouble trouble) {
      if (trouble.endsTheTab()) {
        throw trouble;
      }
      failure =
          new SignInFailure(
              trouble.reason(), "Check login.page, and that a sign-in service is in appOrigins");
    }
    throw new UiqaException(
        "Signing in at %s%s failed. %s.%s %s."
            .formatted(page.url(), who, failure.reason(), Refusals.hint(tabs), failure.cure()));
  }

  /** A page that the pass opens afresh. The tab shows it afterwards. */
  private Address witness(Tab tab, SignInPass pass, Address page, Address landing) {
    if (!asks(tab, pass, page)) {
      return page;
    }
    // Many apps show the form to whoever asks for it, signed in or not.
    boolean startsAtForm = firstPage.place().equals(page.place()) || pass.hasFormAt(firstPage);
    if (!startsAtForm && !asks(tab, pass, firstPage)) {
      return firstPage;
    }
    // An open page, such as one that says that the password was wrong, proves nothing.
    if ((startsAtForm || asks(tab, pass.with(cookies(tab)), landing))
        && !asks(tab, pass, landing)) {
      return landing;
    }
    throw new SignInFailure(
        "The form was sent, but %s still asks to sign in".formatted(firstPage.path()),
        FormSignIn.CHECK_CREDENTIALS
            + ", and that the app keeps its session in cookies, localStorage or sessionStorage");
  }

  private boolean asks(Tab tab, SignInPass pass, Address address) {
    return Arrival.at(tab, base, address, Screen.DESKTOP, pass.data()).asksToSignIn()
        || pass.prompt().orElseThrow().isShown(tab);
  }
}
