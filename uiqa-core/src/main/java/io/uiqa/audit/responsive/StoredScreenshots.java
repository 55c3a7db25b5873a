package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import io.uiqa.api.UiqaException;
import io.uiqa.audit.responsive.layout.Viewport;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.finding.WidthRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Compares full-page pictures with those that the team has accepted. */
final class StoredScreenshots {
  static final RuleDescription RULE =
      new RuleDescription(
          "responsive/visual-change",
          Severity.MAJOR,
          "A full-page picture differs from the one stored in screenshotDirectory by more than the"
              + " tolerance. The evidence shows the difference in red.",
          "Undo the change, or accept it with -Duiqa.responsive.updateScreenshots=true and commit"
              + " the new pictures.");

  /** The largest picture that Chromium draws in one piece. */
  private static final int MOST_HEIGHT = 16_000;

  private final Path directory;
  private final Settings settings;

  StoredScreenshots(Path directory, Settings settings) {
    this.directory = directory;
    this.settings = settings;
  }

  /**
   * Teams commit these files, so this recipe must never change. The hash tells apart paths that
   * read alike.
   */
  static String fileName(String page, int width) {
    String readable =
        StringUtils.strip(page.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"), "-");
    return StringUtils.left(StringUtils.defaultIfEmpty(readable, "home"), 80)
        + "-"
        + Grouping.idOf(RULE.id(), page)
        + "-"
        + width
        + ".png";
  }

  boolean has(String page) {
    return settings.get(ResponsiveSettings.SCREENSHOT_WIDTHS).stream()
        .anyMatch(width -> Files.exists(directory.resolve(fileName(page, width))));
  }

  List<Sighting> compare(Stage stage, Consumer<String> notChecked) {
    String page = stage.page().path();
    List<Sighting> sightings = new ArrayList<>();
    for (int width : settings.get(ResponsiveSettings.SCREENSHOT_WIDTHS)) {
      Viewport viewport = stage.load(Coverage.window(width)).viewport();
      int height = viewport.height() + viewport.spareY();
      if (height > MOST_HEIGHT) {
        notChecked.accept("Only the top %d px are in its stored screenshot".formatted(MOST_HEIGHT));
      }
      stage.run("maskAll", settings.get(ResponsiveSettings.SCREENSHOT_MASKS));
      byte[] now = stage.tab().screenshot(0, 0, width, Math.min(height, MOST_HEIGHT), true);
      Path file = directory.resolve(fileName(page, width));
      try {
        if (!Files.exists(file) || settings.get(ResponsiveSettings.UPDATE_SCREENSHOTS)) {
          store(file, now);
          notChecked.accept("Its screenshot at %d px was stored, not compared".formatted(width));
        } else {
          change(page, width, Files.readAllBytes(file), now).ifPresent(sightings::add);
        }
      } catch (IOException | UncheckedIOException e) {
        throw new UiqaException(
            "The stored screenshot %s cannot be used: %s. Restore it, or replace it with -Duiqa.responsive.updateScreenshots=true."
                .formatted(file, e.getMessage()),
            e);
      }
    }
    return sightings;
  }

  private void store(Path file, byte[] png) throws IOException {
    Path draft = Files.createDirectories(directory).resolve(file.getFileName() + ".new");
    Files.move(
        Files.write(draft, png),
        file,
        StandardCopyOption.REPLACE_EXISTING,
        StandardCopyOption.ATOMIC_MOVE);
  }

  private Optional<Sighting> change(String page, int width, byte[] stored, byte[] now) {
    if (Arrays.equals(stored, now)) {
      return Optional.empty();
    }
    Pixels before = Pixels.of(stored);
    Pixels after = Pixels.of(now);
    double share = after.shareDifferentFrom(before);
    if (share <= settings.get(ResponsiveSettings.SCREENSHOT_TOLERANCE)) {
      return Optional.empty();
    }
    String message =
        String.format(
            Locale.ROOT,
            "%.2f%% of the page's pixels differ from its stored screenshot at %d px.",
            100 * share,
            width);
    Occurrence place =
        Occurrence.on(page).when(List.of(new WidthRange(width, width)), List.of(), List.of());
    return Optional.of(
        new Sighting(
            RULE.id(),
            RULE.severity(),
            page,
            message,
            RULE.fix(),
            place,
            new Picture(after.differenceFrom(before), width),
            new Picture(stored, width)));
  }
}
