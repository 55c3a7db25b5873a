package io.uiqa.audit.chaos.evidence;

import io.uiqa.model.page.Element;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One move, with the page before and after it.
 *
 * @param moves all since the clean start, this one last. Empty for the page's loading
 * @param first the page as it loaded
 * @param target what the move was aimed at
 * @param newDocument whether another document has replaced the page
 * @param waiting whether uiqa is holding back a response
 * @param marks where the script markers were pasted since the clean start, by their numbers
 */
public record Scene(
    List<Step> moves,
    View first,
    View before,
    View after,
    Optional<Target> target,
    boolean newDocument,
    boolean waiting,
    Noise noise,
    Map<Long, Element> marks,
    Optional<Detail> detail) {
  /** A control with its name. */
  public record Target(Control control, Element element) {}

  public Optional<Step> move() {
    return moves.isEmpty() ? Optional.empty() : Optional.of(moves.get(moves.size() - 1));
  }

  public boolean is(Verb verb) {
    return move().filter(move -> move.verb() == verb).isPresent();
  }

  public <T extends Detail> Optional<T> detail(Class<T> type) {
    return detail.filter(type::isInstance).map(type::cast);
  }

  public boolean hasLeft() {
    return newDocument || !before.place().equals(after.place());
  }

  /** The status with which the document came, if the move brought it. */
  public int pageStatus() {
    return noise.calls().stream()
        .filter(Noise.Call::navigates)
        .reduce((earlier, later) -> later)
        .map(Noise.Call::status)
        .orElse(0);
  }

  /** The one that the move was aimed at, or that its key went to. */
  public Optional<Control> control() {
    return target
        .map(Target::control)
        .or(() -> before.control(before.focus()).filter(focused -> is(Verb.PRESS)));
  }

  /** Equal for the same move on the same part of a component, whatever the data. */
  public String origin() {
    String page = (moves.isEmpty() ? after : before).place().replaceAll("\\d+", "0");
    return control()
        .map(used -> (used.framing() ? "" : page + " ") + used.identity())
        .orElseGet(() -> page + " " + move().map(move -> move.verb().toString()).orElse("load"));
  }

  /** "after clicking 'Print'", or "as it loads". */
  public String when() {
    return move().map(move -> "after " + move).orElse("as it loads");
  }
}
