package io.uiqa.model.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One error message of the app, however many failures and pages bring it up.
 *
 * @param kind how it shows, such as {@code toast}
 * @param grade null when its wording is not graded
 * @param note why it is not graded, or that the user has approved it
 * @param screenshot relative to the output directory
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CatalogueEntry(
    String id,
    String text,
    String kind,
    String language,
    @Nullable String grade,
    @Nullable String note,
    List<Score> scores,
    List<Trigger> triggers,
    @Nullable String screenshot) {

  /**
   * How it did in one dimension.
   *
   * @param points from 0 to 10, or null when not graded
   * @param reasons one for each loss of points
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Score(String dimension, @Nullable Integer points, List<String> reasons) {}

  /**
   * One way to bring it up.
   *
   * @param action what the user does
   * @param provocations what goes wrong then
   * @param response the status and the start of the body, under the first of the provocations
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Trigger(
      String page,
      String action,
      List<String> provocations,
      @Nullable String operation,
      @Nullable String selector,
      @Nullable String locale,
      @Nullable String response) {}

  /** With the triggers of another sighting of the same message. */
  public CatalogueEntry and(CatalogueEntry other) {
    List<Trigger> all =
        Stream.concat(triggers.stream(), other.triggers.stream()).distinct().toList();
    return new CatalogueEntry(id, text, kind, language, grade, note, scores, all, screenshot);
  }
}
