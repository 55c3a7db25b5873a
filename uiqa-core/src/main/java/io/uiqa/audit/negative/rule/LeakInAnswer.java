package io.uiqa.audit.negative.rule;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.model.leak.Leak;
import io.uiqa.model.leak.Leaks;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A refusal or a failure shows internals. An accepted request is not judged: its answer is data.
 */
final class LeakInAnswer extends CaseRule<NegativeEvidence> {
  private static final int LONGEST_READ = 50_000;

  LeakInAnswer() {
    super(
        "negative/leak",
        Severity.CRITICAL,
        "The answer to bad input shows a stack trace, SQL, a database error, a server path or an"
            + " internal address. Minor when it is only a class name.",
        "Log the details on the server, and answer with a message that is written for the caller.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    Map<String, List<Leak>> scanned = new HashMap<>();
    Submission valid = evidence.valid().sent();
    String usual = valid.isAccepted() ? valid.page() : "";
    Set<String> usualLines = usual.lines().map(String::strip).collect(Collectors.toSet());
    List<Leak> usualLeaks = Leaks.in(StringUtils.left(usual, LONGEST_READ));
    return evidence
        .where(trial -> trial.isRefused() || trial.isBroken())
        .sorted(Comparator.comparing(trial -> trial.culprit().size()))
        .flatMap(
            trial ->
                scanned.computeIfAbsent(news(trial, usualLines), Leaks::in).stream()
                    .filter(
                        leak ->
                            !usualLeaks.contains(leak)
                                && !trial.sent().call().body().contains(leak.excerpt()))
                    .limit(1)
                    .map(leak -> flaw(evidence, toBlame(trial, leak), leak)));
  }

  /** A plainer case may fail as well, and give nothing away. */
  private static SentCase toBlame(SentCase trial, Leak leak) {
    boolean shares =
        trial
            .plainer()
            .filter(
                plain ->
                    Leaks.in(news(plain, Set.of())).stream()
                        .anyMatch(own -> own.kind() == leak.kind()))
            .isPresent();
    return shares ? trial.culprit() : trial;
  }

  /** What the answer has beyond the value that was sent, and the lines of the usual page. */
  private static String news(SentCase trial, Set<String> usualLines) {
    JsonNode value = trial.value();
    boolean shownOnly = trial.isBroken() && trial.status() > 0 && trial.status() < 500;
    String body =
        StringUtils.left(shownOnly ? trial.sent().said() : trial.answer().body(), LONGEST_READ)
            .lines()
            .filter(line -> !usualLines.contains(line.strip()))
            .collect(Collectors.joining("\n"));
    return value.isTextual() && value.asText().length() > 5
        ? body.replace(value.asText(), "").replace(StringUtils.unwrap(value.toString(), '"'), "")
        : body;
  }

  private static CaseFlaw flaw(NegativeEvidence evidence, SentCase trial, Leak leak) {
    return new CaseFlaw(
        leak.kind() == Leak.Kind.CLASS_NAME ? Severity.MINOR : Severity.CRITICAL,
        leak.kind() == Leak.Kind.CLASS_NAME
            ? "class names"
            : leak.kind() + " in " + AnswerText.format(trial.answer()),
        "%s shows %s (\"%s\") on %s."
            .formatted(
                trial.nameIn(evidence.subject()),
                leak.kind().description(),
                StringUtils.abbreviate(leak.excerpt(), 80),
                trial.describe()),
        trial);
  }
}
