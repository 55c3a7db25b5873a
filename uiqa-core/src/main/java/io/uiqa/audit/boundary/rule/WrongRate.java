package io.uiqa.audit.boundary.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.config.Log;
import io.uiqa.config.Values;
import java.util.stream.Stream;

/** A rate limit is not the declared one. */
final class WrongRate extends CaseRule<BoundaryEvidence> {

  WrongRate() {
    super(
        "boundary/rate-limit",
        Severity.MAJOR,
        "An operation serves more or fewer requests than its declared rateLimit before it answers"
            + " 429, or still answers 429 once the window has passed.",
        "Make the limiter and the declared limit agree, and let its count expire.");
  }

  @Override
  public Stream<CaseFlaw> judge(BoundaryEvidence evidence) {
    return evidence.burst().filter(burst -> burst.served() != burst.declared().requests()).stream()
        .map(burst -> found(evidence.name(), evidence.name() + promise(burst), burst.last()));
  }

  private static String promise(BoundaryEvidence.Burst burst) {
    String requests = Log.count(burst.declared().requests(), "request");
    return " is declared to serve %s in %s, and %s."
        .formatted(requests, Values.format(burst.declared().window()), conduct(burst));
  }

  private static String conduct(BoundaryEvidence.Burst burst) {
    if (burst.served() == 0) {
      return "still answers 429 after that time";
    }
    return burst.throttled()
        ? "serves " + burst.served()
        : "served " + burst.served() + " without a 429";
  }
}
