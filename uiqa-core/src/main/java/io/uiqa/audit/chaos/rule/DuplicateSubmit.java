package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.evidence.Noise.Call;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.config.Url;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Idempotency;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

final class DuplicateSubmit implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/duplicate-submit",
          Severity.CRITICAL,
          "Clicking twice on a slow network writes one intent twice. Minor for a sign-in, and for a"
              + " classic form post unless the record shows twice. Not for queries sent by POST,"
              + " idempotent methods, a repeated idempotency key, a second request that the server"
              + " refuses, or a control that is meant to repeat.",
          "Disable the control until the answer has come, and send an idempotency key that the"
              + " server checks.");

  /** Labels that commit to something, even on a button that stays. */
  private static final Pattern COMMITS =
      Pattern.compile(
          "(?i)^(pay|buy|purchase|(place|confirm|submit|complete) (\\w+ )?order|order now|check"
              + " ?out|book|donate|transfer|send)\\b");

  private static final int SHORTEST_VALUE = 4;

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    if (scene.move().filter(move -> move.verb().clicksInARow()).isEmpty()
        || scene.target().isEmpty()
        || purposeOf(scene) == Purpose.SEARCH) {
      return List.of();
    }
    boolean signsIn = purposeOf(scene) == Purpose.SIGN_IN;
    return posts(scene)
        .filter(
            call -> signsIn || (call.status() >= 200 && call.status() < 400) || call.navigates())
        .collect(Collectors.groupingBy(Writes::intentOf, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(
            same ->
                same.size() > 1 && same.get(0).status() < (signsIn ? 600 : 400) && !sharesKey(same))
        .limit(1)
        .map(same -> failure(scene, same.get(0), same.size()))
        .toList();
  }

  private static Failure failure(Scene scene, Call call, int times) {
    boolean mild = call.navigates() || purposeOf(scene) == Purpose.SIGN_IN;
    String message =
        "%s on a slow network sends %s %s."
            .formatted(
                StringUtils.capitalize(scene.move().orElseThrow().toString()),
                call.name(),
                times == 2 ? "twice" : times + " times");
    return Failure.of(RULE, scene, call.name(), message)
        .during(call.name())
        .rated(mild ? Severity.MINOR : Severity.CRITICAL);
  }

  private static Stream<Call> posts(Scene scene) {
    return scene.noise().calls().stream()
        .filter(call -> call.request().method().equals("POST") && Writes.records(call.request()));
  }

  private static boolean sharesKey(List<Call> same) {
    return same.stream()
        .allMatch(call -> Idempotency.shareKey(same.get(0).request(), call.request()));
  }

  private static Purpose purposeOf(Scene scene) {
    return scene.target().orElseThrow().control().purpose();
  }

  @Override
  public Optional<List<Step>> calmly(Scene scene) {
    List<Step> moves = new ArrayList<>(scene.moves());
    moves.set(moves.size() - 1, scene.move().orElseThrow().as(Verb.CLICK));
    return Optional.of(moves);
  }

  @Override
  public Optional<Failure> compare(Failure suspected, Scene scene, Scene calm) {
    long once = posts(calm).filter(call -> call.name().equals(suspected.operation())).count();
    long twice = posts(scene).filter(call -> call.name().equals(suspected.operation())).count();
    if (twice <= once || calm.target().isEmpty() || isMeantToRepeat(calm)) {
      return Optional.empty();
    }
    boolean showsTwice =
        purposeOf(scene) != Purpose.SIGN_IN
            && echoes(calm) > 0
            && echoes(scene) >= 2 * echoes(calm);
    return Optional.of(
        showsTwice
            ? suspected
                .rated(Severity.CRITICAL)
                .saying(suspected.message() + " The record shows twice.")
            : suspected);
  }

  /** A cart's "+" sends nothing that was typed, and stands ready for the next click afterwards. */
  private static boolean isMeantToRepeat(Scene calm) {
    Control used = calm.target().orElseThrow().control();
    boolean stays =
        calm.before().place().equals(calm.after().place())
            && calm.after().controls().stream()
                .anyMatch(control -> control.identity().equals(used.identity()));
    boolean addsToCart = calm.hasLeft() && used.label().matches("(?i)\\W*(add\\b.*)?");
    return !used.takesWords() && !COMMITS.matcher(used.label()).find() && (stays || addsToCart);
  }

  /** How much more often than before the page shows a value that a form has posted. */
  private static int echoes(Scene scene) {
    return posts(scene)
        .filter(Call::navigates)
        .limit(1)
        .flatMap(call -> Arrays.stream(StringUtils.split(call.request().body(), '&')))
        .map(pair -> Url.decode(StringUtils.substringAfter(pair, '=').replace('+', ' ')))
        .filter(value -> value.length() >= SHORTEST_VALUE && scene.after().text().contains(value))
        .mapToInt(
            value ->
                StringUtils.countMatches(scene.after().text(), value)
                    - StringUtils.countMatches(scene.before().text(), value))
        .filter(more -> more > 0)
        .min()
        .orElse(0);
  }
}
