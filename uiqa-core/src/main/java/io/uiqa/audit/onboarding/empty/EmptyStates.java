package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.visit.Errand;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Visitor;
import io.uiqa.model.page.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Finds the lists and searches of a page, and the errands that make them empty. */
public final class EmptyStates {
  private EmptyStates() {}

  /**
   * One list or search.
   *
   * @param identity equal for the same one on another page
   * @param likeness equal for those that one component draws on several pages
   */
  public record Case(String identity, String likeness, Errand<Boolean> errand) {}

  /**
   * Those of the page that the guest has open. Its network must have listed the requests.
   *
   * @param arrive gets past what greets a first visitor
   */
  public static List<Case> of(Guest guest, Consumer<Guest> arrive) {
    Visitor visitor = guest.visitor();
    List<Case> cases = new ArrayList<>();
    for (Source source : Source.shownTo(guest)) {
      cases.add(
          new Case(
              source.name() + " " + visitor.page().template(),
              source.name(),
              Errand.of(
                  visitor,
                  "The empty state of " + source.name(),
                  next -> new EmptyList(next, source, arrive).check())));
    }
    for (int key : guest.list("searchFields", Integer[].class)) {
      guest
          .name(key)
          .ifPresent(
              field ->
                  cases.add(
                      new Case(
                          "search " + identityOf(visitor, field),
                          field.selector() + field.text(),
                          Errand.of(
                              visitor,
                              "A search with no results in " + FruitlessSearch.nameOf(field),
                              next -> {
                                next.open();
                                arrive.accept(next);
                                new FruitlessSearch(next, field).check();
                              }))));
    }
    return cases;
  }

  /** Whether the page shows a list, and no request gave one. The server has then drawn it. */
  public static boolean hasOnlyDrawnLists(Guest guest, List<Case> cases) {
    return cases.stream().allMatch(one -> one.identity.startsWith("search "))
        && guest.call("hasPlainList", Boolean.class);
  }

  /** The search in a site's header is the same on every page. Any other belongs to its page. */
  static String identityOf(Visitor visitor, Element field) {
    boolean framing =
        (field.selector() + " " + field.signature()).matches("(?i).*(header|nav|topbar|top_).*");
    return (framing ? "" : visitor.page().template() + " ") + field.signature();
  }
}
