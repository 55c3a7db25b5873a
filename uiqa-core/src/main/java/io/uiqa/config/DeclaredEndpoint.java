package io.uiqa.config;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * An operation as the pom declares it, on its own or in addition to a document.
 *
 * @param schema a JSON Schema file for the body
 * @param roles those that may use it, or none for all
 */
public record DeclaredEndpoint(
    String method,
    String path,
    Optional<String> contentType,
    Optional<Path> schema,
    boolean secured,
    List<String> roles,
    Optional<RateLimit> rateLimit,
    List<DeclaredField> fields) {
  private static final List<String> ELEMENTS =
      List.of("operation", "contentType", "schema", "secured", "roles", "rateLimit", "fields");

  /** So many requests are served in one window of time. */
  public record RateLimit(int requests, Duration window) {
    static RateLimit of(String text) {
      if (!text.contains("/")) {
        throw new InvalidValue("'%s' is no rate limit. Write it like 5/10s".formatted(text));
      }
      return new RateLimit(
          Values.integer(StringUtils.substringBefore(text, '/').strip(), 1, 10_000),
          Values.duration(
              StringUtils.substringAfter(text, '/').strip().replaceFirst("^(?=[a-z])", "1")));
    }
  }

  static List<DeclaredEndpoint> listOf(Written written) {
    return written.entries("endpoint", ELEMENTS).stream().map(DeclaredEndpoint::of).toList();
  }

  private static DeclaredEndpoint of(Written entry) {
    String operation = entry.field("operation").orElse("");
    if (!operation.matches("(?i)(GET|POST|PUT|PATCH|DELETE)\\s+/[^\\s?#]*")) {
      throw new InvalidValue(
          "each <endpoint> needs an <operation> like POST /lots/{id}, with no query"
              + (operation.isEmpty() ? "" : ", and '" + operation + "' is none"));
    }
    String[] parts = StringUtils.split(operation);
    List<String> roles = entry.at("roles").map(Written::items).orElse(List.of());
    return new DeclaredEndpoint(
        parts[0].toUpperCase(Locale.ROOT),
        parts[1],
        entry.field("contentType"),
        entry.field("schema").map(Values::path),
        entry.field("secured").map(Values::flag).orElse(!roles.isEmpty()),
        roles,
        entry.field("rateLimit").map(RateLimit::of),
        DeclaredField.listOf(entry));
  }
}
