package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.audit.chaos.rule.Failure;
import io.uiqa.config.FieldValue;
import io.uiqa.config.Parameters;
import io.uiqa.model.finding.Film;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Takes a picture after each move of a replay, and notes what was entered. */
final class Filming implements Witness {
  private static final int MOST_SHOTS = 8;

  private final Stage stage;
  private final Player player;
  private final List<Step> steps = new ArrayList<>();
  private final List<Film.Shot> shots = new ArrayList<>();
  private final List<Step> made = new ArrayList<>();
  private List<Eyes.Entry> entriesBefore = List.of();
  private Optional<String> breakdown = Optional.empty();

  Filming(Stage stage, Player player) {
    this.stage = stage;
    this.player = player;
  }

  @Override
  public void expects(Step move) {
    entriesBefore = entries(move);
  }

  @Override
  public void saw(Scene scene) {
    breakdown = scene.detail(Detail.Breakdown.class).map(Detail.Breakdown::reason);
    scene
        .move()
        .ifPresent(
            move -> {
              made.add(move);
              steps.add(move.entering(entered(move)));
            });
    String label = scene.moves().isEmpty() ? "Start" : "Step " + scene.moves().size();
    String note = scene.move().map(move -> StringUtils.capitalize(move.toString())).orElse("");
    quietly(eyes -> List.of(eyes.picture()))
        .forEach(picture -> shots.add(new Film.Shot(label, Film.UNTIMED, note, picture)));
    if (shots.size() > MOST_SHOTS) {
      shots.remove(1);
    }
  }

  /** What the user has given in {@code values} may be a secret. */
  private List<Step> entered(Step move) {
    Set<String> given =
        stage.get(Parameters.VALUES).stream().map(FieldValue::text).collect(Collectors.toSet());
    return entries(move).stream()
        .filter(entry -> !entriesBefore.contains(entry))
        .map(
            entry ->
                new Step(
                    "fill",
                    entry.selector(),
                    entry.label(),
                    given.contains(entry.value()) ? "" : entry.value(),
                    List.of()))
        .toList();
  }

  private List<Eyes.Entry> entries(Step move) {
    return move.verb() == Verb.FILL || move.verb() == Verb.FILL_FORM
        ? quietly(eyes -> eyes.entriesOf(eyes.locate(move)))
        : List.of();
  }

  /** A page that has hung or died shows nothing more, and the next move tells of that. */
  private <T> List<T> quietly(Function<Eyes, List<T>> look) {
    try {
      return player.shown().equals(View.NONE) ? List.of() : look.apply(player.eyes());
    } catch (PageTrouble trouble) {
      return List.of();
    }
  }

  /** Why not all of the moves were made. */
  Optional<String> obstacle(List<Step> moves) {
    int step = 0;
    while (step < made.size() && made.get(step).equals(moves.get(step))) {
      step++;
    }
    if (step == moves.size()) {
      return Optional.empty();
    }
    return Optional.of(
        breakdown.orElse("Step %d, %s, is not possible".formatted(step + 1, moves.get(step))));
  }

  Case caseOf(Course course, Failure failure) {
    return new Case(course, failure, List.copyOf(steps), List.copyOf(shots));
  }
}
