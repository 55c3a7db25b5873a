package io.uiqa.audit.errors.rule;

import io.uiqa.audit.errors.evidence.Dossier;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Message.Trait;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.grade.Rubric;
import io.uiqa.audit.errors.grade.Rubric.Circumstance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All the evidence of a run, with its messages gathered and graded. */
public final class Review {
  private final List<Dossier> dossiers;
  private final Standards standards;
  private final Rubric rubric;
  private final List<Entry> entries = new ArrayList<>();

  public Review(List<Dossier> dossiers, Rubric rubric, Standards standards) {
    this.dossiers = dossiers;
    this.rubric = rubric;
    this.standards = standards;
    for (List<Place> places : grouped(messages(), place -> place.said().identity())) {
      Message first = places.get(0).said();
      entries.add(
          new Entry(places, rubric.mark(first.text(), first.language(), circumstancesOf(places))));
    }
  }

  /** In the order in which they were first seen. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  Standards standards() {
    return standards;
  }

  Rubric rubric() {
    return rubric;
  }

  Stream<Place> trials() {
    return dossiers.stream()
        .flatMap(
            dossier ->
                dossier.trials().stream()
                    .map(trial -> new Place(dossier, trial, Optional.empty())));
  }

  Stream<Place> messages() {
    return trials().flatMap(place -> place.trial().messages().stream().map(place::about));
  }

  /** The trials that meet a condition, subject by subject. */
  Stream<List<Place>> bySubject(Predicate<Place> condition) {
    return grouped(trials().filter(condition), Review::subjectOf).stream();
  }

  static List<Object> subjectOf(Place place) {
    return List.of(place.dossier().name(), place.dossier().action(), place.dossier().locale());
  }

  /**
   * Requests of one action whose failures leave the same page are awaited together, by the same
   * code.
   */
  String handlerOf(Place place) {
    return trials()
        .filter(other -> other.dossier().action().equals(place.dossier().action()))
        .filter(
            other ->
                other.trial().look() == place.trial().look() && other.trial().isLike(place.trial()))
        .findFirst()
        .orElse(place)
        .dossier()
        .name();
  }

  static Collection<List<Place>> grouped(Stream<Place> places, Function<Place, Object> key) {
    Map<Object, List<Place>> groups =
        places.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return groups.values();
  }

  private static Set<Circumstance> circumstancesOf(List<Place> places) {
    Set<Circumstance> known = EnumSet.noneOf(Circumstance.class);
    Map<Circumstance, Boolean> holds =
        Map.of(
            Circumstance.FORMAT_ERROR,
            places.stream()
                .allMatch(
                    place ->
                        place.trial().provocation() == Provocation.WRONG
                            && place.said().field().isPresent()),
            Circumstance.SENSITIVE,
            places.stream().anyMatch(place -> place.dossier().isSensitive()),
            Circumstance.OFFERS_CONTROL,
            places.stream().anyMatch(place -> place.said().is(Trait.OFFERS_CONTROL)),
            Circumstance.NOT_ANNOUNCED,
            places.stream().anyMatch(NotAnnounced::isSilent),
            Circumstance.NOT_TIED,
            places.stream().anyMatch(NotAnnounced::isLoose),
            Circumstance.COLOUR_ALONE,
            places.stream().anyMatch(place -> place.said().is(Trait.COLOUR_ALONE)),
            Circumstance.UNTRANSLATED,
            Untranslated.among(places).isPresent(),
            Circumstance.BROWSERS_OWN,
            places.get(0).said().kind() == Message.Kind.NATIVE,
            Circumstance.ECHO,
            places.get(0).said().is(Trait.ECHO));
    holds.keySet().stream().filter(holds::get).forEach(known::add);
    return known;
  }
}
