package io.uiqa.model.finding;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Sightings, gathered into one finding for each cause.
 *
 * @param operations the films, as they are saved
 * @param evidence the pictures, by the relative paths that the occurrences and frames name
 */
public record Grouping(
    List<GroupedFinding> findings, List<Filmstrip> operations, Map<String, Picture> evidence) {

  public static Grouping of(List<Sighting> sightings, UnaryOperator<String> reproduce) {
    return of(sightings, List.of(), reproduce);
  }

  /**
   * Groups sightings. The first of the worst ones speaks for its finding.
   *
   * @param reproduce gives the command that replays the finding with an id
   */
  public static Grouping of(
      List<Sighting> sightings, List<Film> films, UnaryOperator<String> reproduce) {
    Map<String, List<Sighting>> byId = new LinkedHashMap<>();
    for (Sighting sighting : sightings) {
      byId.computeIfAbsent(idOf(sighting.rule(), sighting.cause()), id -> new ArrayList<>())
          .add(sighting);
    }
    Reel reel = new Reel(films);
    Map<String, Picture> evidence = new LinkedHashMap<>(reel.evidence());
    List<GroupedFinding> findings = new ArrayList<>();
    byId.forEach(
        (id, group) -> {
          group.sort(Comparator.comparing(Sighting::severity));
          Sighting lead = group.get(0);
          List<Occurrence> places = new ArrayList<>();
          for (Sighting sighting : group) {
            String stem = "evidence/" + id + "-" + (places.size() + 1);
            places.add(
                reel.framed(sighting).orElseGet(() -> withPictures(sighting, stem, evidence)));
          }
          findings.add(
              new GroupedFinding(
                      id,
                      lead.rule(),
                      lead.severity(),
                      GroupedFinding.State.NEW,
                      lead.message(),
                      lead.fix(),
                      reproduce.apply(id),
                      List.copyOf(places))
                  .formerly(group.stream().flatMap(one -> one.ids().stream()).toList()));
        });
    findings.sort(GroupedFinding.WORST_FIRST);
    return new Grouping(List.copyOf(findings), reel.strips(), evidence);
  }

  private static Occurrence withPictures(
      Sighting sighting, String stem, Map<String, Picture> evidence) {
    Occurrence place = sighting.occurrence();
    Picture picture = sighting.picture();
    if (picture != null) {
      evidence.put(stem + ".png", picture);
      place = place.withScreenshot(stem + ".png", picture.viewportWidth());
    }
    Picture good = sighting.goodPicture();
    if (good != null) {
      evidence.put(stem + "-good.png", good);
      place = place.withGoodScreenshot(stem + "-good.png", good.viewportWidth());
    }
    return place;
  }

  /** Users keep ids in their poms, so this recipe must never change. */
  public static String idOf(String rule, String cause) {
    return Digest.hex((rule + "\n" + cause).getBytes(StandardCharsets.UTF_8), 4);
  }
}
