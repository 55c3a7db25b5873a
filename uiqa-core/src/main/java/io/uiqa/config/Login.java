package io.uiqa.config;

import io.uiqa.api.UiqaException;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@code login} parameter: where the sign-in form is, and what goes into it.
 *
 * @param username empty for a form that asks for a password alone
 */
public record Login(String page, String username, Secret password, Selectors selectors) {
  /** The parts of the form. An empty one is left to uiqa to find. */
  public record Selectors(String open, String usernameField, String passwordField, String submit) {
    public static final Selectors NONE = new Selectors("", "", "", "");
  }

  static Optional<Login> of(Settings settings) {
    Selectors selectors =
        new Selectors(
            settings.get(SignInParameters.OPEN).orElse(""),
            settings.get(SignInParameters.USERNAME_FIELD).orElse(""),
            settings.get(SignInParameters.PASSWORD_FIELD).orElse(""),
            settings.get(SignInParameters.SUBMIT).orElse(""));
    Optional<String> page = settings.get(SignInParameters.PAGE);
    Optional<String> username = settings.get(SignInParameters.USERNAME);
    Optional<Secret> password = settings.get(SignInParameters.PASSWORD);
    if (selectors.equals(Selectors.NONE)
        && Stream.of(page, username, password).allMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    if (page.isEmpty()) {
      throw new UiqaException(
          "Invalid login: it has no page. Set login.page to the page with the sign-in form.");
    }
    if (password.isEmpty()) {
      throw new UiqaException(
          "Invalid login: it has no password. Set login.password, or name a <server> of"
              + " settings.xml in serverId.");
    }
    return Optional.of(new Login(page.get(), username.orElse(""), password.get(), selectors));
  }
}
