package io.uiqa.audit.errors;

import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.map.Action;
import io.uiqa.model.network.Exchange;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Puts right what a form has objected to, and sees which messages outlast that. */
record Correction(Stage stage, Action action, Take take) {
  private static final Duration PAUSE = Duration.ofMillis(1500);

  /**
   * Corrects the input, and sends it if a message is still there.
   *
   * @param submit empty for a form that is not known to send anything
   * @param sent gives the request that came of it
   */
  Trial.Aftermath of(
      List<Message> messages,
      Map<Form.Field, String> bad,
      List<String> wiped,
      Optional<Runnable> submit,
      Supplier<Optional<Exchange>> sent) {
    Trial.Aftermath cured = Trial.Aftermath.wiping(wiped);
    List<Message> lasting =
        messages.stream()
            .filter(
                message ->
                    message.kind() == Message.Kind.INLINE || message.kind() == Message.Kind.BANNER)
            .toList();
    if (lasting.isEmpty()) {
      return cured;
    }
    Map<Form.Field, String> cleared = new LinkedHashMap<>(bad);
    cleared.values().removeIf(String::isEmpty);
    cleared.replaceAll((field, value) -> "");
    stage.formOf(action.trigger().orElseThrow()).enter(cleared);
    stage.ready(action, take);
    List<Message> untilSubmit = stillShown(lasting);
    if (untilSubmit.isEmpty() || submit.isEmpty()) {
      return cured;
    }
    submit.get().run();
    List<Message> beyond = stillShown(untilSubmit);
    // A note on the whole form rightly waits for its next answer.
    List<Message> ofFields =
        untilSubmit.stream().filter(message -> message.field().isPresent()).toList();
    // Where the corrected form is not sent, the message may be right.
    return sent.get()
        .map(one -> new Trial.Aftermath(wiped, ofFields, one.status() < 400 ? beyond : List.of()))
        .orElse(cured);
  }

  private List<Message> stillShown(List<Message> messages) {
    stage.tab().clock().advance(PAUSE);
    Appearance now = Appearance.of(stage.tab());
    return messages.stream()
        .filter(
            message ->
                now.marks().stream()
                    .filter(Take::isWorded)
                    .filter(mark -> message.text().contains(mark.look()))
                    .flatMap(mark -> now.lineage(mark.key()).stream())
                    .anyMatch(
                        node ->
                            message.element().filter(own -> own.key() == node.key()).isPresent()))
        .toList();
  }
}
