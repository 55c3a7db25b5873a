package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.LoadEvidence.Expected;
import io.uiqa.audit.onboarding.evidence.LoadEvidence.SentRequest;
import io.uiqa.audit.onboarding.evidence.Spot;
import io.uiqa.config.Expectation;
import io.uiqa.config.Url;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A journey does not do what the user has declared of it. */
final class ExpectationFails extends OnboardingRule {

  ExpectationFails() {
    super(
        "expectation",
        Severity.MAJOR,
        "An expectation of a journey fails: a feature is hidden until it has run, entered data"
            + " shows later, or an event is sent.",
        "Correct the app, or the expectation if the app has changed on purpose.");
    on(Expected.class, this::ofJourney);
  }

  private Stream<OnboardingFault> ofJourney(Expected seen) {
    Expectation expected = seen.expectation();
    String cause =
        String.join(
            " ",
            seen.journey(),
            expected.kind().toString(),
            expected.page(),
            expected.selector(),
            expected.text(),
            expected.url());
    return complaintAbout(seen, expected).stream()
        .map(message -> fault(cause, message, Spot.now(seen.shown())));
  }

  private static Optional<String> complaintAbout(Expected seen, Expectation expected) {
    if (seen.beforehand()) {
      return Optional.of(
              "%s shows before the journey '%s' has run."
                  .formatted(expected.selector(), seen.journey()))
          .filter(any -> seen.shown() != 0);
    }
    if (expected.kind() == Expectation.Kind.SENT) {
      return Optional.of(
              "The journey '%s' sends no request with %s."
                  .formatted(seen.journey(), quoted(expected.url(), expected.text())))
          .filter(any -> seen.sent().stream().noneMatch(request -> matches(request, expected)));
    }
    return Optional.of(
            "After the journey '%s', %s does not show."
                .formatted(seen.journey(), quoted(expected.text(), expected.selector())))
        .filter(any -> seen.shown() == 0);
  }

  private static boolean matches(SentRequest request, Expectation expected) {
    String all = request.address() + " " + request.body();
    return request.address().contains(expected.url())
        && (all.contains(expected.text())
            || Url.decode(all.replace('+', ' ')).contains(expected.text()));
  }

  private static String quoted(String one, String other) {
    return Stream.of(one, other)
        .filter(part -> !part.isEmpty())
        .map("\"%s\""::formatted)
        .collect(Collectors.joining(" with "));
  }
}
