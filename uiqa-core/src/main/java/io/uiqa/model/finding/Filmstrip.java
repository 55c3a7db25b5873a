package io.uiqa.model.finding;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A {@link Film} as it is saved, with files in place of its pictures. */
public record Filmstrip(
    String page, String operation, String screen, List<Step> steps, List<Frame> frames) {

  /**
   * A saved {@link Film.Shot}.
   *
   * @param screenshot relative to the output directory. Frames that look alike share one file
   */
  public record Frame(String label, long atMs, String note, String screenshot) {}

  /** Whether it follows a request through time. Otherwise it shows the steps to a finding. */
  @JsonIgnore
  public boolean isTimed() {
    return frames.stream().noneMatch(frame -> frame.atMs() == Film.UNTIMED);
  }

  /** Whether this is the operation during which a finding shows in that place. */
  public boolean shows(Occurrence place) {
    return page.equals(place.page())
        && operation.equals(Objects.toString(place.operation(), ""))
        && follows(steps, place)
        && screen.equals(place.screens().equals(List.of("phone")) ? "phone" : "desktop");
  }

  /**
   * Whether a film of these steps follows those of a place. One film has several recordings, each
   * with other steps of the network, so there it is the step after the first hold that tells.
   */
  public static boolean follows(List<Step> filmed, Occurrence place) {
    List<Step> taken = place.needing(List.of()).steps();
    Optional<Step> trigger =
        taken.stream()
            .dropWhile(step -> !step.verb().isOfTheNetwork())
            .filter(step -> !step.verb().isOfTheNetwork())
            .findFirst();
    if (filmed.equals(taken) || trigger.isEmpty()) {
      return filmed.equals(taken);
    }
    return trigger.get().verb() == Verb.OPEN
        ? taken.containsAll(filmed)
        : !filmed.isEmpty()
            && filmed.get(filmed.size() - 1).selector().equals(trigger.get().selector());
  }

  /**
   * Whether a frame is the one that shows the finding. None is where two goals filmed the
   * operation, and the place has its picture from the film that was not kept.
   */
  public boolean tellsOf(Occurrence place, int frame) {
    return Objects.equals(place.frame(), frame)
        && frames.get(frame).screenshot().equals(place.screenshot());
  }

  /** Whether it shows a guide or an empty state, with or without a finding. */
  public boolean isStoryboardOf(AuditResult audit) {
    return audit.id().equals("onboarding")
        && !isTimed()
        && !operation.isEmpty()
        && audit.operations().contains(this);
  }

  /** Equal for two films of one operation, whatever they caught. */
  public List<Object> identity() {
    return List.of(page, operation, screen, steps);
  }
}
