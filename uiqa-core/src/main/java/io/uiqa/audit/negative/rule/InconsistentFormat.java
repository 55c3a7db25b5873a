package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Family;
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
final class InconsistentFormat extends CaseRule<NegativeEvidence> {
  private static final String NO_PROBLEMS = "rfc9457";
  private static final String PROBLEM = "application/problem+json";

  /** A web server or a security filter turns these away before the app sees them. */
  private static final Set<Family> FOREIGN =
      EnumSet.of(Family.AUTH, Family.INJECTION, Family.OVERSIZED);

  InconsistentFormat() {
    super(
        "negative/inconsistent-format",
        Severity.MINOR,
        "The error bodies of an API differ in shape, or are not RFC 9457 problem details where"
            + " errorFormat asks for them.",
        "Write all errors in one handler and in one format, such as application/problem+json.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    Set<String> seen = new HashSet<>();
    return evidence
        .where(trial -> evidence.isDeclared() && (trial.isRefused() || trial.isBroken()))
        .filter(trial -> trial.status() >= 400 && !FOREIGN.contains(trial.kind().family()))
        .filter(trial -> !evidence.demandsProblems() || !trial.answer().mediaType().equals(PROBLEM))
        .filter(trial -> seen.add(AnswerText.format(trial.answer())))
        .map(trial -> flaw(evidence, trial));
  }

  private CaseFlaw flaw(NegativeEvidence evidence, SentCase trial) {
    String format = AnswerText.format(trial.answer());
    String message = evidence.say("answers", trial, " with ", format);
    return evidence.demandsProblems()
        ? found(NO_PROBLEMS, "Errors are not RFC 9457 problem details. " + message, trial)
            .showing(format)
        : found(format, message, trial);
  }

  @Override
  public boolean comparesOperations() {
    return true;
  }

  /**
   * The shape of the most operations is the app's, and the others are the places of one finding.
   */
  @Override
  public List<Sighting> settle(List<Sighting> all) {
    if (all.stream().allMatch(one -> one.cause().equals(NO_PROBLEMS))) {
      return all;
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
    String start = "Errors come in several shapes. Most are " + usual + ", but ";
    return all.stream()
        .filter(one -> !isAlike(one.cause(), usual))
        .map(one -> one.because("shapes", start + one.message()))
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
