package io.uiqa.audit.onboarding.visit;

import io.uiqa.audit.Observations;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What some visits have seen. A fault that shows twice in one place is kept once. */
public final class Notes {
  private final Map<List<Object>, Sighting> sightings = new LinkedHashMap<>();
  private final Set<NotChecked> gaps = new LinkedHashSet<>();
  private final Set<String> subjects = new LinkedHashSet<>();
  private final Map<List<String>, Film> films = new LinkedHashMap<>();
  private boolean complete = true;

  void add(Sighting sighting) {
    Occurrence place = sighting.occurrence();
    sightings.putIfAbsent(
        List.of(
            sighting.rule(), sighting.cause(), sighting.message(), place.page(), place.screens()),
        sighting);
  }

  /** It replaces an earlier film of the same visit. */
  public void add(Film film) {
    films.put(List.of(film.page(), film.operation(), film.screen()), film);
  }

  public void add(Notes other) {
    other.sightings.values().forEach(this::add);
    other.films.values().forEach(this::add);
    gaps.addAll(other.gaps);
    subjects.addAll(other.subjects);
    complete &= other.complete;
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

  public Observations observations() {
    return new Observations(
            List.copyOf(subjects), List.copyOf(gaps), complete, List.copyOf(sightings.values()))
        .withFilms(List.copyOf(films.values()));
  }
}
