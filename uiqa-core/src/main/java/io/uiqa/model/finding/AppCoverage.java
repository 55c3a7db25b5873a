package io.uiqa.model.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.uiqa.config.Log;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** How much of what the app is known to have a run has audited. */
public record AppCoverage(Share views, Share forms, Share operations) {
  /** That of a run in which no audit got to the app. */
  public static final AppCoverage NONE = new AppCoverage(Share.NONE, Share.NONE, Share.NONE);

  /**
   * One kind of subject.
   *
   * @param covered the names of those that an audit has judged
   * @param missed the names of the others
   */
  public record Share(
      int known,
      int audited,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> covered,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> missed) {
    public static final Share NONE = of(List.of(), List.of());

    /** A name that is among both is covered. */
    public static Share of(Collection<String> covered, Collection<String> others) {
      List<String> judged = covered.stream().distinct().sorted().toList();
      List<String> rest =
          others.stream().filter(name -> !covered.contains(name)).distinct().sorted().toList();
      return new Share(judged.size() + rest.size(), judged.size(), judged, rest);
    }

    Share and(Share other) {
      return of(
          Stream.concat(covered.stream(), other.covered.stream()).toList(),
          Stream.concat(missed.stream(), other.missed.stream()).toList());
    }
  }

  /** That of two goals, which may have audited the same subjects or different ones. */
  public AppCoverage and(AppCoverage other) {
    return new AppCoverage(
        views.and(other.views), forms.and(other.forms), operations.and(other.operations));
  }

  /** Such as "12 of 31 known views and 2 of 9 forms". A kind of which none is known is left out. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    describe(views, "view", parts);
    describe(forms, "form", parts);
    describe(operations, "operation", parts);
    if (parts.isEmpty()) {
      return "no part of the app";
    }
    String last = parts.remove(parts.size() - 1);
    return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
  }

  private static void describe(Share share, String noun, List<String> parts) {
    if (share.known > 0) {
      parts.add(
          share.audited
              + " of "
              + Log.count(share.known, parts.isEmpty() ? "known " + noun : noun));
    }
  }
}
