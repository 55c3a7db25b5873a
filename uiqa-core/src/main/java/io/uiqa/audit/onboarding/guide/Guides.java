package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.onboarding.visit.Errand;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Notes;
import io.uiqa.audit.onboarding.visit.Visitor;
import io.uiqa.config.Log;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Plans the walks through the guides of an app. Those that the server hears the end of come last.
 */
public final class Guides {
  private static final int MOST_OFFLINE_STEPS = 3;

  private final AuditContext context;
  private final Parts parts;
  private final int mostSteps;
  private final Notes notes;
  private int attempts;

  public Guides(AuditContext context, Parts parts, int mostSteps, Notes notes) {
    this.context = context;
    this.parts = parts;
    this.mostSteps = mostSteps;
    this.notes = notes;
  }

  /** Gets past cookie banners. Gives what tells the guide that the page may show from any other. */
  public static Optional<String> sighted(Guest guest, Parts parts) {
    return new Lookout(guest, parts)
        .first()
        .map(card -> card.kind() + card.title() + card.texts().size());
  }

  /** Gets past cookie banners, and out of a guide without telling the server. */
  public static void getPast(Guest guest, Parts parts) {
    Walk.begin(guest, parts, true, 0)
        .map(Walk::walker)
        .filter(walker -> walker.card().floats())
        .ifPresent(Exit::take);
  }

  /**
   * Walks the guides that these visitors are shown.
   *
   * @param others the same visitor on other devices and in other languages
   * @return the last walks, to be taken when all else is checked. Empty when no guide was found
   */
  public List<Runnable> rehearse(List<Visitor> visitors, Function<Visitor, List<Visitor>> others) {
    List<Guide> guides =
        Errand.together(
            context, visitors.stream().map(visitor -> completing(visitor, true)).toList(), notes);
    List<Errand<Guide>> independent = new ArrayList<>();
    List<Errand<Guide>> dependent = new ArrayList<>();
    for (Guide guide : guides) {
      context
          .log()
          .info(
              "onboarding: walking the %s on %s, %s"
                  .formatted(
                      guide.noun(),
                      guide.visitor().page().path(),
                      Log.count(guide.stops().size(), "step")));
      (guide.savesSteps() ? dependent : independent)
          .addAll(walksOf(guide, others.apply(guide.visitor())));
    }
    Set<Guide> recordSkips = new HashSet<>(Errand.together(context, independent, notes));
    recordSkips.addAll(Errand.inTurn(context, dependent, notes));
    return guides.stream()
        .<Runnable>map(guide -> () -> finish(guide, recordSkips.contains(guide)))
        .toList();
  }

  private Errand<Guide> completing(Visitor visitor, boolean rehearses) {
    int attempt = attempts++;
    return new Errand<>(
        visitor,
        "The first visit",
        guest -> Completing.run(guest, parts, mostSteps, rehearses, attempt));
  }

  /** One that gives the guide has found that skipping is told to the server. */
  private List<Errand<Guide>> walksOf(Guide guide, List<Visitor> others) {
    List<Errand<Guide>> walks = new ArrayList<>();
    List<Stop> stops = guide.stops();
    Visitor visitor = guide.visitor();
    // Where the server remembers the progress, the early steps show only to the early walks.
    int judged = guide.end().is(Advance.Kind.STAYED) ? stops.size() - 1 : stops.size();
    IntStream.range(0, judged).forEach(index -> walks.add(skipping(guide, visitor, index, true)));
    walks.add(
        walk(
            guide,
            visitor,
            0,
            "Using the %s by keyboard",
            walk -> new Keyboard(guide, walk).walk()));
    if (stops.size() > 1) {
      int middle = stops.size() / 2;
      walks.add(
          walk(
              guide,
              visitor,
              0,
              "Going back in the %s",
              walk -> new Interrupting(guide, walk).goBack()));
      walks.add(
          walk(
              guide,
              visitor,
              middle,
              "Resuming the %s",
              walk -> new Interrupting(guide, walk).goAway(middle)));
    }
    IntStream.range(0, judged)
        .filter(index -> !stops.get(index).card().fields().isEmpty())
        .boxed()
        .sorted(Comparator.comparing(index -> !stops.get(index).writes()))
        .limit(stops.stream().anyMatch(Stop::writes) ? MOST_OFFLINE_STEPS : 1)
        .forEach(
            index ->
                walks.add(
                    walk(
                        guide,
                        visitor,
                        index,
                        "Losing the network in the %s",
                        walk -> new Interrupting(guide, walk).goOffline(index))));
    for (Visitor other : others) {
      Errand<Guide> through = completing(other, true);
      walks.add(new Errand<>(other, through.subject(), guest -> elsewhere(guide, guest, through)));
    }
    return walks;
  }

  /**
   * An app may well leave its tour out on a phone. One that shows it must let a finger close it.
   */
  private Optional<Guide> elsewhere(Guide guide, Guest guest, Errand<Guide> through) {
    Optional<Guide> there = through.work().apply(guest);
    if (there.isEmpty()) {
      guest.notChecked("The " + guide.noun(), "It does not show there");
    } else if (guest.visitor().device() == Visitor.Device.PHONE && there.get().stops().size() > 1) {
      guest.tab().network().reset();
      Walk.to(0, there.get(), guest, parts, "Leaving the " + guide.noun(), true, 0)
          .ifPresent(walk -> Skipping.run(there.get(), walk, 0));
    }
    return Optional.empty();
  }

  private Errand<Guide> skipping(Guide guide, Visitor visitor, int index, boolean rehearses) {
    int attempt = attempts++;
    String subject =
        rehearses
            ? "Leaving step %d of the %s".formatted(index + 1, guide.noun())
            : "Whether the %s stays away when it is skipped".formatted(guide.noun());
    return new Errand<>(
        visitor,
        subject,
        guest ->
            Walk.to(index, guide, guest, parts, subject, rehearses, attempt)
                .filter(walk -> Skipping.run(guide, walk, index))
                .map(walk -> guide));
  }

  private Errand<Guide> walk(
      Guide guide, Visitor visitor, int index, String what, Consumer<Walk> work) {
    int attempt = attempts++;
    String subject = what.formatted(guide.noun());
    return new Errand<>(
        visitor,
        subject,
        guest -> {
          Walk.to(index, guide, guest, parts, subject, true, attempt).ifPresent(work);
          return Optional.empty();
        });
  }

  /** Completes and skips a guide for real, where the rehearsals had to keep a write back. */
  private void finish(Guide guide, boolean recordsSkip) {
    Visitor visitor = guide.visitor();
    if (guide.end().ends() && guide.stops().get(guide.stops().size() - 1).writes()) {
      Notes real = new Notes();
      List<Guide> again = Errand.together(context, List.of(completing(visitor, false)), real);
      notes.add(real);
      if (again.isEmpty()) {
        notes.notChecked(
            "Whether the %s on %s stays away".formatted(guide.noun(), visitor.page().path()),
            Walk.NEEDS_NEW_USER);
      } else if (again.get(0).stops().size() < guide.stops().size()) {
        notes.add(guide.storyboard());
      }
    }
    if (recordsSkip) {
      Errand.together(context, List.of(skipping(guide, visitor, 0, false)), notes);
    }
  }
}
