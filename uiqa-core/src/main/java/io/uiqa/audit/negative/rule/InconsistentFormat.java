package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.input.schema.Family;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Errors come in several shapes, so that a client needs a parser for each. */
final class InconsistentFormat implements CaseRule<NegativeEvidence> {
  private final boolean problems;

  InconsistentFormat(boolean problems) {
    this.problems = problems;
  }

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/inconsistent-format",
        Severity.MINOR,
        "The error bodies of an API differ in shape, or are not RFC 9457 problem details where"
            + " errorFormat asks for them.",
        "Write all errors in one handler and in one format, such as application/problem+json.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence dossier) {
    // A web server or a security filter turns the others away before the app sees them.
    Set<String> seen = new HashSet<>();
    return dossier.trials().stream()
        .filter(
            trial ->
                dossier.subject().origin() == CaseSubject.Origin.DECLARED
                    && (trial.is(Reception.REFUSED) || trial.is(Reception.BROKE)))
        .filter(
            trial ->
                trial.sent().status() >= 400
                    && !EnumSet.of(Family.AUTH, Family.INJECTION, Family.OVERSIZED)
                        .contains(trial.kind().family()))
        .filter(
            trial ->
                !problems || !trial.sent().answer().mediaType().equals("application/problem+json"))
        .flatMap(
            trial -> {
              String format = AnswerText.format(trial.sent().answer());
              String message =
                  "%s answers %s with %s."
                      .formatted(dossier.subject().name(), trial.tried().describe(), format);
              return seen.add(format)
                  ? Stream.of(new CaseFlaw(Severity.MINOR, format, message, trial))
                  : Stream.of();
            });
  }

  /**
   * The shape of the most operations is the app's, and the others are the places of one finding.
   */
  @Override
  public List<Sighting> settle(List<Sighting> all) {
    if (problems) {
      return all.stream()
          .map(
              one ->
                  one.because(
                      "rfc9457", "Errors are not RFC 9457 problem details. " + one.message()))
          .toList();
    }
    Map<String, Long> counts =
        all.stream()
            .collect(
                Collectors.groupingBy(Sighting::cause, LinkedHashMap::new, Collectors.counting()));
    String usual =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("");
    return all.stream()
        .filter(one -> !isAlike(one.cause(), usual))
        .map(
            one ->
                one.because(
                    "shapes",
                    "Errors come in several shapes. Most are %s, but %s"
                        .formatted(usual, one.message())))
        .toList();
  }

  /** One format may have members that only some errors fill. */
  private static boolean isAlike(String one, String other) {
    List<String> members = membersOf(one);
    long common = membersOf(other).stream().filter(members::contains).count();
    return one.equals(other)
        || (common > 0 && 2 * common > Math.min(members.size(), membersOf(other).size()));
  }

  private static List<String> membersOf(String format) {
    return List.of(StringUtils.split(StringUtils.substringAfter(format, "JSON with "), ", "));
  }
}
