package io.uiqa.model.finding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The films of one audit, with each picture named after its content so that it is saved once. */
final class Reel {
  private final List<Film> films;
  private final List<Filmstrip> strips = new ArrayList<>();
  private final Map<String, Picture> evidence = new LinkedHashMap<>();

  Reel(List<Film> films) {
    this.films = films;
    for (Film film : films) {
      List<Filmstrip.Frame> frames = new ArrayList<>();
      for (Film.Shot shot : film.shots()) {
        String file = shot.picture().sharedFile();
        evidence.putIfAbsent(file, shot.picture());
        frames.add(new Filmstrip.Frame(shot.label(), shot.atMs(), shot.note(), file));
      }
      strips.add(
          new Filmstrip(
              film.page(), film.operation(), film.screen(), film.steps(), List.copyOf(frames)));
    }
  }

  List<Filmstrip> strips() {
    return List.copyOf(strips);
  }

  Map<String, Picture> evidence() {
    return evidence;
  }

  /** The sighting's place with its telling frame, if its picture is a shot of its own film. */
  Optional<Occurrence> framed(Sighting sighting) {
    Occurrence place = sighting.occurrence();
    Picture picture = sighting.picture();
    for (int film = 0; picture != null && film < films.size(); film++) {
      if (strips.get(film).shows(place)) {
        // Pictures are equal by identity. Content would not do: that "Pending" looks just like
        // "Before" is often the finding.
        int index =
            films.get(film).shots().stream().map(Film.Shot::picture).toList().lastIndexOf(picture);
        if (index >= 0) {
          String file = strips.get(film).frames().get(index).screenshot();
          return Optional.of(place.withScreenshot(file, picture.viewportWidth()).inFrame(index));
        }
      }
    }
    return Optional.empty();
  }
}
