package io.uiqa.audit.errors.rule;

import io.uiqa.audit.errors.evidence.Dossier;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.page.Element;
import java.util.Optional;

/** One trial of one subject, and the message in it that matters. */
public record Place(Dossier dossier, Trial trial, Optional<Message> message) {
  Place about(Message one) {
    return new Place(dossier, trial, Optional.of(one));
  }

  /** With the trial's first message, if it has any. */
  Place quoting() {
    return trial.messages().stream().findFirst().map(this::about).orElse(this);
  }

  /** With the picture of the screen, for a fault that lies beside the message. */
  Place onTheWholeScreen() {
    return new Place(
        dossier, trial, message.map(one -> one.seenAs(one.clippedAt(), Optional.empty())));
  }

  public Message said() {
    return message.orElseThrow();
  }

  public Optional<Element> element() {
    return message
        .flatMap(one -> one.element().or(one::field))
        .or(() -> dossier.action().trigger().map(control -> control.element()));
  }

  public Optional<Picture> picture() {
    return message.flatMap(Message::picture).or(trial::picture);
  }

  /** Equal for the same part of a component on any page. */
  String component() {
    return element()
        .filter(Element::distinctive)
        .map(Element::signature)
        .orElse(dossier.action().page().template() + element().map(Element::signature).orElse(""));
  }
}
