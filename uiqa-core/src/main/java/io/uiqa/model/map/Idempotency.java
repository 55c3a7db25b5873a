package io.uiqa.model.map;

import io.uiqa.model.safety.Request;
import io.uiqa.model.wire.WireMessage;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys by which a server can tell that it has had a request before. */
public final class Idempotency {
  private static final Pattern KEY_NAME =
      Pattern.compile(
          "(?i).*idempoten[ct].*|(x-)?(client[-_]?)?(request|mutation|submission)[-_]?id");
  private static final Pattern KEY_IN_BODY =
      Pattern.compile(
          "(?i)(?:idempoten[ct][ey]?[-_]?(?:key|token)?|(?:request|mutation|submission)[-_]?id)(?:\"\\s*:\\s*\"?|=|\"\\s+)([\\w.:-]+)");

  private Idempotency() {}

  /** Whether both carry the same key, in a header or in the body. */
  public static boolean shareKey(Request one, Request other) {
    Optional<String> serial = one.message().flatMap(WireMessage::serial);
    return !Collections.disjoint(keysOf(one), keysOf(other))
        || (serial.isPresent() && serial.equals(other.message().flatMap(WireMessage::serial)));
  }

  private static List<String> keysOf(Request request) {
    return Stream.concat(
            request.headers().entrySet().stream()
                .filter(header -> KEY_NAME.matcher(header.getKey()).matches())
                .map(Map.Entry::getValue),
            KEY_IN_BODY.matcher(request.body()).results().map(found -> found.group(1)))
        .filter(key -> !key.isBlank() && !key.equals("null"))
        .toList();
  }
}
