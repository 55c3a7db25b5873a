package io.uiqa.maven;

import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.Filmstrip;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Results;
import io.uiqa.report.Captions;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.maven.doxia.sink.Sink;
import org.jspecify.annotations.Nullable;

/**
 * The pictures and filmstrips of the page in the Maven site. The sinks have no common way to size a
 * picture, hence raw HTML. It holds no text of the app: uiqa makes the names in {@code files} of
 * ids, hashes and numbers, and captions go to the sink as text.
 */
final class SitePictures {
  private static final String ROW = "<div style=\"display:flex;flex-wrap:wrap;gap:1em\">";
  private static final String PLAIN = "1px solid #ccc";
  private static final String MARKED = "3px solid #c4261b";

  private final Sink sink;
  private final SiteText out;
  private final String folder;
  private final Results results;
  private final Set<String> files;

  /**
   * Shows the pictures of these results.
   *
   * @param files those that exist in {@code folder}
   */
  SitePictures(Sink sink, String folder, Results results, Set<String> files) {
    this.sink = sink;
    this.out = new SiteText(sink);
    this.folder = folder;
    this.results = results;
    this.files = files;
  }

  /** Shows the first place that has anything to show. */
  void ofFinding(GroupedFinding finding) {
    finding.occurrences().stream()
        .filter(place -> exists(place.screenshot()) || results.filmOf(place).isPresent())
        .findFirst()
        .ifPresent(this::ofPlace);
  }

  void ofOperation(Filmstrip film) {
    strip(film, frame -> false);
  }

  private void ofPlace(Occurrence place) {
    Optional<Filmstrip> film = results.filmOf(place);
    if (film.isPresent()) {
      IntPredicate telling = frame -> film.get().tellsOf(place, frame);
      strip(film.get(), telling);
      if (IntStream.range(0, film.get().frames().size()).anyMatch(telling)) {
        return;
      }
    }
    sink.rawText(ROW);
    figure(place.screenshot(), "The fault", place.screenshotWidth());
    figure(place.goodScreenshot(), "No fault", place.goodScreenshotWidth());
    sink.rawText("</div>");
  }

  private void figure(@Nullable String file, String what, @Nullable Integer width) {
    if (exists(file)) {
      String caption = what + (width == null ? "" : " at " + width + " px");
      sink.rawText(
          "<figure style=\"margin:0 0 1em\">%s<figcaption>%s</figcaption></figure>"
              .formatted(image(file, caption, PLAIN), caption));
    }
  }

  private void strip(Filmstrip film, IntPredicate telling) {
    out.paragraph(
        "%s on %s, on a %s, %s."
            .formatted(
                film.operation(), film.page(), film.screen(), Captions.trigger(film.steps())));
    sink.rawText(ROW);
    for (int index = 0; index < film.frames().size(); index++) {
      frame(
          film.frames().get(index),
          film.screen().startsWith("desktop") ? 17 : 11,
          telling.test(index));
    }
    sink.rawText("</div>");
  }

  private void frame(Filmstrip.Frame frame, int ems, boolean telling) {
    String moment = frame.atMs() == Film.UNTIMED ? "" : " at " + Captions.moment(frame.atMs());
    sink.rawText("<figure style=\"margin:0 0 1em;max-width:100%;width:" + ems + "em\">");
    sink.rawText(image(frame.screenshot(), "The screen" + moment, telling ? MARKED : PLAIN));
    sink.rawText("<figcaption style=\"overflow-wrap:anywhere\"><b>");
    out.text(frame.label() + moment + (telling ? ": the fault." : "."));
    sink.rawText("</b> ");
    out.text(frame.note());
    sink.rawText("</figcaption></figure>");
  }

  private String image(@Nullable String file, String description, String border) {
    return exists(file)
        ? """
        <a href="%1$s"><img src="%1$s" alt="%2$s" loading="lazy" \
        style="box-sizing:border-box;max-width:100%%;max-height:28em;border:%3$s" /></a>\
        """
            .formatted(folder + "/" + file, description, border)
        : "";
  }

  private boolean exists(@Nullable String file) {
    return file != null && files.contains(file);
  }
}
