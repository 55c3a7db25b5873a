package io.uiqa.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Named steps that reach a state which a crawl cannot. The first one opens a page. */
public record Journey(String name, List<Move> moves, List<Expectation> expectations) {
  /** Stands between its start and its name in the path of the page that it reaches. */
  public static final String MARK = "#journey=";

  /** What a step does. */
  public enum Verb {
    OPEN,
    FILL,
    SELECT,
    CLICK,
    WAIT_FOR;

    /** The name of its element. */
    @Override
    public String toString() {
      return this == WAIT_FOR ? "waitFor" : name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One step.
   *
   * @param target the page to open, or else a selector
   * @param value what to fill in or select. Any of them may be a secret
   */
  public record Move(Verb verb, String target, Secret value) {}

  static List<Journey> listOf(Written written) {
    List<Journey> journeys = new ArrayList<>();
    for (Written entry : written.entries("journey", List.of("name", "steps", "expectations"))) {
      String name = entry.field("name").orElse("");
      if (!name.matches("[\\w-]+")) {
        throw new InvalidValue("give each <journey> a <name> of letters, digits, '-' and '_'");
      }
      if (journeys.stream().anyMatch(earlier -> earlier.name.equals(name))) {
        throw new InvalidValue("two are named '%s'. Rename one of them".formatted(name));
      }
      journeys.add(
          new Journey(
              name,
              movesOf(name, entry.at("steps").orElse(Written.NOTHING)),
              Expectation.listOf(name, entry.at("expectations").orElse(Written.NOTHING))));
    }
    return List.copyOf(journeys);
  }

  private static List<Move> movesOf(String name, Written steps) {
    List<Move> moves = new ArrayList<>();
    for (Written step : steps.children()) {
      try {
        // In a Java list, a step is a map with one key.
        boolean wrapped = step.name().isEmpty() && step.children().size() == 1;
        moves.add(moveOf(wrapped ? step.children().get(0) : step));
      } catch (InvalidValue e) {
        throw new InvalidValue(
            "in step %d of '%s', %s".formatted(moves.size() + 1, name, e.getMessage()));
      }
    }
    if (moves.isEmpty() || moves.get(0).verb != Verb.OPEN) {
      throw new InvalidValue("the <steps> of '%s' must start with <open>".formatted(name));
    }
    return List.copyOf(moves);
  }

  private static Move moveOf(Written step) {
    List<String> verbs = Arrays.stream(Verb.values()).map(Verb::toString).toList();
    Verb verb = Verb.values()[verbs.indexOf(Spelling.require("step", step.name(), verbs))];
    if (verb != Verb.FILL && verb != Verb.SELECT) {
      if (step.single().isEmpty()) {
        throw new InvalidValue(
            "<%s> needs a %s".formatted(verb, verb == Verb.OPEN ? "page" : "selector"));
      }
      return new Move(verb, Values.resolved(step.single()), new Secret(""));
    }
    List<String> fields = List.of("selector", "value");
    step.children()
        .forEach(field -> Spelling.require("element of <" + verb + ">", field.name(), fields));
    String selector =
        step.field("selector")
            .orElseThrow(
                () -> new InvalidValue("<%s> needs a <selector> and a <value>".formatted(verb)));
    return new Move(verb, Values.resolved(selector), Secret.of(step.field("value").orElse("")));
  }

  /** The page that it opens first. */
  public String start() {
    return moves.get(0).target;
  }
}
