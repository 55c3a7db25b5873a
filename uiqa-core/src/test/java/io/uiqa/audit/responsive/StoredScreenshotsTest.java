package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.Severity;
import io.uiqa.api.UiqaException;
import io.uiqa.audit.Observations;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Sighting;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredScreenshotsTest {
  private static final String PAGE = "/sign.html";

  @TempDir Path site;
  @TempDir Path stored;

  private void paint(String colour) throws IOException {
    Files.writeString(
        site.resolve("sign.html"),
        """
        <!doctype html><meta name="viewport" content="width=device-width"><title>Sign</title>
        <body style="margin:0"><div style="height:1000px">Open</div>
        <div class="sign" style="width:200px;height:200px;background:%s"></div>
        """
            .formatted(colour));
  }

  private AuditRun open(String... more) {
    Stream<String> usual =
        Stream.of(
            "responsive.screenshotDirectory=" + stored,
            "responsive.screenshotWidths=400",
            "responsive.minWidth=400",
            "responsive.maxWidth=400",
            "responsive.devices=none");
    return new AuditRun(
        site,
        List.of(PAGE),
        List.of(),
        Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  private Path file() {
    return stored.resolve(StoredScreenshots.fileName(PAGE, 400));
  }

  @Test
  void aPictureIsStoredThenComparedAndAChangeShowsUntilItIsAccepted() throws IOException {
    paint("green");
    try (AuditRun run = open()) {
      Observations first = run.audit();
      assertThat(first.sightings()).isEmpty();
      assertThat(first.notChecked())
          .containsExactly(
              new NotChecked(PAGE, "Its screenshot at 400 px was stored, not compared"));
      byte[] original = Files.readAllBytes(file());

      Observations unchanged = run.audit();
      assertThat(unchanged.sightings()).isEmpty();
      assertThat(unchanged.notChecked()).isEmpty();

      paint("darkblue");
      List<Sighting> changes = run.audit().sightings();
      assertThat(changes).extracting(Sighting::rule).containsExactly("responsive/visual-change");
      assertThat(changes.get(0).severity()).isEqualTo(Severity.MAJOR);
      assertThat(changes.get(0).message()).startsWith("8.33%");
      BufferedImage difference =
          ImageIO.read(
              new ByteArrayInputStream(Objects.requireNonNull(changes.get(0).picture()).png()));
      assertThat(difference.getRGB(100, 1100)).isEqualTo(0xffe11d48);
      assertThat(difference.getRGB(300, 1100)).isEqualTo(0xffffffff);
      assertThat(file()).hasBinaryContent(original);
    }
    try (AuditRun run = open("responsive.updateScreenshots=true")) {
      assertThat(run.audit().sightings()).isEmpty();
    }
    try (AuditRun run = open()) {
      Observations accepted = run.audit();
      assertThat(accepted.sightings()).isEmpty();
      assertThat(accepted.notChecked()).isEmpty();
    }
    assertThat(stored.toFile().list()).containsExactly(file().getFileName().toString());
  }

  @Test
  void aChangeUnderAMaskIsNone() throws IOException {
    paint("green");
    try (AuditRun run = open("responsive.screenshotMasks=.sign")) {
      run.audit();
      paint("darkblue");
      Observations seen = run.audit();
      assertThat(seen.sightings()).isEmpty();
      assertThat(seen.notChecked()).isEmpty();
    }
  }

  @Test
  void aDamagedFileIsNamedWithItsCureAndLeftAsItIs() throws IOException {
    paint("green");
    Files.writeString(file(), "half a merge");
    try (AuditRun run = open()) {
      assertThatThrownBy(run::audit)
          .isInstanceOf(UiqaException.class)
          .hasMessageContainingAll(file().toString(), "not a PNG", "updateScreenshots=true");
    }
    assertThat(file()).hasContent("half a merge");
  }

  @ParameterizedTest
  @CsvSource({
    "/, home-bc1b4679-375.png",
    "/Orders/17?tab=a, orders-17-tab-a-cade2f19-375.png",
    "/../a b, a-b-a139f548-375.png"
  })
  void fileNamesNeverChangeSinceTeamsCommitThem(String page, String name) {
    assertThat(StoredScreenshots.fileName(page, 375)).isEqualTo(name);
  }

  @Test
  void pathsThatReadAlikeOrAreVeryLongGetFilesOfTheirOwn() {
    assertThat(
            Stream.of("/a/b", "/a-b", "/A/b", "/" + "a".repeat(400), "/" + "a".repeat(401))
                .map(page -> StoredScreenshots.fileName(page, 375)))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.length() <= 100);
  }
}
