package io.uiqa.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The parameters that say who uiqa is. No message about a secret one quotes its value. */
public final class SignInParameters {
  public static final Setting<Optional<String>> PAGE = text("login.page");
  public static final Setting<Optional<String>> USERNAME = text("login.username");
  public static final Setting<Optional<Secret>> PASSWORD =
      Setting.optional("login.password", Secret::of);
  public static final Setting<Optional<String>> OPEN = text("login.open");
  public static final Setting<Optional<String>> USERNAME_FIELD = text("login.usernameField");
  public static final Setting<Optional<String>> PASSWORD_FIELD = text("login.passwordField");
  public static final Setting<Optional<String>> SUBMIT = text("login.submit");

  public static final Setting<List<Named>> HEADERS =
      new Setting<>(
          "headers",
          List.of(),
          written -> items(written, "header").stream().map(SignInParameters::header).toList());
  public static final Setting<List<Named>> COOKIES =
      new Setting<>(
          "cookies",
          List.of(),
          written -> items(written, "cookie").stream().map(SignInParameters::cookie).toList());
  public static final Setting<Optional<Secret>> BEARER_TOKEN =
      Setting.optional("bearerToken", SignInParameters::token);
  public static final Setting<Optional<Secret>> BASIC_AUTH =
      Setting.optional("basicAuth", SignInParameters::userAndPassword);
  public static final Setting<Optional<String>> SERVER_ID = text("serverId");

  static final List<Setting<?>> ALL =
      List.of(
          PAGE,
          USERNAME,
          PASSWORD,
          OPEN,
          USERNAME_FIELD,
          PASSWORD_FIELD,
          SUBMIT,
          HEADERS,
          COOKIES,
          BEARER_TOKEN,
          BASIC_AUTH,
          SERVER_ID);

  private static final List<Setting<?>> SECRET =
      List.of(PASSWORD, HEADERS, COOKIES, BEARER_TOKEN, BASIC_AUTH);
  private static final String NAME = "([\\w!#$%&'*+.^`|~-]+)";
  private static final Pattern HEADER = Pattern.compile(NAME + " *: *([ -~]+)");
  private static final Pattern COOKIE = Pattern.compile(NAME + " *= *([ -:<-~]*)");

  /** The browser drops a request on which one of these is set. */
  private static final Pattern BROWSERS_OWN =
      Pattern.compile(
          "host|connection|content-length|keep-alive|te|trailer|transfer-encoding|upgrade|(set-)?cookie2?|proxy-.*");

  /** A header or a cookie. */
  public record Named(String name, Secret value) {}

  private SignInParameters() {}

  /** Whether the parameter of this dotted name holds a secret. */
  public static boolean isSecret(String name) {
    return Stream.concat(
            SECRET.stream(), Stream.of(GridParameters.AUTH, GridParameters.CAPABILITIES))
        .anyMatch(setting -> setting.name().equals(name));
  }

  private static Setting<Optional<String>> text(String name) {
    return Setting.optional(name, Values::resolved);
  }

  private static List<String> items(Written list, String element) {
    // Read as a list, a map's values would pass for whole entries.
    if (list.children().stream().anyMatch(item -> !List.of("", element).contains(item.name()))) {
      throw new InvalidValue("it is a list, not a map. Write each entry as <" + element + ">");
    }
    return list.items().stream().map(item -> Secret.of(item).text()).toList();
  }

  private static Named header(String text) {
    Named header =
        named(
            HEADER,
            text,
            "write each one as 'Name: value', in ASCII. A value with a comma needs a <header> of"
                + " its own");
    if (BROWSERS_OWN.matcher(header.name.toLowerCase(Locale.ROOT)).matches()) {
      throw new InvalidValue(
          "the browser sets %s itself. Remove it, and put cookies in cookies"
              .formatted(header.name));
    }
    return header;
  }

  private static Named cookie(String text) {
    return named(COOKIE, text, "write each one as 'name=value', in ASCII and with no semicolon");
  }

  private static Named named(Pattern form, String text, String advice) {
    Matcher parts = form.matcher(text);
    if (!parts.matches()) {
      throw new InvalidValue(advice);
    }
    return new Named(parts.group(1), new Secret(parts.group(2)));
  }

  private static Secret token(String text) {
    if (!text.matches("[!-~]+")) {
      throw new InvalidValue("write the token alone, in ASCII and without the word Bearer");
    }
    return Secret.of(text);
  }

  static Secret userAndPassword(String text) {
    Secret both = Secret.of(text);
    if (!text.contains(":")) {
      throw new InvalidValue("write it as username:password");
    }
    return both;
  }
}
