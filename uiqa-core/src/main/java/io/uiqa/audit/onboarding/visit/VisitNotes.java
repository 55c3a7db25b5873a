package io.uiqa.audit.onboarding.visit;

import io.uiqa.audit.Observations;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.step.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a visit has seen so far, and the visits that have followed from it. They are gathered in the
 * order of this tree, whichever ended first. A fault that shows twice in one place is kept once.
 */
public final class VisitNotes {
  private final List<Sighting> sightings = new CopyOnWriteArrayList<>();
  private final List<NotChecked> gaps = new CopyOnWriteArrayList<>();
  private final List<String> subjects = new CopyOnWriteArrayList<>();
  private final List<Film> films = new CopyOnWriteArrayList<>();
  private final List<List<Step>> judged = new CopyOnWriteArrayList<>();
  private final List<VisitNotes> branches = new CopyOnWriteArrayList<>();
  private volatile Supplier<Optional<NotChecked>> trouble = Optional::empty;
  private volatile boolean complete = true;

  /**
   * Submits an experiment, which gets notes of its own. If it does not end well, its subject is not
   * checked.
   */
  <R> Planned<R> branch(String subject, Function<VisitNotes, Planned<R>> submit) {
    VisitNotes own = new VisitNotes();
    branches.add(own);
    Planned<R> planned = submit.apply(own);
    own.trouble = () -> planned.trouble().map(cause -> new NotChecked(subject, cause.reason()));
    return planned;
  }

  void add(Sighting sighting) {
    sightings.add(sighting);
  }

  /** Of several films of the same visit, the first is kept. */
  public void add(Film film) {
    films.add(film);
  }

  /** Notes the steps after which a rule has had something to judge. */
  void judged(List<Step> steps) {
    judged.add(steps);
  }

  public void checked(String subject) {
    subjects.add(subject);
  }

  public void notChecked(String subject, String reason) {
    gaps.add(new NotChecked(subject, reason));
  }

  /** Something was not checked because of a limit or a fault. */
  public void cutShort(String subject, String reason) {
    notChecked(subject, reason);
    complete = false;
  }

  /** Whether a rule has had something to judge after steps of some kind. */
  public boolean hasJudged(Predicate<List<Step>> steps) {
    return tree().flatMap(notes -> notes.judged.stream()).anyMatch(steps);
  }

  public Observations observations() {
    return new Observations(
            gather(notes -> notes.subjects.stream(), subject -> subject),
            gather(
                notes -> Stream.concat(notes.gaps.stream(), notes.trouble.get().stream()),
                gap -> gap),
            tree().allMatch(notes -> notes.complete && notes.trouble.get().isEmpty()),
            gather(
                notes -> notes.sightings.stream(),
                one ->
                    List.of(
                        one.rule(),
                        one.cause(),
                        one.message(),
                        one.occurrence().page(),
                        one.occurrence().screens())))
        .withFilms(
            gather(
                notes -> notes.films.stream(),
                film -> List.of(film.page(), film.operation(), film.screen())));
  }

  private <T> List<T> gather(Function<VisitNotes, Stream<T>> part, Function<T, Object> identity) {
    Map<Object, T> first = new LinkedHashMap<>();
    tree().flatMap(part).forEach(one -> first.putIfAbsent(identity.apply(one), one));
    return List.copyOf(first.values());
  }

  private Stream<VisitNotes> tree() {
    return Stream.concat(Stream.of(this), branches.stream().flatMap(VisitNotes::tree));
  }
}
