package io.uiqa.report;

import io.uiqa.model.finding.CatalogueEntry;
import io.uiqa.model.finding.Results;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code catalogue.mustache} and the Maven site show of the error messages. */
public record CatalogueView(String baseUrl, int count, List<Share> spread, List<Card> cards) {
  private static final String UNGRADED = "Not graded";
  private static final List<String> WORST_FIRST = List.of("F", "D", "C", "B", "A", UNGRADED);

  /**
   * How many messages have one grade.
   *
   * @param tone the class that colours it
   * @param first the id of the first of them
   */
  public record Share(String grade, String tone, int count, int percent, @Nullable String first) {}

  /** One message. The triggers past the first few are folded away. */
  public record Card(
      CatalogueEntry entry,
      String grade,
      String tone,
      @Nullable String picture,
      List<String> triggers,
      List<String> moreTriggers,
      @Nullable String response) {
    public boolean anyMore() {
      return !moreTriggers.isEmpty();
    }
  }

  public static CatalogueView of(Results results) {
    List<Card> cards = worstFirst(results).stream().map(CatalogueView::cardOf).toList();
    List<Share> spread =
        Stream.of("A", "B", "C", "D", "F", UNGRADED).map(grade -> shareOf(grade, cards)).toList();
    return new CatalogueView(results.baseUrl(), cards.size(), spread, cards);
  }

  static List<CatalogueEntry> worstFirst(Results results) {
    return results.messages().stream()
        .sorted(Comparator.comparing(entry -> WORST_FIRST.indexOf(gradeOf(entry))))
        .toList();
  }

  private static String gradeOf(CatalogueEntry entry) {
    return Objects.toString(entry.grade(), UNGRADED);
  }

  private static String toneOf(String grade) {
    return switch (grade) {
      case "A" -> "good";
      case "B" -> "info";
      case "C" -> "minor";
      case "D" -> "major";
      case "F" -> "critical";
      default -> "ignored";
    };
  }

  private static Share shareOf(String grade, List<Card> cards) {
    List<Card> own = cards.stream().filter(card -> card.grade.equals(grade)).toList();
    return new Share(
        grade,
        toneOf(grade),
        own.size(),
        100 * own.size() / Math.max(1, cards.size()),
        own.isEmpty() ? null : own.get(0).entry.id());
  }

  private static Card cardOf(CatalogueEntry entry) {
    List<String> triggers = entry.triggers().stream().map(CatalogueView::describe).toList();
    int shown = Math.min(FindingView.SHOWN, triggers.size());
    return new Card(
        entry,
        gradeOf(entry),
        toneOf(gradeOf(entry)),
        Optional.ofNullable(entry.screenshot()).filter(FindingView::isRelativePath).orElse(null),
        triggers.subList(0, shown),
        triggers.subList(shown, triggers.size()),
        responseOf(entry).orElse(null));
  }

  static Optional<String> responseOf(CatalogueEntry entry) {
    return entry.triggers().stream().flatMap(one -> Stream.ofNullable(one.response())).findFirst();
  }

  static String describe(CatalogueEntry.Trigger trigger) {
    return "On %s%s, after %s%s: %s"
        .formatted(
            trigger.page(),
            trigger.locale() == null ? "" : " in " + trigger.locale(),
            trigger.action(),
            trigger.operation() == null ? "" : " (" + trigger.operation() + ")",
            String.join(", ", trigger.provocations()));
  }
}
