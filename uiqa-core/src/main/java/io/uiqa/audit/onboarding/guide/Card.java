package io.uiqa.audit.onboarding.guide;

import io.uiqa.model.appearance.Area;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A box that may be a step of a guide, as {@code cards.js} sees it.
 *
 * @param kind its signature, which the steps of a guide often share
 * @param sure whether a tour library or the user has marked it as a step
 * @param tours whether its classes speak of a tour
 * @param welcomes whether its words, its classes or its page speak of a first visit
 * @param ownPage whether the page's address does
 * @param texts without those of its buttons
 * @param focused whether the focus is inside it
 */
record Card(
    int key,
    String kind,
    Form form,
    boolean sure,
    boolean tours,
    boolean welcomes,
    boolean ownPage,
    boolean asksConsent,
    boolean signsIn,
    boolean modal,
    Dialog dialog,
    String title,
    List<String> texts,
    List<Button> buttons,
    List<Entry> entries,
    List<Progress> progress,
    Area area,
    boolean inView,
    boolean focused) {

  /** Whether it lies over the page, or is a part of it. */
  enum Form {
    FLOATING,
    INLINE
  }

  /** Whether it has the role of a dialog, and a name with it. */
  enum Dialog {
    NONE,
    UNNAMED,
    NAMED
  }

  /** Whether a card that a first visit shows starts a guide. */
  enum Likelihood {
    NO,
    /** It does if it leads to a second step. */
    PERHAPS,
    YES
  }

  /**
   * A field.
   *
   * @param name equal when the step is drawn again
   * @param optsOut whether it is a "Don't show this again"
   * @param refused whether it is marked as invalid
   */
  record Entry(
      int key, String name, String value, boolean ticks, boolean optsOut, boolean refused) {}

  boolean floats() {
    return form == Form.FLOATING;
  }

  Likelihood likelihood() {
    if (sure) {
      return Likelihood.YES;
    }
    if (asksConsent || signsIn) {
      return Likelihood.NO;
    }
    return floats() ? likelihoodOverPage() : likelihoodInPage();
  }

  private Likelihood likelihoodOverPage() {
    boolean isDialog = modal || dialog != Dialog.NONE;
    boolean leadsOn = has(Button.Role.NEXT);
    if ((welcomes && (isDialog || leadsOn)) || (leadsOn && isDialog && !progress.isEmpty())) {
      return Likelihood.YES;
    }
    boolean canBeLeft = has(Button.Role.LEAVE) || has(Button.Role.LATER);
    return lead().isPresent()
            && (isDialog || (leadsOn && canBeLeft) || (!progress.isEmpty() && canBeLeft))
        ? Likelihood.PERHAPS
        : Likelihood.NO;
  }

  /** A checkout has steps too, so a wizard in the page must say that it is for newcomers. */
  private Likelihood likelihoodInPage() {
    if (!welcomes || lead().isEmpty()) {
      return Likelihood.NO;
    }
    boolean counts = progress.stream().anyMatch(shown -> shown.kind() != Progress.Kind.BAR);
    boolean onward = buttons.stream().anyMatch(Button::onward);
    if (counts && (onward || ownPage)) {
      return Likelihood.YES;
    }
    boolean asks = !fields().isEmpty() || has(Button.Role.LEAVE) || !progress.isEmpty();
    return ownPage || counts || (onward && asks) ? Likelihood.PERHAPS : Likelihood.NO;
  }

  /** Whether this, which shows after {@code before}, belongs to the same guide. */
  boolean follows(Card before) {
    if (asksConsent && !sure) {
      return kind.equals(before.kind);
    }
    boolean navigates = has(Button.Role.BACK) || !progress.isEmpty();
    if (floats()) {
      return sure
          || (before.floats() && kind.equals(before.kind))
          || (navigates && lead().isPresent())
          || likelihood() == Likelihood.YES;
    }
    return sure
        || (!before.floats()
            && (navigates
                || ownPage
                || (kind.equals(before.kind) && has(Button.Role.FINISH))
                || (kind.equals(before.kind) && !fields().isEmpty())));
  }

  /** An error message that joins a step does not make it another. */
  boolean isSameStepAs(Card before) {
    return texts.containsAll(before.texts)
        && entries.stream()
            .map(Entry::name)
            .toList()
            .containsAll(before.entries.stream().map(Entry::name).toList())
        && progress.stream()
            .map(Progress::at)
            .toList()
            .equals(before.progress.stream().map(Progress::at).toList());
  }

  /** Whether this is the step that was seen on another walk. Names that were entered may differ. */
  boolean resembles(Card other) {
    return kind.equals(other.kind)
        && title.equals(other.title)
        && fields().size() == other.fields().size();
  }

  boolean has(Button.Role role) {
    return !all(role).isEmpty();
  }

  /** Those that can be used come first, and of them the more prominent. */
  List<Button> all(Button.Role role) {
    return buttons.stream()
        .filter(button -> button.role() == role)
        .sorted(Comparator.comparing(Button::enabled).thenComparing(Button::prominence).reversed())
        .toList();
  }

  /** The control that leads on. Where no label says so, it is the last of the most prominent. */
  Optional<Button> lead() {
    List<Button> labelled =
        Stream.concat(all(Button.Role.NEXT).stream(), all(Button.Role.FINISH).stream()).toList();
    return labelled.stream()
        .filter(Button::enabled)
        .findFirst()
        .or(() -> labelled.stream().findFirst())
        .or(
            () ->
                buttons.stream()
                    .filter(
                        button ->
                            button.role() == Button.Role.OTHER
                                && !button.label().isEmpty()
                                && button.prominence() > 0)
                    .reduce((one, next) -> next.prominence() >= one.prominence() ? next : one));
  }

  Optional<Button> unnamedButton() {
    return buttons.stream()
        .filter(button -> !button.named() && button.role() != Button.Role.OTHER)
        .findFirst();
  }

  List<Button> exits() {
    return Stream.concat(all(Button.Role.LEAVE).stream(), all(Button.Role.LATER).stream())
        .filter(Button::enabled)
        .toList();
  }

  List<Entry> fields() {
    return entries.stream().filter(entry -> !entry.optsOut).toList();
  }

  boolean saysItIsLast() {
    return progress.stream().anyMatch(shown -> shown.at() == shown.of());
  }

  /** Such as {@code Step 2 ("Your team")}. */
  String spoken(int index) {
    return "step " + (index + 1) + (title.isEmpty() ? "" : " (\"" + title + "\")");
  }
}
