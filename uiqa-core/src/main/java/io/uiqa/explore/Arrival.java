package io.uiqa.explore;

import io.uiqa.api.UiqaException;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.model.page.Visit;
import io.uiqa.model.safety.SiteData;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** What came of opening an address. */
sealed interface Arrival {
  String SIGN_IN = "Redirects to the sign-in page";
  Set<String> HTML = Set.of("text/html", "application/xhtml+xml");
  Pattern SIGN_IN_PATH = Pattern.compile("(?i)/(log[-_]?[io]n|sign[-_]?in|sso|authorize)\\b");

  /** The tab shows the page. */
  record Shown() implements Arrival {}

  /** The tab shows another page. */
  record Redirected(Address to, boolean toSignIn) implements Arrival {
    String reason() {
      return toSignIn ? SIGN_IN : "Redirects to " + to.path();
    }
  }

  /** The tab asks to sign in, at the page's own address. */
  record Barred() implements Arrival {
    static final String REASON = "Asks to sign in where the page should be";
  }

  /** The tab shows no page. */
  record Failed(String reason, String cure, boolean signedOut) implements Arrival {
    Failed(String reason, String cure) {
      this(reason, cure, false);
    }

    /** 0 unless the server has answered with an error. */
    int status() {
      return NumberUtils.toInt(StringUtils.substringAfter(reason, "Answers with HTTP "));
    }

    /** Whether a view is taken to be there, as it is not behind a broken link or in a file. */
    boolean hidesView() {
      return !reason.matches("Is .*|Has no content.*|Answers with HTTP 4\\d\\d");
    }
  }

  default boolean asksToSignIn() {
    return this instanceof Barred
        || (this instanceof Redirected redirect && redirect.toSignIn())
        || (this instanceof Failed failed && failed.signedOut());
  }

  static boolean isAboutSigningIn(String reason) {
    return reason.equals(SIGN_IN) || reason.contains("(HTTP 401)");
  }

  static UiqaException doesNotLoad(Url url, Failed failure) {
    return new UiqaException(
        "The page %s does not load. %s. %s.".formatted(url, failure.reason(), failure.cure()));
  }

  /** Throws {@link PageTrouble} when the tab is of no more use. */
  static Arrival at(Tab tab, BaseUrl base, Address address, Screen screen, SiteData data) {
    Visit visit;
    try {
      visit = tab.open(address.url(), screen, data);
    } catch (PageTrouble trouble) {
      if (trouble.kind() != PageTrouble.Kind.REFUSED) {
        throw trouble;
      }
      return new Failed(
          trouble.reason(),
          trouble.reason().contains("ERR_CERT")
              ? "For a test deployment with a self-signed certificate, set acceptInsecureCerts"
              : "Check that the app serves it, and that any origin it redirects to is in"
                  + " appOrigins");
    }
    if (visit.status() == 401 || visit.status() == 403) {
      return new Failed(
          "Needs a signed-in user (HTTP " + visit.status() + ")",
          "Sign in as a user who may see it, with login, bearerToken or basicAuth, or name other"
              + " pages in pages",
          visit.status() == 401);
    }
    if (visit.status() >= 400) {
      return new Failed(
          "Answers with HTTP " + visit.status(),
          visit.status() >= 500
              ? "Look at the app's log"
              : "Check baseUrl with its context path, and the paths in pages");
    }
    if (!HTML.contains(visit.contentType())) {
      return new Failed(
          "Is " + visit.contentType() + ", not HTML", "Name the app's HTML pages in pages");
    }
    Url landed = visit.url();
    boolean sameFragment = landed.fragment().equals(address.url().fragment());
    Address to =
        Address.landed(base, landed.hasRoute() || sameFragment ? landed : landed.withoutFragment());
    boolean anchorLost = !address.url().hasRoute() && to.place().equals(address.document());
    if (to.place().equals(address.place()) || anchorLost) {
      return new Shown();
    }
    boolean signIn =
        !SIGN_IN_PATH.matcher(address.place()).find()
            && (SIGN_IN_PATH.matcher(to.place()).find()
                || tab.call(PageOutline.SCRIPT, "asksForPassword", Boolean.class));
    return new Redirected(to, signIn);
  }
}
