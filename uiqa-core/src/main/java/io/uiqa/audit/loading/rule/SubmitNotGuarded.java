package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Purpose;
import java.util.Optional;

final class SubmitNotGuarded extends LoadingRule {

  SubmitNotGuarded() {
    super(
        "submit-not-guarded",
        Severity.MAJOR,
        "While a submit is pending, a second click sends it again. Minor for a classic form post,"
            + " a sign-in or a search.",
        "Disable the button, or ignore further clicks, until the answer has come.");
  }

  @Override
  boolean judgesClassicPosts() {
    return true;
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    if (loading.further().sentTwice().isEmpty()) {
      return Optional.empty();
    }
    Operation operation = loading.operation();
    Purpose purpose = operation.action().purpose();
    LoadingFlaw flaw =
        flaw(
                loading.answered().waiting(),
                "While %s is pending, a second click sends it again.".formatted(loading.request()))
            .after(loading.further().sentTwice())
            .at(loading.trigger());
    boolean harmless =
        operation.navigates()
            || !operation.writes()
            || purpose == Purpose.SIGN_IN
            || purpose == Purpose.SEARCH;
    return Optional.of(harmless ? flaw.minor() : flaw);
  }
}
