package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.input.schema.Kind;
import io.uiqa.model.leak.Leak;
import io.uiqa.model.leak.Leaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;

/** Input is taken for code. A marker that comes back as plain data is no finding. */
public final class Injection extends CaseRule<NegativeEvidence> {
  public static final String LONE_QUOTE = "uiqa'x";
  public static final String DOUBLED_QUOTE = "uiqa''x";
  public static final String HEADER = "X-Uiqa-Marker";

  Injection() {
    super(
        "negative/injection",
        Severity.CRITICAL,
        "A marker becomes an element with an event handler in a page, adds a response header, is"
            + " evaluated, or breaks a query.",
        "Pass input as a parameter of the query or template, and escape it where it is written"
            + " out.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    List<CaseFlaw> flaws = new ArrayList<>();
    for (SentCase trial : evidence.trials()) {
      effectOf(evidence, trial)
          .map(effect -> "In %s, %s %s.".formatted(evidence.name(), trial.describe(), effect))
          .ifPresent(
              text -> flaws.add(found(evidence.fieldOf(trial) + " " + trial.kind(), text, trial)));
    }
    return flaws.stream();
  }

  /** Markup that leaves an attribute or a text area, and does nothing even where it is clicked. */
  public static String markup(String place) {
    return "\"'></textarea><b onclick=" + (place.hashCode() & 0xffffff) + ">";
  }

  private static Optional<String> effectOf(NegativeEvidence evidence, SentCase trial) {
    Submission sent = trial.sent();
    return switch (trial.kind()) {
      case SQL ->
          Optional.of("breaks a query, and a doubled quote does not")
              .filter(any -> breaksQuery(evidence, trial));
      case MARKUP -> Optional.of("becomes an element of the page").filter(any -> isElement(trial));
      case HEADER ->
          Optional.of("adds that header to the response")
              .filter(any -> !sent.answer().header(HEADER).isEmpty());
      case EXPRESSION ->
          Optional.of("is evaluated")
              .filter(any -> (sent.said() + sent.page()).contains("uiqa1337"));
      default -> Optional.empty();
    };
  }

  private static boolean isElement(SentCase trial) {
    String handler = StringUtils.substringBetween(trial.value().asText(), "onclick=", ">");
    return trial.sent().page().contains(handler)
        && !Jsoup.parse(trial.sent().page())
            .getElementsByAttributeValue("onclick", handler)
            .isEmpty();
  }

  /** Whether the trial failed by a quote, in a field where a quote breaks a query. */
  static boolean explains(NegativeEvidence evidence, SentCase trial) {
    return trial.kind() == Kind.SQL
        && evidence
            .where(other -> other.field().equals(trial.field()))
            .anyMatch(other -> breaksQuery(evidence, other));
  }

  private static boolean breaksQuery(NegativeEvidence evidence, SentCase trial) {
    return isSql(trial, LONE_QUOTE)
        && fails(trial)
        && evidence.trials().stream()
            .anyMatch(
                other ->
                    isSql(other, DOUBLED_QUOTE)
                        && other.field().equals(trial.field())
                        && !fails(other)
                        && !other.is(Reception.UNCLEAR));
  }

  private static boolean isSql(SentCase trial, String text) {
    return trial.kind() == Kind.SQL && trial.value().asText().equals(text);
  }

  private static boolean fails(SentCase trial) {
    return trial.isBroken()
        || Leaks.in(StringUtils.left(trial.sent().said(), 5000)).stream()
            .anyMatch(leak -> leak.kind() == Leak.Kind.DATABASE_ERROR);
  }
}
