package io.uiqa.audit.errors.rule;

import io.uiqa.audit.shared.requests.Message;
import io.uiqa.audit.shared.requests.Provocation;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** The parts of findings' sentences. */
final class Sentences {
  private static final int LONGEST_QUOTE = 100;

  private Sentences() {}

  static String quoted(String text) {
    return '"' + StringUtils.abbreviate(StringUtils.normalizeSpace(text), LONGEST_QUOTE) + '"';
  }

  static String quoted(Message message) {
    return quoted(message.text());
  }

  static String list(List<?> items) {
    List<String> words = items.stream().map(String::valueOf).distinct().toList();
    return words.size() == 1
        ? words.get(0)
        : String.join(", ", words.subList(0, words.size() - 1))
            + " and "
            + words.get(words.size() - 1);
  }

  /** To open a sentence. The places are those of one subject. */
  static String when(List<ErrorPlace> places) {
    ErrorEvidence evidence = places.get(0).evidence();
    List<Provocation> provocations =
        places.stream().map(place -> place.reaction().provocation()).distinct().sorted().toList();
    Provocation first = provocations.get(0);
    String request = evidence.operation().orElse("the request");
    if (first.isFailure()) {
      return "When %s fails (%s)".formatted(request, list(provocations));
    }
    return switch (first) {
      case UNKNOWN_URL -> "At the unknown address " + evidence.action().page().path();
      case PLAIN_VISIT -> "On a plain visit";
      case REAL -> "When the server refuses " + request;
      case WRONG_SIGN_IN -> "After a wrong sign-in";
      default -> "After %s with %s".formatted(evidence.action().describe(), list(provocations));
    };
  }
}
