package io.uiqa.audit.errors;

import io.uiqa.audit.shared.requests.FormInput.Field;
import io.uiqa.audit.shared.requests.Message;
import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.audit.shared.requests.Recorder;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.step.Step;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Corrects the input that a form has objected to, and sends it if a message is still there. */
record Correction(FormSender sender, ValidOutcome accepted) {
  private static final Duration PAUSE = Duration.ofMillis(1500);

  private Recorder recorder() {
    return sender.reader().recorder();
  }

  /** Gives the messages that outlast it. */
  Optional<Reaction.Aftermath> make(
      List<Message> messages, Map<Field, String> bad, List<String> wiped) {
    List<Message> lasting =
        messages.stream()
            .filter(one -> one.kind() == Message.Kind.INLINE || one.kind() == Message.Kind.BANNER)
            .toList();
    if (lasting.isEmpty() || sender.operation().isEmpty()) {
      return Optional.empty();
    }
    Map<Field, String> cleared = new LinkedHashMap<>(bad);
    cleared.values().removeIf(String::isEmpty);
    cleared.replaceAll((field, value) -> "");
    sender.form().enter(cleared);
    List<Field> entered = sender.fill().orElse(List.of());
    List<Message> untilSubmit = stillShown(lasting);
    List<Step> corrected = recorder().steps();
    if (untilSubmit.isEmpty()) {
      return Optional.empty();
    }
    sender.submit();
    List<Message> beyond = stillShown(untilSubmit);
    Recording seen = recorder().recording();
    Set<String> news = new HashSet<>(seen.gistsOf(recorder().glance(0)));
    news.removeAll(seen.gistsOf(seen.before()));
    if (!beyond.isEmpty() && (accepted.refused() || accepted.differsFrom(sender, entered, news))) {
      // The server objects to the correction too.
      return Optional.empty();
    }
    // A note on the whole form rightly waits for its next answer.
    List<Message> ofFields = untilSubmit.stream().filter(one -> one.field().isPresent()).toList();
    // Where the corrected form is not sent, the message may be right.
    return sender
        .sent()
        .map(
            one ->
                one.status() < 400 && !one.isWithheld() && !beyond.isEmpty()
                    ? new Reaction.Aftermath(wiped, ofFields, beyond, recorder().steps())
                    : new Reaction.Aftermath(wiped, ofFields, List.of(), corrected));
  }

  private List<Message> stillShown(List<Message> messages) {
    recorder().session().clock().advance(PAUSE);
    Appearance now = Appearance.of(recorder().session());
    return messages.stream()
        .filter(
            message ->
                now.marks().stream()
                    .filter(mark -> Message.isWorded(mark) && message.text().contains(mark.look()))
                    .flatMap(mark -> now.lineage(mark.key()).stream())
                    .anyMatch(
                        node ->
                            message.element().filter(own -> own.key() == node.key()).isPresent()))
        .toList();
  }
}
