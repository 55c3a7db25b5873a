package io.uiqa.audit.shared.cases.judge;

import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.Submission;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * What the answer to a request that broke tells of the cause.
 *
 * @param handler equal for the answers that one piece of code writes
 * @param exception its simple name, or empty when the answer names none
 * @param frame the first place in its trace that is not the platform's, or empty
 * @param gist the first words of its message
 */
record CrashSignature(String handler, String exception, String frame, String gist) {
  private static final Pattern EXCEPTION =
      Pattern.compile("\\b[A-Z][A-Za-z]{1,60}(?:Exception|Error)\\b");
  private static final Pattern FRAME =
      Pattern.compile("(?:\\s|\\\\t|&nbsp;)at ((?:[\\w$<>/-]{1,80}\\.){1,20}[\\w$<>]{1,80}) ?\\(");
  private static final Pattern PLATFORM =
      Pattern.compile("(java|javax|jdk|sun|kotlin|scala|System|Microsoft)[./].*");

  /** What the answer to the valid request shows too, such as a menu, says nothing of a failure. */
  static CrashSignature of(Submission sent, Submission valid) {
    String usual = valid.isAccepted() ? valid.page() : "";
    return in(AnswerText.without(sent.said(), usual), sent);
  }

  /** As the first release read it, whose ids are made of that. */
  static CrashSignature ofWholeBody(Submission sent) {
    return in(sent.answer().body(), sent);
  }

  private static CrashSignature in(String text, Submission sent) {
    String start = StringUtils.left(text, 20_000);
    String exception =
        EXCEPTION
            .matcher(start)
            .results()
            .map(MatchResult::group)
            .filter(
                name ->
                    !name.matches("Internal(Server)?Error|ServletException|NestedServletException"))
            .findFirst()
            .orElse("");
    String frame =
        FRAME
            .matcher(start)
            .results()
            .map(found -> found.group(1))
            .filter(PLATFORM.asMatchPredicate().negate())
            .findFirst()
            .orElse("");
    String handler =
        sent.answer().outcome()
            + (sent.status() == 0 ? "" : " " + AnswerText.format(sent.answer()));
    return new CrashSignature(
        handler,
        exception,
        frame.replaceAll("\\$+\\w*\\d\\w*", ""),
        exception.isEmpty() ? AnswerText.gist(sent, 8) : "");
  }

  /** Whether it says where in the code it happened. */
  boolean isLocated() {
    return !exception.isEmpty() && !frame.isEmpty();
  }
}
