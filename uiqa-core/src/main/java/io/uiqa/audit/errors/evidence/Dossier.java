package io.uiqa.audit.errors.evidence;

import io.uiqa.model.map.Action;
import io.uiqa.model.map.Purpose;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The trials of one request, form or unknown address in one locale.
 *
 * @param name equal from run to run, and in every locale
 * @param operation the request that was failed, or that the form sends
 * @param locale empty for the browser's own
 * @param payment whether the form takes a payment
 * @param pageTexts what the undisturbed page says
 * @param gaps why a part of it could not be checked
 */
public record Dossier(
    String name,
    Action action,
    Optional<String> operation,
    boolean writes,
    String locale,
    boolean payment,
    Set<String> pageTexts,
    List<Trial> trials,
    List<String> gaps) {

  public boolean isSignIn() {
    return action.purpose() == Purpose.SIGN_IN;
  }

  public boolean isSensitive() {
    return payment || isSignIn();
  }

  /** The identities of the messages under these provocations. */
  public List<String> saidUnder(Provocation... provocations) {
    return trials.stream()
        .filter(trial -> List.of(provocations).contains(trial.provocation()))
        .flatMap(trial -> trial.messages().stream())
        .map(Message::identity)
        .toList();
  }
}
