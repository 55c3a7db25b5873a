package io.uiqa.audit.errors;

import io.uiqa.audit.errors.evidence.Dossier;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.grade.Dimension;
import io.uiqa.audit.errors.grade.Grade;
import io.uiqa.audit.errors.grade.Loss;
import io.uiqa.audit.errors.grade.Marking;
import io.uiqa.audit.errors.rule.Entry;
import io.uiqa.audit.errors.rule.ErrorRule;
import io.uiqa.audit.errors.rule.Flaw;
import io.uiqa.audit.errors.rule.Place;
import io.uiqa.audit.errors.rule.Review;
import io.uiqa.model.finding.Catalogue;
import io.uiqa.model.finding.CatalogueEntry;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.Action;
import io.uiqa.model.page.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Turns a review into sightings and a catalogue. */
record Judgement(Review review) {
  private static final int LONGEST_TEXT = 1000;

  /** One for each cause and place, however many provocations show it there. */
  List<Sighting> sightings(List<ErrorRule> rules) {
    Map<List<Object>, Sighting> sightings = new LinkedHashMap<>();
    for (ErrorRule rule : rules) {
      for (Flaw flaw : rule.judge(review).sorted(Comparator.comparing(Flaw::severity)).toList()) {
        Occurrence place = occurrenceOf(flaw.place());
        sightings.putIfAbsent(
            List.of(
                rule.rule().id(), flaw.cause(), place.at(place.selector(), null, null, List.of())),
            new Sighting(
                rule.rule().id(),
                flaw.severity(),
                flaw.cause(),
                flaw.message(),
                rule.rule().fix(),
                place,
                flaw.place().picture().orElse(null),
                null));
      }
    }
    return List.copyOf(sightings.values());
  }

  private static Occurrence occurrenceOf(Place place) {
    Action action = place.dossier().action();
    Occurrence occurrence =
        Occurrence.on(action.page().path())
            .when(List.of(), List.of(), action.stepsFromThePage())
            .at(
                place.element().map(Element::selector).orElse(null),
                null,
                place
                    .message()
                    .map(message -> StringUtils.abbreviate(message.line(), 200))
                    .orElse(null),
                place.element().map(Element::within).orElse(List.of()));
    return place.dossier().operation().map(occurrence::during).orElse(occurrence);
  }

  Catalogue catalogue() {
    Map<String, Picture> pictures = new HashMap<>();
    List<CatalogueEntry> entries = new ArrayList<>();
    for (Entry entry : review.entries()) {
      Message message = entry.message();
      Marking marking = entry.marking();
      Optional<Picture> picture =
          entry.places().stream().flatMap(place -> place.picture().stream()).findFirst();
      picture.ifPresent(taken -> pictures.put(taken.sharedFile(), taken));
      entries.add(
          new CatalogueEntry(
              Grouping.idOf("message", message.identity()),
              StringUtils.abbreviate(message.text(), LONGEST_TEXT),
              message.kind().toString(),
              message.language(),
              marking.grade().map(Grade::name).orElse(null),
              marking.approved() ? "Its wording is approved" : marking.ungraded().orElse(null),
              Stream.of(Dimension.values()).map(dimension -> scoreOf(marking, dimension)).toList(),
              triggersOf(entry),
              picture.map(Picture::sharedFile).orElse(null)));
    }
    return new Catalogue(List.copyOf(entries), pictures);
  }

  private static CatalogueEntry.Score scoreOf(Marking marking, Dimension dimension) {
    return new CatalogueEntry.Score(
        dimension.toString(),
        marking.score(dimension).orElse(null),
        marking.lossesIn(dimension).stream().map(Loss::describe).toList());
  }

  private static List<CatalogueEntry.Trigger> triggersOf(Entry entry) {
    return entry.places().stream()
        .collect(
            Collectors.groupingBy(
                place ->
                    List.of(
                        place.dossier().action(),
                        place.dossier().operation(),
                        place.dossier().locale()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(Judgement::triggerOf)
        .toList();
  }

  private static CatalogueEntry.Trigger triggerOf(List<Place> places) {
    List<Place> sorted =
        places.stream().sorted(Comparator.comparing(place -> place.trial().provocation())).toList();
    Place first = sorted.get(0);
    Dossier dossier = first.dossier();
    return new CatalogueEntry.Trigger(
        dossier.action().page().path(),
        dossier.action().describe(),
        sorted.stream().map(place -> place.trial().provocation().toString()).distinct().toList(),
        dossier.operation().orElse(null),
        first.element().map(Element::selector).orElse(null),
        StringUtils.defaultIfEmpty(dossier.locale(), null),
        first.trial().response().orElse(null));
  }
}
