package io.uiqa.audit.negative.rule;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.model.finding.RuleDescription;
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
final class LeakInAnswer implements CaseRule<NegativeEvidence> {
  private static final int LONGEST_READ = 50_000;

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/leak",
        Severity.CRITICAL,
        "The answer to bad input shows a stack trace, SQL, a database error, a server path or an"
            + " internal address. Minor when it is only a class name.",
        "Log the details on the server, and answer with a message that is written for the caller.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence dossier) {
    Map<String, List<Leak>> scanned = new HashMap<>();
    List<Leak> usual =
        dossier.valid().is(Reception.ACCEPTED) && dossier.valid().sent().answer().isHtml()
            ? Leaks.in(dossier.valid().sent().answer().body())
            : List.of();
    return dossier.trials().stream()
        .filter(trial -> trial.is(Reception.REFUSED) || trial.is(Reception.BROKE))
        .sorted(Comparator.comparing(SentCase::size))
        .flatMap(
            trial ->
                scanned.computeIfAbsent(withoutEcho(trial), Leaks::in).stream()
                    .filter(
                        leak ->
                            !usual.contains(leak)
                                && !trial.sent().call().body().contains(leak.excerpt()))
                    .limit(1)
                    .map(leak -> flaw(dossier, trial, leak)));
  }

  private static String withoutEcho(SentCase trial) {
    JsonNode value = trial.tried().variant().value();
    String body = StringUtils.left(trial.sent().answer().body(), LONGEST_READ);
    return value.isTextual() && value.asText().length() > 5
        ? body.replace(value.asText(), "").replace(StringUtils.unwrap(value.toString(), '"'), "")
        : body;
  }

  private static CaseFlaw flaw(NegativeEvidence dossier, SentCase trial, Leak leak) {
    return new CaseFlaw(
        leak.kind() == Leak.Kind.CLASS_NAME ? Severity.MINOR : Severity.CRITICAL,
        leak.kind() == Leak.Kind.CLASS_NAME
            ? "class names"
            : leak.kind() + " in " + AnswerText.format(trial.sent().answer()),
        "%s shows %s (\"%s\") on %s."
            .formatted(
                dossier.subject().name(),
                leak.kind().description(),
                StringUtils.abbreviate(leak.excerpt(), 80),
                trial.tried().describe()),
        trial);
  }
}
