package io.uiqa.audit.negative.rule;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.model.leak.Leak;
import io.uiqa.model.leak.Leaks;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    List<Leak> usual =
        evidence.valid().isAccepted() && evidence.valid().answer().isHtml()
            ? Leaks.in(evidence.valid().answer().body())
            : List.of();
    return evidence
        .where(trial -> trial.isRefused() || trial.isBroken())
        .sorted(Comparator.comparing(SentCase::size))
        .flatMap(
            trial ->
                scanned.computeIfAbsent(withoutEcho(trial), Leaks::in).stream()
                    .filter(
                        leak ->
                            !usual.contains(leak)
                                && !trial.sent().call().body().contains(leak.excerpt()))
                    .limit(1)
                    .map(leak -> flaw(evidence, trial, leak)));
  }

  private static String withoutEcho(SentCase trial) {
    JsonNode value = trial.value();
    String body = StringUtils.left(trial.answer().body(), LONGEST_READ);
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
                evidence.name(),
                leak.kind().description(),
                StringUtils.abbreviate(leak.excerpt(), 80),
                trial.describe()),
        trial);
  }
}
