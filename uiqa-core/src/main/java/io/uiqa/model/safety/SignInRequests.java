package io.uiqa.model.safety;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.uiqa.config.Secret;
import io.uiqa.config.Url;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells the requests of a sign-in from those of the page that follows it.
 *
 * @param entered the user name or password that has just gone into the form
 */
record SignInRequests(Secret entered) {
  /** Token exchanges, callbacks and hashed passwords carry nothing that was entered. */
  private static final Pattern PATH =
      Pattern.compile(
          "(?i)(?<![a-z])(log[-_]?[io]n|sign[-_]?in|sessions?|token|auth|authenticate|authorize|oauth|oidc|saml|sso|j_security_check)(?![a-z])");

  /** Whether it sends what was entered. */
  boolean carries(Request request) {
    String text = entered.text();
    String json = new String(JsonStringEncoder.getInstance().quoteAsString(text));
    String form = Url.decode(request.body().replace('+', ' '));
    return List.of("POST", "PUT").contains(request.method())
        && Stream.of(request.body(), form)
            .anyMatch(body -> body.contains(text) || body.contains(json));
  }

  /** Whether it goes where sign-ins go. */
  boolean resembles(Request request) {
    return request.method().equals("POST") && PATH.matcher(request.url().path()).find();
  }
}
