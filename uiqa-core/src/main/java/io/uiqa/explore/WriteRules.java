package io.uiqa.explore;

import io.uiqa.map.Action;
import io.uiqa.map.Offer;
import io.uiqa.map.Page;
import io.uiqa.map.Purpose;
import io.uiqa.safety.Request;
import io.uiqa.settings.BaseUrl;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Settings;
import java.util.Optional;

/**
 * Which forms the explorer sends: those that search or create, and the steps of a flow that it has
 * begun.
 */
final class WriteRules {
  private final BaseUrl base;
  private final boolean destructive;

  WriteRules(BaseUrl base, Settings settings) {
    this.base = base;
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
    return Optional.of(
            "It looks as if it edits an existing record, and allowDestructive is not set")
        .filter(any -> !(form.entries() == 0 ? beginsFlow(action, form) : creates(form, request)));
  }

  /**
   * A button with nothing to fill in acts on something, unless it is the first step of a wizard.
   */
  private static boolean beginsFlow(Action action, Offer.Form form) {
    Page page = action.page();
    return !page.steps().isEmpty()
        && !page.template().contains("*")
        && action.state().steps().isEmpty()
        && !form.inRow();
  }

  /**
   * Under a record's address, a comment or a whole form adds to it, and a lone value sets a part of
   * it.
   */
  private boolean creates(Offer.Form form, Request request) {
    Address target = Address.of(base, Address.without(request.url(), any -> true));
    boolean underRecord = !target.template().equals(target.key());
    return !form.prefilled()
        && !request.namesRecord()
        && !form.inRow()
        && (!underRecord || (!form.isSideButton() && (form.hasProse() || form.entries() > 1)));
  }
}
