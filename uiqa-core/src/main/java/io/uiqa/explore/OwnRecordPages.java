package io.uiqa.explore;

import io.uiqa.model.map.Offer;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.RecordIds;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Follows a record that a form has created to the controls that edit and delete it. Each such
 * control gets a page whose steps create a record anew, so that an audit may really use it.
 */
final class OwnRecordPages {
  /** From a list to a record, its form, and a confirmation. */
  private static final int DEEPEST = 3;

  private static final int MOST_CONTROLS = 8;

  private final ExplorationState book;
  private final Landings landings;
  private final Map<String, Integer> depths = new HashMap<>();
  private final Set<String> planned = new HashSet<>();

  OwnRecordPages(ExplorationState book, Landings landings) {
    this.book = book;
    this.landings = landings;
  }

  /**
   * Takes what a control of such a record has done.
   *
   * @param record puts the control on the map
   */
  void judge(UseEffect effect, Runnable record) {
    if (effect.write().isEmpty()) {
      goOnFrom(effect);
    } else if (!effect.write().get().isWithheld()) {
      record.run();
    }
  }

  /** Plans those controls of the record that a try has brought up. */
  void goOnFrom(UseEffect effect) {
    Page from = effect.action().page();
    int depth = depths.getOrDefault(from.path(), 0);
    Optional<PageOutline> shown = effect.landing().map(UseEffect.Landed::survey).or(effect::survey);
    if (shown.isEmpty() || depth > DEEPEST) {
      return;
    }
    // One "OK" confirms many things.
    String scope =
        effect.landing().map(landed -> RecordIds.shapeOf(landed.url())).orElse(from.template());
    List<Offer> offers =
        shown.get().change().offers().stream()
            .filter(offer -> offer.own() && mayChange(offer))
            .filter(
                offer ->
                    effect.before().offers().stream()
                        .noneMatch(
                            old ->
                                effect.landing().isEmpty()
                                    && old.identity().equals(offer.identity())))
            .filter(offer -> planned.add(scope + offer.identity()))
            .limit(MOST_CONTROLS)
            .toList();
    if (offers.isEmpty()) {
      return;
    }
    Page page = landings.pageAfter(effect);
    Lead lead =
        book.landingOf(effect.landing().map(UseEffect.Landed::url).orElse(from.url()), from);
    depths.put(page.path(), depth + 1);
    book.chart()
        .add(
            page,
            MapDraft.Claim.OWN_RECORD,
            book.views().findByShape(lead, shown.get()).or(() -> book.chart().viewOf(from)));
    book.chart().records().noteWay(page, from, true);
    State state = State.of(page, Screen.DESKTOP);
    offers.forEach(
        offer ->
            book.agenda()
                .add(
                    ControlQueue.Rank.FORMS,
                    PlannedUse.looking(state, offer).in(PlannedUse.Mode.FOLLOW)));
  }

  /** A link from a record's page that names no record leads away from it. */
  private boolean mayChange(Offer offer) {
    boolean leadsAway =
        offer.purpose() == Purpose.LINK
            && !offer.acts()
            && !offer.destination().matches("(?s).*(\\d|uiqa).*");
    return !leadsAway
        && book.bounds().safety().objectionToControl(offer.label(), offer.icon(), true).isEmpty();
  }
}
