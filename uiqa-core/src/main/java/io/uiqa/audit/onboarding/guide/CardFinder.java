package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.evidence.CardButton;
import io.uiqa.audit.onboarding.evidence.GuideCard;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.model.step.StepResult;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the step that a page shows, among all that lies over it. */
final class CardFinder {
  private static final int MOST_BANNERS = 3;

  private final FirstVisit visit;
  private final GuideSelectors selectors;

  /** What was there beside the first step, and so is no later one. */
  private final Set<List<String>> bystanders = new HashSet<>();

  CardFinder(FirstVisit visit, GuideSelectors selectors) {
    this.visit = visit;
    this.selectors = selectors;
  }

  /** Gets past cookie banners, and gives what may start a guide. */
  Optional<GuideCard> first() {
    List<GuideCard> cards = cards(0);
    for (int round = 0; round < MOST_BANNERS && answerBanner(cards); round++) {
      cards = cards(0);
    }
    Optional<GuideCard> best =
        cards.stream()
            .filter(card -> card.likelihood() != GuideCard.Likelihood.NO)
            .filter(card -> selectors.container().isEmpty() || card.sure())
            .max(
                Comparator.comparing(GuideCard::sure)
                    .thenComparing(GuideCard::likelihood)
                    .thenComparing(GuideCard::modal));
    bystanders.clear();
    cards.stream()
        .filter(
            card ->
                best.filter(
                        chosen -> chosen.area().overlap(card.area()) > 0.5 * chosen.area().size())
                    .isEmpty())
        .forEach(card -> bystanders.add(card.texts()));
    return best;
  }

  /** Declines where it can. A banner that a guide covers waits until later. */
  private boolean answerBanner(List<GuideCard> cards) {
    return cards.stream()
        .filter(card -> card.floats() && card.asksConsent() && !card.sure() && !card.welcomes())
        .flatMap(card -> card.buttons().stream())
        .filter(
            button ->
                button.answer() != CardButton.Answer.NONE
                    || button.role() == CardButton.Role.FINISH
                    || button.role() == CardButton.Role.LEAVE)
        .sorted(Comparator.comparing(CardButton::answer))
        .anyMatch(
            button -> {
              StepResult click = visit.click(button.key());
              return click == StepResult.DONE || click == StepResult.LEFT_THE_PAGE;
            });
  }

  /** The step that shows now, which may still be the one before. */
  Optional<GuideCard> after(GuideCard before) {
    return cards(before.key()).stream()
        .filter(card -> !bystanders.contains(card.texts()))
        .filter(
            card ->
                card.follows(before)
                    || (card.form() == before.form()
                        && card.key() == before.key()
                        && card.isSameStepAs(before)))
        .max(
            Comparator.comparing(GuideCard::sure)
                .thenComparing(card -> card.kind().equals(before.kind()))
                .thenComparing(card -> !card.isSameStepAs(before)));
  }

  /** A dialog that has come up beside a step, such as "Do you want to skip the tour?". */
  Optional<GuideCard> question(GuideCard step) {
    return cards(0).stream()
        .filter(card -> card.floats() && (card.modal() || card.dialog() != GuideCard.Dialog.NONE))
        .filter(
            card ->
                !bystanders.contains(card.texts())
                    && !card.isSameStepAs(step)
                    && !card.buttons().isEmpty())
        .findFirst();
  }

  /** Whether a dialog that can be answered is what keeps clicks from the page. */
  boolean showsDialog() {
    return cards(0).stream()
        .anyMatch(
            card ->
                card.floats()
                    && !card.buttons().isEmpty()
                    && (card.modal() || card.dialog() != GuideCard.Dialog.NONE));
  }

  private List<GuideCard> cards(int followed) {
    return visit.list("findCards", GuideCard[].class, selectors, followed);
  }
}
