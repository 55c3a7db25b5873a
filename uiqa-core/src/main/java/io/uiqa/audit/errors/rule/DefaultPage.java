package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Trial.Fact;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class DefaultPage implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/default-page",
          Severity.MAJOR,
          "The user gets the stock error page of the server, the framework or the browser.",
          "Give the app an error page of its own, which says what happened and links to a way on.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .trials()
        .flatMap(
            place ->
                place
                    .trial()
                    .stockPageOf()
                    .or(
                        () ->
                            Optional.of("the browser")
                                .filter(any -> place.trial().has(Fact.BROWSERS_PAGE)))
                    .map(
                        owner ->
                            new Flaw(
                                RULE.severity(),
                                owner,
                                "%s, the user gets the stock error page of %s."
                                    .formatted(Say.when(List.of(place)), owner),
                                place.quoting()))
                    .stream());
  }
}
