package io.uiqa.audit.chaos.rule;

import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.page.ScriptError;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What the rules about thrown and logged errors share. */
final class ScriptErrors {
  /** uiqa cuts requests off by leaving a page, and a build machine may reach no other host. */
  private static final Pattern LOST_CONNECTION =
      Pattern.compile("(?i)failed to fetch|network ?error|load failed|request aborted");

  /** What a page throws when it uses a library that has not loaded. */
  private static final Pattern MISSING_LIBRARY =
      Pattern.compile("is not defined|is not a (function|constructor)");

  private static final Pattern SCRIPT_FILE = Pattern.compile("\\.[cm]?[jt]sx?$");

  private ScriptErrors() {}

  /** Those of a step's errors that are the app's own doing, and that the user cares about. */
  static Stream<ScriptError> own(List<ScriptError> errors, StepEvidence seen) {
    return errors.stream()
        .filter(error -> !seen.activity().hindered() && !seen.tolerances().ignores(error))
        .filter(error -> !LOST_CONNECTION.matcher(error.message()).find())
        .filter(
            error ->
                !(seen.activity().lacksScript()
                    && MISSING_LIBRARY.matcher(error.message()).find()));
  }

  /** An inline script stands on another line in each page that it is part of. */
  static boolean isInFile(ScriptError error) {
    return SCRIPT_FILE.matcher(error.path()).find();
  }

  /** The file without its build's hash, and the message without its data. */
  static String cause(ScriptError error) {
    String file =
        isInFile(error)
            ? error.path().replaceAll("[.-](?=[\\w-]*[\\dA-Z])[\\w-]{6,}(?=\\.)", "")
            : "";
    String gist =
        error
            .message()
            .replaceFirst("^([^:]*:[^:]*):.*", "$1")
            .replaceAll("\"[^\"]*\"?", "")
            .replaceAll("\\d+", "0");
    return file + " " + StringUtils.left(gist, 80);
  }

  /** A sentence's end, such as {@code "TypeError: x is null" at /app.js:3:9.} */
  static String quote(ScriptError error) {
    return "\"%s\"%s."
        .formatted(
            StringUtils.abbreviate(error.message(), 160),
            error.where().isEmpty() ? "" : " at " + error.where());
  }
}
