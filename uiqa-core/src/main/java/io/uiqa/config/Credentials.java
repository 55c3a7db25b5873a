package io.uiqa.config;

import io.uiqa.api.UiqaException;
import io.uiqa.config.SignInParameters.Named;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The sign-in parameters, checked against each other.
 *
 * @param headers with the one that {@code bearerToken} or {@code basicAuth} stands for
 * @param authorizedBy the parameter that gives the {@code Authorization} header
 * @param secrets all that is secret in them
 */
public record Credentials(
    Optional<Login> login,
    List<Named> headers,
    List<Named> cookies,
    Optional<String> authorizedBy,
    List<Secret> secrets) {
  private static final String AUTHORIZATION = "Authorization";
  private static final Pattern SESSION_NAME =
      Pattern.compile("(?i)sess|sid|auth|token|key|jwt|login|remember|user(?!-agent)|cookie$");
  private static final Pattern TOKEN = Pattern.compile("[\\w+-]{12}");

  public static Credentials of(Settings settings) {
    if (settings.get(SignInParameters.SERVER_ID).isPresent()) {
      throw new UiqaException(
          "The parameter 'serverId' is for Maven builds. Pass login.password, bearerToken or"
              + " basicAuth instead.");
    }
    List<Named> headers = new ArrayList<>(settings.get(SignInParameters.HEADERS));
    List<String> authorizers = new ArrayList<>();
    List<Secret> secrets = new ArrayList<>();
    if (headers.stream().anyMatch(header -> header.name().equalsIgnoreCase(AUTHORIZATION))) {
      authorizers.add(SignInParameters.HEADERS.name());
    }
    settings
        .get(SignInParameters.BEARER_TOKEN)
        .ifPresent(
            token -> {
              authorizers.add(SignInParameters.BEARER_TOKEN.name());
              headers.add(bearer(token));
            });
    settings
        .get(SignInParameters.BASIC_AUTH)
        .ifPresent(
            both -> {
              authorizers.add(SignInParameters.BASIC_AUTH.name());
              headers.add(basic(both));
              secrets.add(new Secret(StringUtils.substringAfter(both.text(), ':')));
            });
    if (authorizers.size() > 1) {
      throw new UiqaException(
          "%s each set the Authorization header. Keep one of them."
              .formatted(String.join(" and ", authorizers)));
    }
    Optional<Login> login = Login.of(settings);
    List<Named> cookies = settings.get(SignInParameters.COOKIES);
    login.map(Login::password).ifPresent(secrets::add);
    headers.forEach(header -> secrets.add(withoutScheme(header)));
    settings.get(InputParameters.USERS).forEach(user -> secrets.addAll(user.secrets()));
    cookies.forEach(cookie -> secrets.add(cookie.value()));
    settings.get(Parameters.VALUES).forEach(value -> value.secret().ifPresent(secrets::add));
    return new Credentials(
        login,
        List.copyOf(headers),
        cookies,
        authorizers.stream().findFirst(),
        List.copyOf(secrets));
  }

  static Named bearer(Secret token) {
    return new Named(AUTHORIZATION, new Secret("Bearer " + token.text()));
  }

  static Named basic(Secret both) {
    byte[] bytes = both.text().getBytes(StandardCharsets.UTF_8);
    return new Named(
        AUTHORIZATION, new Secret("Basic " + Base64.getEncoder().encodeToString(bytes)));
  }

  static Secret withoutScheme(Named header) {
    return new Secret(header.value().text().replaceFirst("^[A-Za-z]+ +", ""));
  }

  /**
   * The parameter that says who uiqa is, where no form can sign it in anew. A header or cookie with
   * a plain word in it may only choose a language, or close a banner.
   */
  public Optional<String> unrenewable() {
    return authorizedBy
        .or(() -> ifSecret(SignInParameters.HEADERS.name(), headers))
        .or(() -> ifSecret(SignInParameters.COOKIES.name(), cookies))
        .filter(any -> login.isEmpty());
  }

  private static Optional<String> ifSecret(String parameter, List<Named> values) {
    return values.stream()
        .filter(
            one ->
                SESSION_NAME.matcher(one.name()).find() || TOKEN.matcher(one.value().text()).find())
        .findFirst()
        .map(any -> parameter);
  }

  /** Whether uiqa comes as any visitor does. */
  public boolean isEmpty() {
    return login.isEmpty() && headers.isEmpty() && cookies.isEmpty();
  }
}
