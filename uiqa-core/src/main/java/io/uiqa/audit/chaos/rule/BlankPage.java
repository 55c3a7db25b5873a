package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.ScriptError;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

final class BlankPage implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/blank-page",
          Severity.CRITICAL,
          "The page goes empty, or turns into an error screen, and stays so.",
          "Fix what is thrown in the last step, and contain errors in the part of the page that has"
              + " them.");

  /** The screens of React Router, Next.js, Nuxt, Remix, Gatsby and the usual hand-written ones. */
  private static final Pattern ERROR_SCREEN =
      Pattern.compile(
          "(?i)something (has )?(went|gone) wrong|application error|unexpected error|an error (has"
              + " )?occurred|client-side exception|\\b(Type|Reference|Range)Error\\b|Cannot read"
              + " properties");

  private static final Pattern BUG =
      Pattern.compile("\\b(Type|Reference|Range|Syntax|URI)Error\\b");

  private static final int LONGEST_SCREEN = 600;
  private static final int MOST_CONTROLS = 2;

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    View after = scene.after();
    boolean wasShown =
        !scene.moves().isEmpty()
            && !scene.first().empty()
            && scene.detail(Detail.Breakdown.class).isEmpty();
    // The browser's own pages, files and the server's refusals are no fault of the page's scripts.
    boolean isPage = after.isHtml() && after.url().isPresent() && scene.pageStatus() < 400;
    if (!wasShown || !isPage || scene.waiting() || scene.noise().hindered()) {
      return List.of();
    }
    String thrown =
        errors(scene).findFirst().map(error -> " It throws " + Errors.quote(error)).orElse("");
    if (after.empty()) {
      return List.of(
          Failure.of(
              RULE, scene, scene.origin(), "The page goes blank " + scene.when() + "." + thrown));
    }
    return errorScreen(scene)
        .filter(line -> !scene.before().lines().contains(line) && hasCollapsed(scene))
        .map(
            line ->
                Failure.of(
                        RULE,
                        scene,
                        scene.origin(),
                        "The page turns into an error screen " + scene.when() + "." + thrown)
                    .showing(line))
        .stream()
        .toList();
  }

  private static Stream<ScriptError> errors(Scene scene) {
    return Stream.concat(
        scene.noise().exceptions().stream(), scene.noise().consoleErrors().stream());
  }

  /** The telling line of a page that has little more to say than that a script failed. */
  static Optional<String> errorScreen(Scene scene) {
    View after = scene.after();
    if (after.controls().size() > MOST_CONTROLS || errors(scene).findAny().isEmpty()) {
      return Optional.empty();
    }
    // In another language, it takes a programming error to tell such a screen from a short page.
    boolean isBug =
        after.text().length() < LONGEST_SCREEN
            && !scene.hasLeft()
            && errors(scene).anyMatch(error -> BUG.matcher(error.message()).find());
    return after.lines().stream()
        .limit(5)
        .filter(line -> ERROR_SCREEN.matcher(line).find())
        .findFirst()
        .or(() -> after.lines().stream().findFirst().filter(line -> isBug))
        .map(line -> StringUtils.abbreviate(line, 200));
  }

  /** Whether next to nothing is left of what the page showed. */
  private static boolean hasCollapsed(Scene scene) {
    Set<String> before = scene.before().lines();
    long kept = before.stream().filter(scene.after().lines()::contains).count();
    return kept * 4 <= before.size();
  }
}
