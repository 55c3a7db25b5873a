package io.uiqa.audit.chaos.evidence;

import io.uiqa.model.page.ScriptError;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The settings that rules go by.
 *
 * @param maxOverflow in pixels
 * @param ignoredErrors parts of the messages that do not count
 */
public record Tolerances(int maxOverflow, List<String> ignoredErrors, Set<String> appOrigins) {
  /** Harmless in any app, or what only a browser without a person and a graphics card says. */
  private static final List<String> ALWAYS_IGNORED =
      List.of(
          "favicon",
          "resizeobserver loop",
          "notallowederror",
          "aborterror",
          "webgl",
          "permissions check failed");

  public boolean ignores(ScriptError error) {
    String message = error.message().toLowerCase(Locale.ROOT);
    return ALWAYS_IGNORED.stream().anyMatch(message::contains)
        || ignoredErrors.stream().anyMatch(part -> message.contains(part.toLowerCase(Locale.ROOT)));
  }

  public boolean isForeign(ScriptError error) {
    return error.script().startsWith("http")
        && appOrigins.stream().noneMatch(origin -> error.script().startsWith(origin + "/"));
  }
}
