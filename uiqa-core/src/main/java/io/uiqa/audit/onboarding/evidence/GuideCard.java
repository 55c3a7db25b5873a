package io.uiqa.audit.onboarding.evidence;

import io.uiqa.model.appearance.Area;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
public record GuideCard(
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
    List<CardButton> buttons,
    List<Entry> entries,
    List<ProgressDisplay> progress,
    Area area,
    boolean focused) {

  /** Whether it lies over the page, or is a part of it. */
  public enum Form {
    FLOATING,
    INLINE
  }

  /** Whether it has the role of a dialog, and a name with it. */
  public enum Dialog {
    NONE,
    UNNAMED,
    NAMED
  }

  /** Whether a card that a first visit shows starts a guide. */
  public enum Likelihood {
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
  public record Entry(
      int key, String name, String value, boolean ticks, boolean optsOut, boolean refused) {}

  public boolean floats() {
    return form == Form.FLOATING;
  }

  public Likelihood likelihood() {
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
    boolean leadsOn = has(CardButton.Role.NEXT);
    if ((welcomes && (isDialog || leadsOn)) || (leadsOn && isDialog && !progress.isEmpty())) {
      return Likelihood.YES;
    }
    boolean canBeLeft = has(CardButton.Role.LEAVE) || has(CardButton.Role.LATER);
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
    boolean counts = progress.stream().anyMatch(shown -> shown.kind() != ProgressDisplay.Kind.BAR);
    boolean onward = buttons.stream().anyMatch(CardButton::onward);
    if (counts && (onward || ownPage)) {
      return Likelihood.YES;
    }
    boolean asks = !fields().isEmpty() || has(CardButton.Role.LEAVE) || !progress.isEmpty();
    return ownPage || counts || (onward && asks) ? Likelihood.PERHAPS : Likelihood.NO;
  }

  /** Whether this, which shows after {@code before}, belongs to the same guide. */
  public boolean follows(GuideCard before) {
    if (asksConsent && !sure) {
      return kind.equals(before.kind);
    }
    boolean navigates = has(CardButton.Role.BACK) || !progress.isEmpty();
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
                || (kind.equals(before.kind) && has(CardButton.Role.FINISH))
                || (kind.equals(before.kind) && !fields().isEmpty())));
  }

  /** An error message that joins a step does not make it another. */
  public boolean isSameStepAs(GuideCard before) {
    return texts.containsAll(before.texts)
        && entries.stream()
            .map(Entry::name)
            .toList()
            .containsAll(before.entries.stream().map(Entry::name).toList())
        && progress.stream()
            .map(ProgressDisplay::at)
            .toList()
            .equals(before.progress.stream().map(ProgressDisplay::at).toList());
  }

  /** Whether this is the step that was seen on another walk. Names that were entered may differ. */
  public boolean resembles(GuideCard other) {
    return kind.equals(other.kind)
        && title.equals(other.title)
        && fields().size() == other.fields().size();
  }

  public boolean has(CardButton.Role role) {
    return !all(role).isEmpty();
  }

  /** Those that can be used come first, and of them the more prominent. */
  public List<CardButton> all(CardButton.Role role) {
    return buttons.stream()
        .filter(button -> button.role() == role)
        .sorted(
            Comparator.comparing(CardButton::enabled)
                .thenComparing(CardButton::prominence)
                .reversed())
        .toList();
  }

  /** The control that leads on. Where no label says so, it is the last of the most prominent. */
  public Optional<CardButton> lead() {
    List<CardButton> labelled =
        Stream.concat(all(CardButton.Role.NEXT).stream(), all(CardButton.Role.FINISH).stream())
            .toList();
    return labelled.stream()
        .filter(CardButton::enabled)
        .findFirst()
        .or(() -> labelled.stream().findFirst())
        .or(
            () ->
                buttons.stream()
                    .filter(
                        button ->
                            button.role() == CardButton.Role.OTHER
                                && !button.label().isEmpty()
                                && button.prominence() > 0)
                    .reduce((one, next) -> next.prominence() >= one.prominence() ? next : one));
  }

  public Optional<CardButton> unnamedButton() {
    return buttons.stream()
        .filter(button -> !button.named() && button.role() != CardButton.Role.OTHER)
        .findFirst();
  }

  public List<CardButton> exits() {
    return Stream.concat(all(CardButton.Role.LEAVE).stream(), all(CardButton.Role.LATER).stream())
        .filter(CardButton::enabled)
        .toList();
  }

  public List<Entry> fields() {
    return entries.stream().filter(entry -> !entry.optsOut).toList();
  }

  public boolean saysItIsLast() {
    return progress.stream().anyMatch(shown -> shown.at() == shown.of());
  }

  /** Such as {@code Step 2 ("Your team")}. */
  public String spoken(int index) {
    return "step " + (index + 1) + (title.isEmpty() ? "" : " (\"" + title + "\")");
  }

  /** The first field that had a value in {@code filled} and is empty here. */
  public Optional<Entry> wipedSince(GuideCard filled) {
    List<Entry> before = filled.fields();
    List<Entry> after = fields();
    return IntStream.range(0, Math.min(before.size(), after.size()))
        .filter(at -> before.get(at).name().equals(after.get(at).name()))
        .filter(at -> !before.get(at).value().isEmpty() && after.get(at).value().isEmpty())
        .mapToObj(after::get)
        .findFirst();
  }
}
