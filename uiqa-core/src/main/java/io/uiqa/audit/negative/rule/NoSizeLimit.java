package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.campaign.Flaw;
import io.uiqa.audit.shared.campaign.InputRule;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.input.schema.Kind;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

/** Any caller can make the server hold as much as they like. */
final class NoSizeLimit implements InputRule<Dossier> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/no-size-limit",
        Severity.MINOR,
        "A body of 10 MB, or a list of 100,000 items, is accepted.",
        "Limit the size of requests in the server or its proxy, and answer 413.");
  }

  @Override
  public Stream<Flaw> judge(Dossier dossier) {
    return dossier.trials().stream()
        .filter(trial -> trial.kind() == Kind.OVERSIZED && trial.is(Outcome.ACCEPTED))
        .map(trial -> new Flaw(Severity.MINOR, "size", dossier.say("accepts", trial), trial));
  }
}
