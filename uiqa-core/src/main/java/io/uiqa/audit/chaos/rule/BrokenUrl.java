package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.config.Url;
import io.uiqa.model.step.Verb;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class BrokenUrl extends ChaosRule {

  private static final Pattern HOLE =
      Pattern.compile("(?<=[/=#])(undefined|null|\\[object[ +]Object])(?=$|[/?&#]|\\.html?\\b)");

  BrokenUrl() {
    super(
        "chaos/broken-url",
        Severity.MAJOR,
        "The app goes to a URL with `undefined`, `null` or `[object Object]` in the place of a"
            + " value.",
        "Offer the link only once its value is known, and put an id into the URL, not an"
            + " object.");
  }

  @Override
  public int precedence() {
    return 50;
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    Optional<String> hole = seen.after().url().flatMap(BrokenUrl::holeIn);
    boolean isNew =
        !seen.step().isEmpty() && seen.before().url().flatMap(BrokenUrl::holeIn).isEmpty();
    if (hole.isEmpty() || !isNew || seen.is(Verb.GO_TO) || isTopic(hole.get(), seen)) {
      return Stream.empty();
    }
    String shown = tailOf(seen.after().url().orElseThrow());
    // Other values in the query may be secrets, and differ from one time to the next.
    String bare = shown.replaceAll("=(?!undefined|null|\\[object)[^&#]*", "=");
    return Stream.of(
        failure(
                seen,
                bare.replaceAll("\\d+", "0"),
                "The app goes to %s %s.".formatted(bare, seen.when()))
            .showing(hole.get()));
  }

  /** A manual has a page about null, and its link says so. */
  private static boolean isTopic(String hole, StepEvidence seen) {
    return !hole.startsWith("[")
        && seen.pageStatus() < 400
        && seen.target()
            .filter(
                aimed ->
                    PageAtRest.wordsOf(aimed.control().label().toLowerCase(Locale.ROOT))
                        .contains(hole))
            .isPresent();
  }

  private static Optional<String> holeIn(Url url) {
    return HOLE.matcher(tailOf(url)).results().map(MatchResult::group).findFirst();
  }

  private static String tailOf(Url url) {
    return Url.decode(url.path() + url.query() + url.fragment());
  }
}
