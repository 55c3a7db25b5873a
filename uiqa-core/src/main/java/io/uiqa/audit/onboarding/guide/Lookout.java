package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.model.step.StepResult;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the step that a page shows, among all that lies over it. */
final class Lookout {
  private static final int MOST_BANNERS = 3;

  private final Guest guest;
  private final Parts parts;

  /** What was there beside the first step, and so is no later one. */
  private final Set<List<String>> bystanders = new HashSet<>();

  Lookout(Guest guest, Parts parts) {
    this.guest = guest;
    this.parts = parts;
  }

  /** Gets past cookie banners, and gives what may start a guide. */
  Optional<Card> first() {
    List<Card> cards = cards(0);
    for (int round = 0; round < MOST_BANNERS && answerBanner(cards); round++) {
      cards = cards(0);
    }
    Optional<Card> best =
        cards.stream()
            .filter(card -> card.likelihood() != Card.Likelihood.NO)
            .filter(card -> parts.container().isEmpty() || card.sure())
            .max(
                Comparator.comparing(Card::sure)
                    .thenComparing(Card::likelihood)
                    .thenComparing(Card::modal));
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
  private boolean answerBanner(List<Card> cards) {
    return cards.stream()
        .filter(card -> card.floats() && card.asksConsent() && !card.sure() && !card.welcomes())
        .flatMap(card -> card.buttons().stream())
        .filter(
            button ->
                button.answer() != Button.Answer.NONE
                    || button.role() == Button.Role.FINISH
                    || button.role() == Button.Role.LEAVE)
        .sorted(Comparator.comparing(Button::answer))
        .anyMatch(
            button -> {
              StepResult click = guest.click(button.key());
              return click == StepResult.DONE || click == StepResult.LEFT_THE_PAGE;
            });
  }

  /** The step that shows now, which may still be the one before. */
  Optional<Card> after(Card before) {
    return cards(before.key()).stream()
        .filter(card -> !bystanders.contains(card.texts()))
        .filter(
            card ->
                card.follows(before)
                    || (card.form() == before.form()
                        && card.key() == before.key()
                        && card.isSameStepAs(before)))
        .max(
            Comparator.comparing(Card::sure)
                .thenComparing(card -> card.kind().equals(before.kind()))
                .thenComparing(card -> !card.isSameStepAs(before)));
  }

  /** A dialog that has come up beside a step, such as "Do you want to skip the tour?". */
  Optional<Card> question(Card step) {
    return cards(0).stream()
        .filter(card -> card.floats() && (card.modal() || card.dialog() != Card.Dialog.NONE))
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
                    && (card.modal() || card.dialog() != Card.Dialog.NONE));
  }

  private List<Card> cards(int followed) {
    return guest.list("findCards", Card[].class, parts, followed);
  }
}
