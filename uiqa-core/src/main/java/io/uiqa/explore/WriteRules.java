package io.uiqa.explore;

import io.uiqa.map.Action;
import io.uiqa.map.Offer;
import java.util.Optional;
import io.uiqa.map.Page;
import io.uiqa.settings.Parameters;
import io.uiqa.map.Purpose;
import io.uiqa.safety.Request;
import io.uiqa.settings.Settings;
/** Which forms the explorer sends: those that search or create, and the steps of a flow that it has begun. */
final class WriteRules {
  private final boolean destructive;

  WriteRules(Settings settings) {
    this.destructive = settings.get(Parameters.ALLOW_DESTRUCTIVE);
  }

  /**
   * Why a form that would send this request is not sent, if there is a reason.
   *
   * @param own whether its page shows what the explorer itself has entered
   */
  Optional<String> objection(Action action, Offer.Form form, Request request, boolean own) {
    Page page = action.page();
    if (action.purpose() == Purpose.SIGN_IN) {
      return Optional.of("It signs in");
    }
    if (form.hasPassword() && !page.user().equals(Page.VISITOR) && !own) {
      return Optional.of("It takes a password, and so may change the user's credentials");
    }
    if (destructive || own || action.purpose() == Purpose.SEARCH) {
      return Optional.empty();
    }
    boolean concernsRecord = form.inRow() || page.template().contains("*") || !action.state().steps().isEmpty();
    if (form.prefilled() || request.namesRecord() || (form.fields().isEmpty() && concernsRecord)) {
      return Optional.of("It looks as if it edits an existing record, and allowDestructive is not set");
    }
    return Optional.empty();
  }
}
