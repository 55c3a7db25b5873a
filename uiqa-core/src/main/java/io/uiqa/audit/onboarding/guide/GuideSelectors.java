package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.evidence.GuideCard;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import java.util.Optional;

/** The selectors by which a user names the parts of a guide. One that is not set is empty. */
public record GuideSelectors(String container, String next, String back, String skip) {
  /** Gets past cookie banners. Gives what tells the guide that the page may show from any other. */
  public Optional<String> sight(FirstVisit visit) {
    return new CardFinder(visit, this)
        .first()
        .map(card -> card.kind() + card.title() + card.texts().size());
  }

  /**
   * Opens the page, and gets past cookie banners and out of a guide without telling the server.
   * Gives whether there was a guide.
   */
  public boolean arrive(FirstVisit visit) {
    visit.open();
    return passGuide(visit);
  }

  /** As {@link #arrive}, on the page that is shown. */
  public boolean passGuide(FirstVisit visit) {
    CardFinder finder = new CardFinder(visit, this);
    Optional<GuideCard> greeting = finder.first().filter(GuideCard::floats);
    greeting.ifPresent(
        first -> {
          GuideExit.take(new GuideWalker(visit, finder, first, true, 0));
          visit.session().network().reset();
        });
    return greeting.isPresent();
  }
}
