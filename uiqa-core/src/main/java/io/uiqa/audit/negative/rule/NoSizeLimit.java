package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.campaign.Flaw;
import io.uiqa.campaign.InputRule;
import io.uiqa.finding.Rule;
import io.uiqa.probe.Outcome;
import io.uiqa.schema.Kind;
import java.util.stream.Stream;

/** Any caller can make the server hold as much as they like. */
final class NoSizeLimit implements InputRule<Dossier> {

  @Override
  public Rule rule() {
    return new Rule(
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
