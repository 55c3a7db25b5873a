package io.uiqa.audit.errors;

import io.uiqa.audit.shared.requests.FormInput;
import io.uiqa.audit.shared.requests.FormInput.Field;
import io.uiqa.audit.shared.requests.MessageReader;
import io.uiqa.audit.shared.requests.MessageWatch;
import io.uiqa.audit.shared.requests.Provocation;
import io.uiqa.audit.shared.requests.Recorder;
import io.uiqa.audit.shared.requests.UsualTexts;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.safety.Request;
import io.uiqa.model.wire.PageUpdate;
import io.uiqa.model.wire.WireFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Sends one form from a fresh page, time after time, and tells what has become of it. */
final class FormSender {
  private final MessageReader reader;
  private final Recorder recorder;
  private final Session session;
  private final Action action;
  private final Control button;
  private final FormInput form;
  private Optional<String> operation = Optional.empty();

  /** What the page has made of a form that was sent. */
  enum Fate {
    /** Another page or step has taken its place, or its dialog has closed. */
    GONE,
    /** It shows again, without some of what was typed. */
    CLEARED,
    KEPT
  }

  FormSender(MessageReader reader, Action action) {
    this.reader = reader;
    this.recorder = reader.recorder();
    this.session = recorder.session();
    this.action = action;
    this.button = action.trigger().orElseThrow();
    this.form = new FormInput(session, button);
  }

  MessageReader reader() {
    return reader;
  }

  Action action() {
    return action;
  }

  FormInput form() {
    return form;
  }

  boolean isSignIn() {
    return button.purpose() == Purpose.SIGN_IN;
  }

  boolean isSearch() {
    return button.purpose() == Purpose.SEARCH;
  }

  /** Opens the form anew, and gives whether its button is there. */
  boolean approach() {
    recorder.begin(
        request ->
            request.kind() == Request.Kind.PAGE
                || request.kind() == Request.Kind.DATA
                || request.writes());
    if (!recorder.approach(action) || form.buttonKey() == 0) {
      return false;
    }
    recorder.lookBefore();
    return true;
  }

  /** Enters valid values, and gives the fields, unless the button has gone. */
  Optional<List<Field>> fill() {
    return recorder.ready(button);
  }

  void submit() {
    recorder.listen();
    reader.watchValidation();
    session.perform(button.step());
  }

  /**
   * @param cameBack whether the form has fared as a refused one does, whatever the server's status
   */
  MessageWatch.Outcome watch(Provocation provocation, UsualTexts usual, boolean cameBack) {
    List<Exchange> own = ownExchanges();
    boolean taken =
        !isSignIn()
            && !cameBack
            && own.stream()
                .anyMatch(one -> one.request().writes() && (operation.isEmpty() || isSent(one)))
            && own.stream().allMatch(one -> one.status() > 0 && one.status() < 400);
    // An error page is one of its own, and not the form again.
    boolean errorPage =
        recorder.exchanges().stream()
                .anyMatch(one -> one.request().kind() == Request.Kind.PAGE && one.status() >= 400)
            && form.buttonKey() == 0;
    return reader.watch(provocation, usual, errorPage).forSureMessages(taken).finish();
  }

  /** Takes what the last submit has sent for the form's own request. */
  void learnOperation() {
    List<Exchange> own = ownExchanges();
    operation =
        own.stream()
            .filter(one -> one.request().writes())
            .findFirst()
            .or(() -> own.stream().findFirst())
            .map(this::nameOf);
  }

  Optional<String> operation() {
    return operation;
  }

  /** The form's own request, if the last submit has made it. */
  Optional<Exchange> sent() {
    return recorder.exchanges().stream().filter(this::isSent).findFirst();
  }

  /** Whether the server has got the form, and its status tells of no failure. */
  boolean wasAnswered() {
    return sent()
        .filter(one -> !one.isWithheld() && one.status() > 0 && one.status() < 400)
        .isPresent();
  }

  /** Whether the answer says, in a framework's own format, that validation has failed. */
  boolean failedValidation() {
    return sent()
        .filter(one -> one.request().kind() == Request.Kind.DATA)
        .flatMap(session.network()::bodyOf)
        .flatMap(WireFormat::updateIn)
        .filter(PageUpdate::refused)
        .isPresent();
  }

  boolean wasWritten() {
    return wasAnswered() && sent().orElseThrow().request().writes();
  }

  /** By its fields, since the next step of a wizard has the same button. */
  Fate fateOf(List<Field> entered) {
    List<Field> now = form.fields();
    if (entered.isEmpty()
        || form.buttonKey() == 0
        || !entered.stream().allMatch(one -> one.among(now).isPresent())) {
      return Fate.GONE;
    }
    boolean kept =
        entered.stream()
            .filter(one -> one.isTyped() && !one.isSecret() && !one.value().isBlank())
            .allMatch(one -> !one.among(now).orElseThrow().value().isBlank());
    return kept ? Fate.KEPT : Fate.CLEARED;
  }

  private List<Exchange> ownExchanges() {
    return recorder.exchanges().stream()
        .filter(one -> session.safety().isApp(one.request().url()))
        .toList();
  }

  private String nameOf(Exchange exchange) {
    return new RequestNames(session.safety().base().url(), Set.of()).of(exchange.request());
  }

  /** Whether it is the request that the form itself sends. A poll or a beacon beside it is none. */
  private boolean isSent(Exchange exchange) {
    return operation.equals(Optional.of(nameOf(exchange)));
  }
}
