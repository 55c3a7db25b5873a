package io.uiqa.explore;

import io.uiqa.config.BaseUrl;
import io.uiqa.config.Parameters;
import io.uiqa.config.Resources;
import io.uiqa.config.Settings;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Offer;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Vocabulary;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;

/**
 * Which forms the explorer sends: those that search or create, and the steps of a flow that it has
 * begun.
 */
final class WriteRules {
  private static final Vocabulary HINTS =
      new Vocabulary(Resources.text(WriteRules.class, "form-words.txt"));

  private final BaseUrl base;
  private final boolean destructive;
  private final Predicate<Page> signedIn;

  WriteRules(BaseUrl base, Settings settings, Predicate<Page> signedIn) {
    this.signedIn = signedIn;
    this.base = base;
    this.destructive = settings.get(Parameters.ALLOW_DESTRUCTIVE);
  }

  /**
   * Why a form that would send this request is not sent, if there is a reason.
   *
   * @param own whether its page shows what the explorer itself has entered
   */
  Optional<String> objection(Action action, Offer.Form form, Request request, boolean own) {
    if (action.purpose() == Purpose.SIGN_IN) {
      return Optional.of("It signs in");
    }
    if (form.hasPassword() && signedIn.test(action.page())) {
      return Optional.of("It takes a password, and so may change the user's credentials");
    }
    Optional<String> hint = own ? Optional.empty() : hintOf(action, request);
    boolean namesOne = request.namesRecord() || hint.equals(Optional.of("edits"));
    if (destructive || (searches(action, form) && !namesOne)) {
      return Optional.empty();
    }
    boolean edits = namesOne || form.prefilled() || form.inRow();
    boolean adds = hint.isPresent() || creates(action.page(), form, request);
    // A group of checkboxes is sent as it stands, and a lone one may be a consent to anything.
    boolean asksNothing = form.entries() == 0 && form.fields().size() < 2;
    boolean passes = !edits && (own || (asksNothing ? beginsFlow(action) : adds));
    return Optional.of(
            "It looks as if it edits an existing record, and allowDestructive is not set")
        .filter(any -> !passes);
  }

  static boolean promisesCreation(String label) {
    return HINTS.effectOfLabel(label).equals(Optional.of("creates"));
  }

  /** A form that renames a record and one that copies it may differ in nothing but their words. */
  private static Optional<String> hintOf(Action action, Request request) {
    List<Step> way = action.state().steps();
    return HINTS.effectOfLabel(
        String.join(
            " ",
            way.isEmpty() ? "" : way.get(way.size() - 1).label(),
            action.trigger().map(button -> button.element().text()).orElse(""),
            StringUtils.substringAfterLast(request.url().path(), '/')));
  }

  /** A long form may have a search field in one of its widgets. */
  static boolean searches(Action action, Offer.Form form) {
    return action.purpose() == Purpose.SEARCH && form.entries() <= 2;
  }

  /**
   * A button with nothing to fill in acts on something, unless it is the first step of a wizard.
   */
  private static boolean beginsFlow(Action action) {
    Page page = action.page();
    return !page.steps().isEmpty()
        && page.steps().stream().noneMatch(step -> step.verb() == Verb.FILL_FORM)
        && !page.template().contains("*")
        && action.state().steps().isEmpty();
  }

  /**
   * Under a record's address, a comment or a whole form adds to it, and a lone value sets a part of
   * it. A form that goes back to its own page says nothing by that address.
   */
  private boolean creates(Page page, Offer.Form form, Request request) {
    Address target = Address.of(base, Address.without(request.url(), any -> true));
    boolean underRecord =
        !target.template().equals(target.key()) && !target.url().path().equals(page.url().path());
    return !underRecord
        || (!form.isSideButton()
            && (form.hasProse() || (form.entries() > 1 && form.firstText() != 0)));
  }
}
