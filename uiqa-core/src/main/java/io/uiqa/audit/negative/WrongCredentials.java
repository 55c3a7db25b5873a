package io.uiqa.audit.negative;

import io.uiqa.audit.negative.rule.MissingAuth;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.send.Channel;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.config.User;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The valid request from someone who should not be served. */
final class WrongCredentials {
  private static final String AUTHORIZATION = "Authorization";
  private static final Pattern JWT =
      Pattern.compile("(?i)(bearer +)(eyJ[\\w-]+)\\.([\\w-]+)\\.([\\w-]+)");
  private static final Pattern CREDENTIAL =
      Pattern.compile("(?i)auth|cookie|key|token|secret|session");

  private WrongCredentials() {}

  static List<RequestCase> of(Channel channel, List<User> users) {
    Endpoint endpoint = channel.subject().endpoint();
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(channel.credentials());
    // Other headers may choose a tenant or a language, and stay.
    Map<String, String> rest = new TreeMap<>(all);
    rest.keySet()
        .removeIf(
            name ->
                CREDENTIAL.matcher(name).find()
                    || endpoint.terms().keyHeaders().stream().anyMatch(name::equalsIgnoreCase));
    boolean signedIn = rest.size() < all.size();
    Validity expectation = endpoint.terms().secured() ? Validity.INVALID : Validity.OPEN;
    Map<String, Map<String, String>> wrong = new LinkedHashMap<>();
    if (signedIn || endpoint.terms().secured()) {
      wrong.put(MissingAuth.NONE, Map.of());
    }
    if (signedIn) {
      Map<String, String> invented = new TreeMap<>(all);
      invented.replaceAll((name, value) -> rest.containsKey(name) ? value : madeUp(name, value));
      wrong.put("made-up credentials", invented);
      forgeries(all.getOrDefault(AUTHORIZATION, ""))
          .forEach((words, value) -> wrong.put(words, Map.of(AUTHORIZATION, value)));
    }
    List<RequestCase> cases = new ArrayList<>();
    wrong.forEach((words, sent) -> cases.add(as(Kind.CREDENTIALS, expectation, words, rest, sent)));
    for (User user : users) {
      Map<String, String> own = user.credentials();
      if (user.state() != User.State.ACTIVE) {
        String words = "the credentials of the %s user %s".formatted(user.state(), user.name());
        cases.add(as(Kind.CREDENTIALS, expectation, words, rest, own));
      } else if (isDenied(user, endpoint) && !all.entrySet().containsAll(own.entrySet())) {
        String who = user.name() + (user.role().isEmpty() ? "" : " (" + user.role() + ")");
        cases.add(as(Kind.OTHER_USER, Validity.INVALID, "the user " + who, rest, own));
      }
    }
    return cases;
  }

  private static boolean isDenied(User user, Endpoint endpoint) {
    List<String> roles = endpoint.terms().roles();
    return (!roles.isEmpty() && !roles.contains(user.role()))
        || user.denied().stream()
            .anyMatch(pattern -> pattern.matches(endpoint.method(), endpoint.path()));
  }

  /** A wrong password goes with an invented user, so that no account gets locked. */
  private static String madeUp(String name, String value) {
    if (name.equalsIgnoreCase("cookie")) {
      return value.replaceAll("=[^;]*", "=uiqa-made-up");
    }
    if (value.regionMatches(true, 0, "Basic ", 0, 6)) {
      return "Basic "
          + Base64.getEncoder()
              .encodeToString("uiqa-nobody:made-up".getBytes(StandardCharsets.UTF_8));
    }
    return (value.contains(" ") ? StringUtils.substringBefore(value, ' ') + " " : "")
        + "uiqa-made-up";
  }

  private static Map<String, String> forgeries(String authorization) {
    Map<String, String> forged = new TreeMap<>();
    Matcher token = JWT.matcher(authorization);
    if (token.matches()) {
      String signature = (token.group(4).startsWith("A") ? "B" : "A") + token.group(4).substring(1);
      forged.put(
          "a token with a wrong signature", authorization.substring(0, token.start(4)) + signature);
      String none =
          Base64.getUrlEncoder()
              .withoutPadding()
              .encodeToString("{\"alg\":\"none\"}".getBytes(StandardCharsets.UTF_8));
      forged.put("an unsigned token", token.group(1) + none + "." + token.group(3) + ".");
    }
    if (authorization.contains(" ")) {
      forged.put(
          MissingAuth.WRONG_SCHEME, "Uiqa " + StringUtils.substringAfter(authorization, ' '));
    }
    return forged;
  }

  private static RequestCase as(
      Kind kind,
      Validity expectation,
      String description,
      Map<String, String> rest,
      Map<String, String> credentials) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(rest);
    headers.putAll(credentials);
    return RequestCase.whole(kind, expectation, description, call -> call.as(headers));
  }
}
