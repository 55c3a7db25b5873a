package io.uiqa.model.safety;

import io.uiqa.config.Credentials;
import io.uiqa.config.InputParameters;
import io.uiqa.config.Login;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.config.words.Words;
import io.uiqa.model.safety.InputTarget.EntryType;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Keeps the configured users able to sign in, whatever {@code allowDestructive} says. */
final class CredentialWrites {
  static final String CHANGES = "It may change the credentials of the user who is signed in";
  static final String REAL_USER = "It would send a wrong password for a real user";

  private static final Set<String> PASSWORDS =
      Set.of("password", "passwd", "pwd", "pass", "passphrase", "passwort", "kennwort");

  private final Set<String> names = new HashSet<>();
  private final boolean configured;

  CredentialWrites(Settings settings) {
    Credentials credentials = Credentials.of(settings);
    this.configured = !credentials.isEmpty();
    credentials.login().map(Login::username).ifPresent(names::add);
    Stream.concat(
            credentials.headers().stream(),
            settings.get(InputParameters.USERS).stream().flatMap(user -> user.headers().stream()))
        .map(header -> header.value().text())
        .filter(value -> value.matches("Basic [A-Za-z0-9+/]{4,}={0,2}"))
        .map(
            value ->
                new String(
                    Base64.getMimeDecoder().decode(value.substring(6)), StandardCharsets.UTF_8))
        .forEach(both -> names.add(StringUtils.substringBefore(both, ':')));
    names.remove("");
  }

  /** Whether there is any user to keep. */
  boolean isConfigured() {
    return configured;
  }

  boolean isName(String value) {
    return names.stream().anyMatch(value.strip()::equalsIgnoreCase);
  }

  /** Why a write must not be sent, as far as its own text shows. */
  Optional<String> objection(Request write, Standing standing) {
    if (!configured || standing == Standing.DECLARED) {
      return Optional.empty();
    }
    String last = Url.decode(StringUtils.substringAfterLast(RecordIds.pathOf(write.url()), '/'));
    if (!write.method().equals("POST") && isName(last)) {
      return Optional.of(CHANGES);
    }
    List<RequestField> fields = RequestField.of(write);
    if (fields.stream()
        .allMatch(
            field ->
                field.value().isEmpty()
                    || Collections.disjoint(Words.of(field.name()), PASSWORDS))) {
      return Optional.empty();
    }
    // A new account has a name that uiqa has made up.
    boolean isNew =
        fields.stream()
            .filter(field -> Collections.disjoint(Words.of(field.name()), PASSWORDS))
            .anyMatch(field -> KnownRecords.isMarked(field.value()));
    // Its surname may be spelt as a user's name is, but for the capital.
    if (isName(last)
        || fields.stream()
            .map(RequestField::value)
            .anyMatch(isNew ? names::contains : this::isName)) {
      return Optional.of(REAL_USER);
    }
    return Optional.of(CHANGES).filter(any -> standing == Standing.UNKNOWN && !isNew);
  }

  /**
   * Why a form must not be sent, by its fields.
   *
   * @param given all that the page has put into it at any time
   */
  Optional<String> objection(
      Request write, FormContents form, Set<String> given, boolean signedIn) {
    Set<String> sent =
        RequestField.of(write).stream().map(RequestField::value).collect(Collectors.toSet());
    if (!form.has(EntryType.PASSWORD)) {
      boolean renames = given.stream().anyMatch(value -> isName(value) && !sent.contains(value));
      return Optional.of(CHANGES).filter(any -> renames && signedIn);
    }
    if (signedIn) {
      return Optional.of(CHANGES);
    }
    return Optional.of(REAL_USER)
        .filter(
            any -> !form.asksForName() || form.foreignValues().stream().anyMatch(sent::contains));
  }
}
