package io.uiqa.report;

import io.uiqa.config.Log;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.Baseline;
import io.uiqa.model.finding.Beyond;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.WidthRange;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that the log and the reports share. */
public final class Captions {
  private Captions() {}

  /** "responsive: checked 12 pages in 5.2 s". */
  public static String audit(AuditResult audit) {
    String work =
        String.format(
            Locale.ROOT,
            "checked %s in %.1f s",
            Log.count(audit.checked(), subject(audit)),
            audit.durationMs() / 1000.0);
    return audit.id()
        + ": "
        + switch (audit.status()) {
          case COMPLETED -> work;
          case INCOMPLETE ->
              work
                  + (audit.wasCutShort()
                      ? ", and was cut short"
                      : ", and left part of the app out");
          case NOTHING_TO_CHECK -> "found nothing to check";
          case FAILED -> "could not do its work";
        };
  }

  /** What a user can do with the baseline after this run. The command that does it is to follow. */
  public static Optional<String> baselineAdvice(Results results) {
    Baseline.Review review = results.baseline();
    if (review == null || review.accept().isEmpty()) {
      return Optional.empty();
    }
    if (!results.verdict().failing().isEmpty()) {
      return Optional.of(
          review.exists()
              ? "To add the new findings to %s, run:".formatted(review.file())
              : "To accept today's findings into %s, so that only new ones fail, run:"
                  .formatted(review.file()));
    }
    if (review.beyond() != null) {
      return Optional.of("To add the new findings to %s, run:".formatted(review.file()));
    }
    if (!review.matchedByPlace().isEmpty()) {
      return Optional.of("To write the present ids into %s, run:".formatted(review.file()));
    }
    if (!review.anyCause().isEmpty()) {
      return Optional.of(
          "To accept only the present causes into %s, run:".formatted(review.file()));
    }
    return review.fixed().isEmpty() && review.partlyFixed().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "To drop what is fixed from %s, so that it fails if it comes back, run:"
                .formatted(review.file()));
  }

  /** What the ids of the baseline alone do not explain about this run. */
  static List<String> baselineNotes(Results results) {
    Baseline.Review review = results.baseline();
    if (review == null) {
      return List.of();
    }
    List<String> notes = new ArrayList<>();
    if (!review.matchedByPlace().isEmpty()) {
      notes.add(
          "Matched by rule and place, since an earlier uiqa wrote other ids into %s: %s."
              .formatted(review.file(), Log.some(review.matchedByPlace(), 3)));
    }
    if (!review.anyCause().isEmpty()) {
      notes.add(
          "The entries that an earlier uiqa wrote for %s accept any cause in their operations."
              .formatted(Log.some(review.anyCause(), 3)));
    }
    Beyond beyond = review.beyond();
    if (beyond != null) {
      String note =
          beyond.certain()
              ? "This run reached further than those accepted in %s, and has %s where they never"
                  + " looked: %s."
              : "This run may have reached further than the earlier uiqa that wrote %s. It has %s"
                  + " where that file names none: %s.";
      notes.add(
          note.formatted(
                  review.file(),
                  Log.count(beyond.findings().size(), "new finding"),
                  Log.some(beyond.places(), 3))
              + " Faults there may be old ones.");
    }
    return notes;
  }

  /** The advice with its command. */
  public static Optional<String> baselineCommand(Results results) {
    Baseline.Review review = results.baseline();
    return review == null
        ? Optional.empty()
        : baselineAdvice(results).map(advice -> advice + " " + review.accept());
  }

  /** "3 new findings (1 major, 2 minor), 4 baselined, 1 ignored, 2 fixed". */
  public static String tally(Results results) {
    List<GroupedFinding> counted = results.newFindings();

    String bySeverity =
        counted.stream()
            .collect(
                Collectors.groupingBy(
                    GroupedFinding::severity, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .collect(Collectors.joining(", ", " (", ")"));
    return Log.count(counted.size(), "new finding")
        + (counted.isEmpty() ? "" : bySeverity)
        + further(results.findingsThatAre(GroupedFinding.State.BASELINED), "baselined")
        + further(results.findingsThatAre(GroupedFinding.State.IGNORED), "ignored")
        + further(results.fixed(), "fixed");
  }

  private static String further(List<?> items, String state) {
    return items.isEmpty() ? "" : ", " + items.size() + " " + state;
  }

  /** "table.plans", or "nav and h1" where two elements meet. Empty for a page as a whole. */
  public static String elements(Occurrence place) {
    return Stream.of(place.selector(), place.otherSelector())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" and "));
  }

  /** "from 320 to 611 px, after clicking 'Menu'". Empty where it always shows. */
  public static String conditions(Occurrence place) {
    List<String> parts = new ArrayList<>();
    if (place.field() != null) {
      return place.operation() + (place.field().isEmpty() ? "" : ", field " + place.field());
    }
    if (place.operation() != null) {
      parts.add("during " + place.operation());
    }
    if (!place.widths().isEmpty()) {
      parts.add(WidthRange.describe(place.widths()));
    }
    if (!place.screens().isEmpty()) {
      parts.add("on " + Log.some(place.screens(), 3));
    }
    // Widths and devices say more than the one size that the steps end at.
    boolean sized =
        !place.widths().isEmpty() || place.screens().stream().anyMatch(name -> name.contains(" "));
    List<Step> steps =
        place.steps().stream().filter(step -> !sized || !step.verb().resizes()).toList();
    if (place.operation() != null || !worthTelling(steps).isEmpty()) {
      parts.add(trigger(steps));
    }
    return String.join(", ", parts);
  }

  /** "after filling in 'Email', then clicking 'Send'", or "as the page loads". */
  public static String trigger(List<Step> all) {
    List<Step> steps = worthTelling(all);
    return steps.isEmpty()
        ? "as the page loads"
        : steps.stream().map(Step::toString).collect(Collectors.joining(", then ", "after ", ""));
  }

  /** The page is named beside the steps, and a line has no room for the time between them. */
  private static List<Step> worthTelling(List<Step> steps) {
    return steps.stream()
        .filter(step -> !Set.of(Verb.CREATE, Verb.OPEN, Verb.PAUSE).contains(step.verb()))
        .toList();
  }

  /** "350 ms" or "1.2 s". */
  public static String moment(long millis) {
    if (millis == Film.UNTIMED) {
      return "";
    }
    return millis < 1000 ? millis + " ms" : String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
  }

  /** What an audit counts as checked: "page", "operation" or "place". */
  private static String subject(AuditResult audit) {
    if (audit.id().equals("onboarding")) {
      return "place";
    }
    return List.of("loading", "errors", "negative", "boundary").contains(audit.id())
        ? "operation"
        : "page";
  }
}
