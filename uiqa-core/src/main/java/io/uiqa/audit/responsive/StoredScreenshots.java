package io.uiqa.audit.responsive;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.responsive.layout.Viewport;
import io.uiqa.audit.responsive.rule.VisualChange;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.finding.WidthRange;
import io.uiqa.model.map.Page;
import io.uiqa.model.step.Step;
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
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Compares full-page pictures with those that the team has accepted. */
final class StoredScreenshots {

  /** The largest picture that Chromium draws in one piece. */
  private static final int MOST_HEIGHT = 16_000;

  private final Path directory;
  private final Settings settings;

  private StoredScreenshots(Path directory, Settings settings) {
    this.directory = directory;
    this.settings = settings;
  }

  /** Empty unless they are turned on. */
  static Optional<StoredScreenshots> of(Settings settings, Path baseDirectory) {
    return settings
        .get(ResponsiveSettings.SCREENSHOT_DIRECTORY)
        .map(directory -> new StoredScreenshots(baseDirectory.resolve(directory), settings));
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
        + Grouping.idOf(VisualChange.RULE.id(), page)
        + "-"
        + width
        + ".png";
  }

  boolean has(String page) {
    return settings.get(ResponsiveSettings.SCREENSHOT_WIDTHS).stream()
        .anyMatch(width -> Files.exists(directory.resolve(fileName(page, width))));
  }

  List<Sighting> compare(PageExaminer examiner, Consumer<String> notChecked) {
    ResizedPage page = examiner.page();
    List<Sighting> sightings = new ArrayList<>();
    for (int width : settings.get(ResponsiveSettings.SCREENSHOT_WIDTHS)) {
      Viewport viewport = page.load(ScreenPlan.window(width)).viewport();
      int height = viewport.height() + viewport.spareY();
      if (height > MOST_HEIGHT) {
        notChecked.accept("Only the top %d px are in its stored screenshot".formatted(MOST_HEIGHT));
      }
      page.run("maskAll", settings.get(ResponsiveSettings.SCREENSHOT_MASKS));
      byte[] now = page.session().screenshot(0, 0, width, Math.min(height, MOST_HEIGHT), true);
      Path file = directory.resolve(fileName(examiner.findings().page().path(), width));
      try {
        if (!Files.exists(file) || settings.get(ResponsiveSettings.UPDATE_SCREENSHOTS)) {
          store(file, now);
          notChecked.accept("Its screenshot at %d px was stored, not compared".formatted(width));
        } else {
          change(examiner.findings(), width, Files.readAllBytes(file), now)
              .ifPresent(sightings::add);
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

  private Optional<Sighting> change(PageFindings findings, int width, byte[] stored, byte[] now) {
    if (Arrays.equals(stored, now)) {
      return Optional.empty();
    }
    Pixels before = Pixels.of(stored);
    Pixels after = Pixels.of(now);
    Page page = findings.page();
    List<Step> steps =
        Stream.concat(page.way().stream(), Stream.of(Display.stepTo(ScreenPlan.window(width))))
            .toList();
    Occurrence place =
        Occurrence.on(page.path()).when(List.of(new WidthRange(width, width)), List.of(), steps);
    return findings
        .judge(
            new VisualChange.Difference(
                width,
                after.shareDifferentFrom(before),
                settings.get(ResponsiveSettings.SCREENSHOT_TOLERANCE)))
        .stream()
        .findFirst()
        .map(
            fault ->
                new Sighting(
                    fault.rule().id(),
                    fault.severity(),
                    page.path(),
                    fault.message(),
                    fault.rule().fix(),
                    place,
                    new Picture(after.differenceFrom(before), width),
                    new Picture(stored, width)));
  }
}
