package io.uiqa.config;

import java.util.ArrayList;
import java.util.List;

/**
 * Named steps that reach a state which exploring cannot. The first one opens a page.
 *
 * @param values what each step fills in or selects. Any of them may be a secret, so no step holds
 *     one
 * @param signsUp whether it starts signed out, and ends in a new account
 */
public record Journey(
    String name,
    List<Instruction> steps,
    List<Secret> values,
    List<Expectation> expectations,
    boolean signsUp) {
  private static final String UNIQUE = "{unique}";

  private static final List<String> ELEMENTS =
      List.of("open", "fill", "select", "click", "waitFor");

  /**
   * A step as the pom has it.
   *
   * @param target the page to open, or else a selector
   */
  public record Instruction(String element, String target) {
    public boolean opens() {
      return element.equals("open");
    }

    @Override
    public String toString() {
      return element + " " + target;
    }
  }

  static List<Journey> listOf(Written written) {
    List<Journey> journeys = new ArrayList<>();
    for (Written entry :
        written.entries("journey", List.of("name", "signUp", "steps", "expectations"))) {
      String name = entry.field("name").orElse("");
      if (!name.matches("[\\w-]+")) {
        throw new InvalidValue("give each <journey> a <name> of letters, digits, '-' and '_'");
      }
      if (journeys.stream().anyMatch(earlier -> earlier.name.equals(name))) {
        throw new InvalidValue("two are named '%s'. Rename one of them".formatted(name));
      }
      journeys.add(read(name, entry));
    }
    return List.copyOf(journeys);
  }

  private static Journey read(String name, Written entry) {
    List<Instruction> steps = new ArrayList<>();
    List<Secret> values = new ArrayList<>();
    for (Written listed : entry.at("steps").orElse(Written.NOTHING).children()) {
      try {
        // In a Java list, a step is a map with one key.
        boolean wrapped = listed.name().isEmpty() && listed.children().size() == 1;
        Written step = wrapped ? listed.children().get(0) : listed;
        steps.add(stepOf(step));
        values.add(Secret.of(step.field("value").orElse("")));
      } catch (InvalidValue e) {
        throw new InvalidValue(
            "in step %d of '%s', %s".formatted(values.size() + 1, name, e.getMessage()));
      }
    }
    if (steps.isEmpty() || !steps.get(0).opens()) {
      throw new InvalidValue("the <steps> of '%s' must start with <open>".formatted(name));
    }
    boolean signsUp = entry.field("signUp").map(Values::flag).orElse(false);
    if (signsUp && values.stream().noneMatch(value -> value.text().contains(UNIQUE))) {
      throw new InvalidValue(
          "'%s' would sign up under one name each time. Write %s into the <value> of its user name or email address"
              .formatted(name, UNIQUE));
    }
    return new Journey(
        name,
        List.copyOf(steps),
        List.copyOf(values),
        Expectation.listOf(name, entry.at("expectations").orElse(Written.NOTHING)),
        signsUp);
  }

  private static Instruction stepOf(Written step) {
    String element = Spelling.require("step", step.name(), ELEMENTS);
    if (!element.equals("fill") && !element.equals("select")) {
      if (step.single().isEmpty()) {
        throw new InvalidValue(
            "<%s> needs a %s".formatted(element, element.equals("open") ? "page" : "selector"));
      }
      return new Instruction(element, Values.resolved(step.single()));
    }
    List<String> fields = List.of("selector", "value");
    step.children()
        .forEach(field -> Spelling.require("element of <" + element + ">", field.name(), fields));
    String selector =
        step.field("selector")
            .orElseThrow(
                () -> new InvalidValue("<%s> needs a <selector> and a <value>".formatted(element)));
    return new Instruction(element, Values.resolved(selector));
  }

  /** The values for one run of it, with this word in the place of each {@code {unique}}. */
  public List<Secret> valuesWith(String word) {
    return values.stream().map(value -> new Secret(value.text().replace(UNIQUE, word))).toList();
  }

  /** The page that it opens first. */
  public String start() {
    return steps.get(0).target();
  }
}
