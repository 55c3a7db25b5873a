package io.uiqa.run;

import static io.uiqa.testing.Filmed.film;
import static io.uiqa.testing.Filmed.sighting;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.finding.Baseline;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.Filmstrip;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.Sighting;
import io.uiqa.report.OutputDirectory;
import io.uiqa.testing.Filmed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerTest {
  private static final Gate OPEN = new Gate(Optional.empty(), List.of(), Map.of(), List.of());

  private final Film products = film("GET /products", "desktop", 1);
  private final Film offers = film("GET /offers", "desktop", 2);

  @TempDir Path folder;

  @Test
  void equalPicturesAreSavedOnceAndAFindingStillNamesItsOwnFrame() {
    Results results = goal(List.of(products, offers), sighting("loading/stuck", products, 1));

    Occurrence place = results.findings().get(0).occurrences().get(0);
    assertThat(place.frame()).isOne();
    assertThat(place.screenshot())
        .isEqualTo(results.operations().get(0).frames().get(0).screenshot());
    assertThat(folder.resolve("evidence").toFile().list()).hasSize(3);
    assertThat(new OutputDirectory(folder).read()).contains(results);
  }

  @Test
  void theFilmsOfSeveralGoalsAddUpAndOutlastAGoalThatFilmsNothing() {
    goal(List.of(products), sighting("loading/stuck", products, 2));
    goal(List.of(offers, products), sighting("loading/stuck", offers, 2));
    Results results = goal(List.of());

    assertThat(results.operations())
        .extracting(Filmstrip::operation)
        .containsExactly("GET /products", "GET /offers");
    List<Occurrence> places = results.findings().get(0).occurrences();
    assertThat(places)
        .extracting(Occurrence::operation)
        .containsExactly("GET /products", "GET /offers");
    assertThat(places).allMatch(place -> results.filmOf(place).orElseThrow().tellsOf(place, 2));
    assertThat(folder.resolve(places.get(0).screenshot())).hasBinaryContent(new byte[] {1});
    assertThat(folder.resolve(places.get(1).screenshot())).hasBinaryContent(new byte[] {2});
    assertThat(new OutputDirectory(folder).evidence(results)).hasSize(3);
  }

  @Test
  void aFindingInASecondFilmOfAnOperationKeepsItsPictureAndMarksNoFrameOfTheFirst() {
    Film again = film("GET /products", "desktop", 9);
    goal(List.of(products));
    Results results = goal(List.of(again), sighting("loading/stuck", again, 2));

    Occurrence place = results.findings().get(0).occurrences().get(0);
    assertThat(results.operations()).singleElement().matches(film -> !film.tellsOf(place, 2));
    assertThat(folder.resolve(place.screenshot())).hasBinaryContent(new byte[] {9});
  }

  @Test
  void aFindingNeverGetsTheFilmThatAnotherAuditMadeOfTheSameSteps() {
    Results results =
        goal(
            List.of(products),
            sighting("chaos/server-error", film("GET /products", "desktop", 9), 2),
            sighting("loading/stuck", products, 2));

    assertThat(results.findings())
        .hasSize(2)
        .filteredOn(finding -> results.filmOf(finding.occurrences().get(0)).isPresent())
        .isEqualTo(results.newFindingsIn(results.operations().get(0)))
        .singleElement()
        .matches(finding -> finding.audit().equals("loading"));
  }

  @Test
  void theFramesOfAnEarlierBuildAreRemoved() throws IOException {
    goal(List.of(products));
    Files.delete(new OutputDirectory(folder).findings());
    Files.writeString(folder.resolve("evidence/frame-mine.png"), "mine");

    goal(List.of());

    assertThat(folder.resolve("evidence").toFile().list()).containsExactly("frame-mine.png");
  }

  /** Adds to what is saved, as an audit goal does. */
  private Results goal(List<Film> films, Sighting... sightings) {
    OutputDirectory output = new OutputDirectory(folder);
    Ledger ledger = new Ledger();
    output.read().ifPresent(ledger::add);
    Grouping found = Grouping.of(List.of(sightings), films, page -> "mvn verify");
    ledger.add(found);
    ledger.add(Filmed.audit(found));
    Results results = ledger.judgedBy(OPEN, Baseline.EMPTY, 1, "build");
    output.write(results, ledger.evidence(), List.of());
    return results;
  }
}
