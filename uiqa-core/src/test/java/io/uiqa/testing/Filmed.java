package io.uiqa.testing;

import io.uiqa.api.Severity;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.step.Step;
import java.util.List;

/** Made-up films, and what an audit might see in them. */
public final class Filmed {
  private Filmed() {}

  /** A film whose first two shots look alike. {@code last} is the content of the third. */
  public static Film film(String operation, String screen, int last, Step... steps) {
    return new Film(
        "/catalogue",
        operation,
        screen,
        List.of(steps),
        List.of(
            new Film.Shot("Before", 0, "", picture(0)),
            new Film.Shot("Pending", 350, "Nothing changes", picture(0)),
            new Film.Shot("Done", 1240, "", picture(last))));
  }

  public static Sighting sighting(String rule, Film film, int shot) {
    List<String> screens = film.screen().equals("phone") ? List.of("phone") : List.of();
    Occurrence place =
        Occurrence.on(film.page()).during(film.operation()).when(List.of(), screens, film.steps());
    return new Sighting(
        rule,
        Severity.MAJOR,
        "cause",
        "Bad.",
        "Mend.",
        place,
        film.shots().get(shot).picture(),
        null);
  }

  public static AuditResult audit(Grouping found) {
    List<String> subjects =
        found.operations().stream()
            .map(film -> film.operation() + " on " + film.page())
            .distinct()
            .toList();
    return new AuditResult(
        "loading",
        AuditResult.Status.COMPLETED,
        2500,
        subjects.size(),
        subjects,
        List.of(),
        null,
        found.operations());
  }

  private static Picture picture(int content) {
    return new Picture(new byte[] {(byte) content}, 1280);
  }
}
