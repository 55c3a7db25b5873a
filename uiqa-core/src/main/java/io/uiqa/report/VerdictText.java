package io.uiqa.report;

import io.uiqa.config.Log;
import io.uiqa.model.finding.Accepted;
import io.uiqa.model.finding.AppCoverage;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.Baseline;
import io.uiqa.model.finding.Results;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A verdict with all that it rests on, in the words that the log and every report use.
 *
 * @param word "Passed", "Failed" or "Could not finish"
 * @param basis such as ", on 12 of 31 known views". Empty for results that hold no coverage
 * @param caveats what keeps the verdict from speaking for the whole app and the whole baseline
 */
public record VerdictText(String word, String basis, List<String> reasons, List<String> caveats) {
  private static final int ENTRIES = 5;

  public static VerdictText of(Results results) {
    String word =
        switch (results.verdict().status()) {
          case PASSED -> "Passed";
          case FAILED -> "Failed";
          case ERROR -> "Could not finish";
        };
    boolean idle = results.audits().stream().allMatch(audit -> audit.checked() == 0);
    String basis =
        Optional.ofNullable(results.coverage())
            .or(() -> Optional.of(AppCoverage.NONE).filter(none -> idle))
            .map(coverage -> ", on " + coverage.describe())
            .orElse("");
    return new VerdictText(
        word,
        basis,
        results.verdict().reasons(),
        Stream.concat(
                incomplete(results.audits()).stream(),
                Stream.ofNullable(results.baseline()).flatMap(review -> unsought(review).stream()))
            .toList());
  }

  /** "Passed, on 12 of 31 known views and 2 of 9 forms". */
  public String headline() {
    return word + basis;
  }

  /** The headline with its reasons. */
  public String sentence() {
    return headline() + ": " + String.join(" ", reasons);
  }

  private static Optional<String> incomplete(List<AuditResult> audits) {
    List<String> ids =
        audits.stream()
            .filter(audit -> audit.status() == AuditResult.Status.INCOMPLETE)
            .map(AuditResult::id)
            .toList();
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Incomplete: %d of %s (%s). What was not checked may have faults too."
                .formatted(ids.size(), Log.count(audits.size(), "audit"), String.join(", ", ids)));
  }

  /** The results of earlier releases have only the ids. */
  private static Optional<String> unsought(Baseline.Review review) {
    List<String> names =
        review.notLookedFor().isEmpty()
            ? review.notChecked()
            : review.notLookedFor().stream().map(VerdictText::nameOf).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Not looked for: %s of %s: %s."
                .formatted(
                    Log.count(names.size(), "finding"), review.file(), Log.some(names, ENTRIES)));
  }

  private static String nameOf(Accepted entry) {
    return entry.id() + " " + entry.rule();
  }
}
