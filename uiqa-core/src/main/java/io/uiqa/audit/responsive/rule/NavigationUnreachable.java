package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.config.Log;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.StepResult;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Links that a wide layout offers cannot be reached in a narrower one. */
public final class NavigationUnreachable implements ResponsiveRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/navigation-unreachable",
          Severity.MAJOR,
          "Links that are offered at one width cannot be reached at another: there is no toggle,"
              + " the toggle does not open or close the menu, or the menu opens off screen.",
          "Show a working menu button at exactly the widths at which the links are hidden, and keep"
              + " the open menu on screen.");

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public Stream<LayoutFault> judge(LayoutEvidence evidence) {
    if (!(evidence instanceof NavigationTrial trial) || unusable(trial).isPresent()) {
      return Stream.empty();
    }
    Stream<LayoutFault> stuck =
        effectsOf(trial)
            .filter(NavigationTrial.Effect::stuck)
            .flatMap(
                effect ->
                    hidden(trial)
                        .filter(menu -> opener(menu, trial).equals(Optional.of(effect)))
                        .limit(1))
            .map(
                menu ->
                    LayoutFault.of(
                        RULE,
                        menu.lineage(),
                        "The menu of {subject} opens, but neither its button nor anything else"
                            + " closes it,"));
    return hasStandIn(trial)
        ? stuck
        : Stream.concat(stuck, lost(trial).map(menu -> faultOf(menu, trial)));
  }

  /** Whether another toggle is worth trying. */
  public static boolean isOpen(NavigationTrial trial) {
    return unusable(trial).isEmpty() && lost(trial).findAny().isPresent();
  }

  /** Why the trial cannot decide. */
  public static Optional<String> doubt(NavigationTrial trial) {
    if (isOpen(trial) && hasStandIn(trial)) {
      return Optional.of(
          "A list or a link seems to stand in for the navigation at %d px, and was not followed"
              .formatted(trial.closed().screen().width()));
    }
    return unusable(trial)
        .map(
            click ->
                "The control \"%s\" may open the navigation, but could not be used"
                    .formatted(click.label()));
  }

  private static Optional<NavigationTrial.Click> unusable(NavigationTrial trial) {
    return trial.clicks().stream()
        .filter(
            click ->
                click.meant() && click.effect().isEmpty() && click.result() != StepResult.COVERED)
        .findFirst();
  }

  private static Stream<NavigationTrial.Effect> effectsOf(NavigationTrial trial) {
    return trial.clicks().stream().flatMap(click -> click.effect().stream());
  }

  /**
   * The menus with links that are missing, and not merely lost to a clip that is a finding already.
   */
  private static Stream<Menu> hidden(NavigationTrial trial) {
    Layout layout = trial.closed();
    List<Box> clips = trial.cutOff().stream().flatMap(key -> layout.box(key).stream()).toList();
    Predicate<Box> isCutOff =
        link -> clips.stream().anyMatch(clip -> clip.encloses(link) || link.encloses(clip));
    return trial.menus().stream()
        .filter(
            menu ->
                menu.missingFrom(layout).stream()
                    .anyMatch(key -> layout.box(key).filter(isCutOff).isEmpty()));
  }

  private static Stream<Menu> lost(NavigationTrial trial) {
    return hidden(trial).filter(menu -> opener(menu, trial).isEmpty());
  }

  /** The first effect that brings a menu back. */
  private static Optional<NavigationTrial.Effect> opener(Menu menu, NavigationTrial trial) {
    return trial.clicks().stream()
        .flatMap(
            click ->
                click.effect().filter(effect -> bringsBack(menu, effect, click.meant())).stream())
        .findFirst();
  }

  /** The narrow layout's own menu may build its submenus only as they open. */
  private static boolean bringsBack(Menu menu, NavigationTrial.Effect effect, boolean meant) {
    Set<Integer> missing = menu.missingFrom(effect.layout());
    return missing.isEmpty()
        || (effect.submenus()
            && (meant
                || missing.size() < menu.links().size()
                || missing.stream().map(menu.links()::get).anyMatch(effect.waiting()::contains)));
  }

  private static LayoutFault faultOf(Menu menu, NavigationTrial trial) {
    String why =
        trial.clicks().stream()
            .flatMap(
                click ->
                    click
                        .effect()
                        .flatMap(effect -> failureOf(menu, trial.closed(), effect, click.meant()))
                        .stream())
            .reduce("no control brings them back", (earlier, later) -> later);
    int count = menu.missingFrom(trial.closed()).size();
    String message =
        "%s of {subject} cannot be reached, and %s,"
            .formatted(Log.count(count, "link"), count == 1 ? why.replace("them", "it") : why);
    return LayoutFault.of(RULE, menu.lineage(), message).sized(count);
  }

  private static Optional<String> failureOf(
      Menu menu, Layout closed, NavigationTrial.Effect effect, boolean meant) {
    if (menu.missingFrom(effect.layout()).stream()
        .anyMatch(
            key -> isOffScreen(effect.layout(), key) && (meant || !isOffScreen(closed, key)))) {
      return Optional.of("the menu stays off screen when its button is used");
    }
    return Optional.of(
            effect.reveals()
                ? "the menu that opens does not have them"
                : "the menu button opens nothing")
        .filter(why -> meant);
  }

  private static boolean isOffScreen(Layout layout, int key) {
    return layout
        .box(key)
        .filter(
            box ->
                box.isPainted()
                    && box.rect().measures(2)
                    && !box.rect().intersect(layout.viewport().fixedReach()).measures(2))
        .isPresent();
  }

  /** A drop-down list or a lone link that only the narrow layout has, near the top. */
  private static boolean hasStandIn(NavigationTrial trial) {
    return trial.closed().boxes().stream()
        .anyMatch(
            box ->
                box.is(Trait.CONTROL)
                    && box.isShown()
                    && box.rect().top() < 200
                    && !trial.familiar().contains(box.key()));
  }
}
