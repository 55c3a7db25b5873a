package io.uiqa.audit.errors;

import io.uiqa.audit.errors.FormSender.Fate;
import io.uiqa.audit.shared.requests.FormInput.Field;
import io.uiqa.audit.shared.requests.MessageCue;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * How a form fares with valid input. A server that draws its pages refuses with the status of
 * success, so only a comparison with this tells a refusal.
 *
 * @param news the gists of the texts that it brings up
 * @param confirms whether those say that it has stored something
 * @param refused whether the app objects to uiqa's valid values too
 */
record ValidOutcome(Fate fate, Set<String> news, boolean confirms, boolean refused) {
  static final ValidOutcome UNKNOWN = new ValidOutcome(Fate.KEPT, Set.of(), false, false);
  static final ValidOutcome REFUSED = new ValidOutcome(Fate.KEPT, Set.of(), false, true);

  static ValidOutcome of(FormSender sender, Fate fate, Set<String> news) {
    return sender.wasAnswered()
        ? new ValidOutcome(fate, news, news.stream().anyMatch(MessageCue.STORED::isIn), false)
        : new ValidOutcome(Fate.KEPT, news, false, false);
  }

  /** Whether the form that has just been sent has come back, as it does not with valid input. */
  boolean differsFrom(FormSender sender, List<Field> entered, Set<String> shown) {
    if (sender.isSearch() || !sender.wasAnswered()) {
      return false;
    }
    if (sender.failedValidation()) {
      return true;
    }
    if (fate == Fate.KEPT && !confirms) {
      return false;
    }
    Fate other = sender.fateOf(entered);
    if (confirms && fate != Fate.GONE) {
      return other != Fate.GONE && shown.stream().noneMatch(MessageCue.STORED::isIn);
    }
    if (fate == Fate.GONE || other != Fate.KEPT) {
      return fate == Fate.GONE && other != Fate.GONE;
    }
    // An empty form looks the same whether it was kept or cleared.
    boolean blank = entered.stream().filter(Field::isTyped).allMatch(one -> one.value().isBlank());
    return Collections.disjoint(shown, news) && !(blank && news.isEmpty());
  }
}
