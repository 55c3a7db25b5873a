package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.config.Url;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

final class BrokenUrl implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/broken-url",
          Severity.MAJOR,
          "The app goes to a URL with `undefined`, `null` or `[object Object]` in the place of a"
              + " value.",
          "Offer the link only once its value is known, and put an id into the URL, not an"
              + " object.");

  private static final Pattern HOLE =
      Pattern.compile("(?<=[/=#])(undefined|null|\\[object[ +]Object])(?=$|[/?&#]|\\.html?\\b)");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    Optional<String> hole = scene.after().url().flatMap(BrokenUrl::holeIn);
    boolean isNew =
        !scene.moves().isEmpty() && scene.before().url().flatMap(BrokenUrl::holeIn).isEmpty();
    if (hole.isEmpty() || !isNew || scene.is(Verb.GO_TO) || isTopic(hole.get(), scene)) {
      return List.of();
    }
    String shown = tailOf(scene.after().url().orElseThrow());
    // Other values in the query may be secrets, and differ from one time to the next.
    String bare = shown.replaceAll("=(?!undefined|null|\\[object)[^&#]*", "=");
    return List.of(
        Failure.of(
                RULE,
                scene,
                bare.replaceAll("\\d+", "0"),
                "The app goes to %s %s.".formatted(bare, scene.when()))
            .showing(hole.get()));
  }

  /** A manual has a page about null, and its link says so. */
  private static boolean isTopic(String hole, Scene scene) {
    return !hole.startsWith("[")
        && scene.pageStatus() < 400
        && scene
            .target()
            .filter(
                aimed ->
                    View.wordsOf(aimed.control().label().toLowerCase(Locale.ROOT)).contains(hole))
            .isPresent();
  }

  private static Optional<String> holeIn(Url url) {
    return HOLE.matcher(tailOf(url)).results().map(MatchResult::group).findFirst();
  }

  private static String tailOf(Url url) {
    return Url.decode(url.path() + url.query() + url.fragment());
  }
}
