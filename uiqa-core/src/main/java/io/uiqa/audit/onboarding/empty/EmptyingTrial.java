package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.evidence.ListEvidence;
import io.uiqa.audit.onboarding.guide.GuideSelectors;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.audit.onboarding.visit.Newcomer;
import io.uiqa.model.step.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A list or a search of a page, and the work that makes it empty.
 *
 * @param identity equal for the same one on another page
 * @param likeness equal for those that one component draws on several pages
 */
public record EmptyingTrial(
    Newcomer newcomer,
    String subject,
    String identity,
    String likeness,
    boolean searches,
    Consumer<FirstVisit> work) {
  /** Those of the page that has just been opened. */
  public static List<EmptyingTrial> on(FirstVisit visit, GuideSelectors selectors) {
    Newcomer newcomer = visit.newcomer();
    String template = newcomer.page().template();
    List<EmptyingTrial> trials = new ArrayList<>();
    for (ListRequest request : ListRequest.shownTo(visit)) {
      String subject = "The empty state of " + request.name();
      trials.add(
          new EmptyingTrial(
              newcomer,
              subject,
              request.name() + " " + template,
              request.name(),
              false,
              next -> new EmptyList(next, request, selectors).check(subject)));
    }
    for (Element field :
        visit.list("searchFields", Integer[].class).stream()
            .flatMap(key -> visit.name(key).stream())
            .toList()) {
      // The search in a site's header is the same on every page. Any other belongs to its page.
      boolean framing =
          (field.selector() + " " + field.signature()).matches("(?i).*(header|nav|topbar|top_).*");
      String identity = (framing ? "" : template + " ") + field.signature();
      String subject = "A search with no results in " + ListEvidence.Searched.nameOf(field);
      trials.add(
          new EmptyingTrial(
              newcomer,
              subject,
              "search " + identity,
              field.selector() + field.text(),
              true,
              next -> {
                selectors.arrive(next);
                FruitlessSearch.check(next, field, identity, subject);
              }));
    }
    return trials;
  }
}
