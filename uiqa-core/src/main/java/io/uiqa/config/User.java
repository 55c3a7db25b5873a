package io.uiqa.config;

import io.uiqa.config.SignInParameters.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Someone else whom the authorization cases act as.
 *
 * @param role empty for none
 * @param headers all that identifies the user, with the cookies in one
 * @param denied the operations that must refuse this user on the main user's records
 */
public record User(
    String name,
    String role,
    State state,
    List<Named> headers,
    List<OperationPattern> denied,
    List<Secret> secrets) {
  private static final List<String> FIELDS =
      List.of("name", "role", "state", "bearerToken", "basicAuth", "headers", "cookies", "denied");

  /** Whether the user's credentials should still work. */
  public enum State {
    ACTIVE,
    EXPIRED,
    DELETED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Its headers, by their names. */
  public Map<String, String> credentials() {
    return headers.stream()
        .collect(
            Collectors.toMap(
                Named::name, header -> header.value().text(), (one, next) -> one + ", " + next));
  }

  static List<User> listOf(Written written) {
    return written.entries("user", FIELDS).stream().map(User::of).toList();
  }

  private static User of(Written entry) {
    String name =
        Values.resolved(
            entry.field("name").orElseThrow(() -> new InvalidValue("each <user> needs a <name>")));
    List<Named> headers = new ArrayList<>();
    List<Secret> secrets = new ArrayList<>();
    entry.at("headers").map(SignInParameters.HEADERS.reader()).ifPresent(headers::addAll);
    entry
        .at("bearerToken")
        .flatMap(SignInParameters.BEARER_TOKEN.reader())
        .ifPresent(token -> headers.add(Credentials.bearer(token)));
    entry
        .at("basicAuth")
        .flatMap(SignInParameters.BASIC_AUTH.reader())
        .ifPresent(
            both -> {
              headers.add(Credentials.basic(both));
              secrets.add(new Secret(StringUtils.substringAfter(both.text(), ':')));
            });
    headers.forEach(header -> secrets.add(Credentials.withoutScheme(header)));
    List<Named> cookies =
        entry.at("cookies").map(SignInParameters.COOKIES.reader()).orElse(List.of());
    cookies.forEach(cookie -> secrets.add(cookie.value()));
    cookies.stream()
        .map(cookie -> cookie.name() + "=" + cookie.value().text())
        .reduce((one, next) -> one + "; " + next)
        .ifPresent(all -> headers.add(new Named("Cookie", new Secret(all))));
    if (headers.isEmpty()) {
      throw new InvalidValue(
          "the user '%s' has no bearerToken, basicAuth, headers or cookies".formatted(name));
    }
    return new User(
        name,
        entry.field("role").orElse(""),
        Values.choice(entry.field("state").orElse("active"), List.of(State.values())),
        List.copyOf(headers),
        entry.at("denied").map(Written::items).orElse(List.of()).stream()
            .map(OperationPattern::of)
            .toList(),
        List.copyOf(secrets));
  }
}
