package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Message;
import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.model.leak.Leak;
import io.uiqa.model.leak.Leaks;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class LeakedInternals extends ErrorRule {

  LeakedInternals() {
    super(
        "leak",
        Severity.CRITICAL,
        "Internals reach the user, on the page or in a real error response. Minor when a response"
            + " that the page does not show holds only a class name.",
        "Log the details on the server, and show a message of your own in their place.");
  }

  @Override
  public Stream<ErrorFlaw> judge(MessageReview review) {

    return review
        .reactions()
        .flatMap(place -> Stream.concat(inResponses(place), onThePage(place).stream()));
  }

  static boolean showsIn(ErrorPlace place) {
    return shown(place).isPresent();
  }

  private static Optional<Leak> shown(ErrorPlace place) {
    Reaction reaction = place.reaction();
    // Where an unknown address leads to an ordinary page, its text is that page's content.
    Stream<String> others =
        reaction.provocation().isFailure() ? reaction.texts().stream() : Stream.empty();
    String text =
        Stream.concat(reaction.messages().stream().map(Message::text), others)
            .collect(Collectors.joining("\n"));
    return Leaks.in(text).stream().findFirst();
  }

  private Stream<ErrorFlaw> inResponses(ErrorPlace place) {
    return place.reaction().responses().stream()
        .filter(response -> !response.leaks().isEmpty())
        .map(
            response -> {
              Leak leak = response.leaks().get(0);
              boolean mild = leak.kind() == Leak.Kind.CLASS_NAME && !showsIn(place);
              return new ErrorFlaw(
                  mild ? Severity.MINOR : severity(),
                  // A server that prints one trace prints them all, by one setting.
                  leak.kind() == Leak.Kind.STACK_TRACE ? "traces in responses" : response.request(),
                  "The server's answer %d to %s shows %s: %s."
                      .formatted(
                          response.status(),
                          response.request(),
                          leak.kind().description(),
                          Sentences.quoted(leak.excerpt())),
                  place.quoting());
            });
  }

  private Optional<ErrorFlaw> onThePage(ErrorPlace place) {
    if (place.reaction().responses().stream().anyMatch(response -> !response.leaks().isEmpty())
        && place.reaction().injected().isEmpty()) {
      return Optional.empty();
    }
    ErrorPlace quoting =
        place.reaction().messages().stream()
            .filter(one -> !Leaks.in(one.text()).isEmpty())
            .findFirst()
            .map(place::about)
            .orElse(place);
    return shown(place)
        .map(
            leak -> {
              boolean injected = place.reaction().injected().contains(leak.excerpt());
              return new ErrorFlaw(
                  severity(),
                  injected
                      ? "raw " + quoting.component()
                      : Message.gistOf(leak.excerpt(), List.of()),
                  injected
                      ? "%s, the page prints the response as it is, with the stack trace that uiqa put into it."
                          .formatted(Sentences.when(List.of(place)))
                      : "%s, the page shows %s: %s."
                          .formatted(
                              Sentences.when(List.of(place)),
                              leak.kind().description(),
                              Sentences.quoted(leak.excerpt())),
                  quoting);
            });
  }
}
