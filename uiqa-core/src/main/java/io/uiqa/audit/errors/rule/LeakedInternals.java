package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.leak.Leak;
import io.uiqa.model.leak.Leaks;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class LeakedInternals implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/leak",
          Severity.CRITICAL,
          "Internals reach the user, on the page or in a real error response. Minor when a response"
              + " that the page does not show holds only a class name.",
          "Log the details on the server, and show a message of your own in their place.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .trials()
        .flatMap(place -> Stream.concat(inResponses(place), onThePage(place).stream()));
  }

  static boolean showsIn(Place place) {
    return shown(place).isPresent();
  }

  private static Optional<Leak> shown(Place place) {
    Trial trial = place.trial();
    // Where an unknown address leads to an ordinary page, its text is that page's content.
    Stream<String> others =
        trial.provocation().isFailure() ? trial.texts().stream() : Stream.empty();
    String text =
        Stream.concat(trial.messages().stream().map(Message::text), others)
            .collect(Collectors.joining("\n"));
    return Leaks.in(text).stream().findFirst();
  }

  private static Stream<Flaw> inResponses(Place place) {
    return place.trial().responses().stream()
        .filter(response -> !response.leaks().isEmpty())
        .map(
            response -> {
              Leak leak = response.leaks().get(0);
              boolean mild = leak.kind() == Leak.Kind.CLASS_NAME && !showsIn(place);
              return new Flaw(
                  mild ? Severity.MINOR : RULE.severity(),
                  // A server that prints one trace prints them all, by one setting.
                  leak.kind() == Leak.Kind.STACK_TRACE ? "traces in responses" : response.request(),
                  "The server's answer %d to %s shows %s: %s."
                      .formatted(
                          response.status(),
                          response.request(),
                          leak.kind().description(),
                          Say.quoted(leak.excerpt())),
                  place.quoting());
            });
  }

  private static Optional<Flaw> onThePage(Place place) {
    if (place.trial().responses().stream().anyMatch(response -> !response.leaks().isEmpty())
        && place.trial().injected().isEmpty()) {
      return Optional.empty();
    }
    Place quoting =
        place.trial().messages().stream()
            .filter(one -> !Leaks.in(one.text()).isEmpty())
            .findFirst()
            .map(place::about)
            .orElse(place);
    return shown(place)
        .map(
            leak -> {
              boolean injected = place.trial().injected().contains(leak.excerpt());
              return new Flaw(
                  RULE.severity(),
                  injected
                      ? "raw " + quoting.component()
                      : Message.gistOf(leak.excerpt(), List.of()),
                  injected
                      ? "%s, the page prints the response as it is, with the stack trace that uiqa put into it."
                          .formatted(Say.when(List.of(place)))
                      : "%s, the page shows %s: %s."
                          .formatted(
                              Say.when(List.of(place)),
                              leak.kind().description(),
                              Say.quoted(leak.excerpt())),
                  quoting);
            });
  }
}
