package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Trial.Fact;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.stream.Stream;

final class InputLost implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/input-lost",
          Severity.MAJOR,
          "An error wipes what was typed. Passwords and security codes may go.",
          "Keep the values in the form, and clear it only after success.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {
    return review
        .bySubject(
            place ->
                !place.trial().aftermath().wiped().isEmpty()
                    && !place.trial().has(Fact.LOOKS_SUCCESSFUL)
                    && !place.trial().has(Fact.ASKS_TO_SIGN_IN))
        .map(
            places -> {
              Place first = places.get(0);
              List<String> fields =
                  first.trial().aftermath().wiped().stream().map(Say::quoted).toList();
              return new Flaw(
                  RULE.severity(),
                  first.dossier().operation().orElse(first.dossier().name()),
                  "%s, the form loses what was typed into %s."
                      .formatted(Say.when(places), Say.list(fields)),
                  first.quoting().onTheWholeScreen());
            });
  }
}
