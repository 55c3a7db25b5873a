package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.model.page.PageScript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the steps of a tour whose targets are missing. {@code lookups.js} says how. */
final class Targets {
  static final PageScript RECORDER = PageScript.of(Targets.class, "lookups.js");

  /** Libraries also look for their own parts before they make them. */
  private static final Pattern OWN_PART =
      Pattern.compile(
          "(?i)introjs|shepherd|driver|joyride|overlay|backdrop|tooltip|popover|highlight|spotlight|data-(intro|step|hint)");

  private final List<Lookup> lookups = new ArrayList<>();

  /**
   * A search of the page's scripts for an element.
   *
   * @param site the calls that led to it
   * @param step the index of the step that came up next
   */
  record Lookup(String selector, String site, String file, int step) {}

  /** A target that a step cannot show. */
  record Miss(int step, String selector, Pointing.State state) {}

  /** Looks at the step that has just come up. */
  Pointing look(Guest guest, Card card, int index) {
    if (!card.floats()) {
      return Pointing.NOWHERE;
    }
    Arrays.stream(
            guest.tab().evaluate("window[Symbol.for('uiqa.lookups')]?.() ?? []", Lookup[].class))
        .forEach(made -> add(new Lookup(made.selector, made.site, made.file, index)));
    return guest.call(
        "pointingOf",
        Pointing.class,
        card.key(),
        lookups.stream().map(Lookup::selector).distinct().toList());
  }

  void add(Lookup lookup) {
    if (!OWN_PART.matcher(lookup.selector).find()) {
      lookups.add(lookup);
    }
  }

  /** The selector is empty where the target is known by its mark or its spotlight alone. */
  List<Miss> misses(List<Pointing> steps) {
    List<Miss> misses = new ArrayList<>();
    Set<String> blamed = new HashSet<>();
    for (int step = 0; step < steps.size(); step++) {
      Pointing pointing = steps.get(step);
      if (pointing.state() == Pointing.State.NONE) {
        suspect(steps, step, blamed).ifPresent(misses::add);
      } else if (pointing.state() != Pointing.State.SHOWN) {
        misses.add(new Miss(step, "", pointing.state()));
      }
    }
    return misses;
  }

  private Optional<Miss> suspect(List<Pointing> steps, int step, Set<String> blamed) {
    for (int at = 0; at < lookups.size(); at++) {
      Lookup lookup = lookups.get(at);
      Pointing.State state =
          steps.get(step).found().getOrDefault(lookup.selector, Pointing.State.SHOWN);
      boolean fails = state != Pointing.State.SHOWN && stepOf(at, steps) < 0;
      if (fails
          && seeksTarget(at, steps)
          && isFor(step, at, steps)
          && blamed.add(lookup.selector)) {
        return Optional.of(new Miss(step, lookup.selector, state));
      }
    }
    return Optional.empty();
  }

  /** The step whose target a lookup has found, or -1. */
  private int stepOf(int at, List<Pointing> steps) {
    return IntStream.range(0, steps.size())
        .filter(
            step -> steps.get(step).found().get(lookups.get(at).selector) == Pointing.State.SHOWN)
        .findFirst()
        .orElse(-1);
  }

  /**
   * It comes from code that has found other targets, or stands beside such a search in a list of
   * steps.
   */
  private boolean seeksTarget(int at, List<Pointing> steps) {
    Lookup lookup = lookups.get(at);
    long sought =
        lookups.stream()
            .filter(other -> other.site.equals(lookup.site))
            .map(Lookup::selector)
            .distinct()
            .count();
    // Code that looks for more than the tour has steps serves other ends too.
    return sought <= steps.size() + 1
        && IntStream.range(0, lookups.size())
            .filter(other -> stepOf(other, steps) >= 0)
            .anyMatch(
                other -> {
                  Lookup known = lookups.get(other);
                  boolean beside =
                      Math.abs(other - at) == 1
                          && known.file.equals(lookup.file)
                          && known.step == 0
                          && lookup.step == 0;
                  return known.site.equals(lookup.site)
                      || (beside && steps.get(stepOf(other, steps)).sure());
                });
  }

  /** A tour looks for a target as its step comes up, or for all in their order at the start. */
  private boolean isFor(int step, int at, List<Pointing> steps) {
    Lookup lookup = lookups.get(at);
    if (lookup.step != 0) {
      return lookup.step == step;
    }
    List<Integer> early =
        IntStream.range(0, lookups.size())
            .filter(
                other ->
                    lookups.get(other).step == 0
                        && lookups.get(other).file.equals(lookup.file)
                        && stepOf(other, steps) >= 0)
            .boxed()
            .toList();
    boolean ahead = early.stream().anyMatch(other -> stepOf(other, steps) > 0);
    return ahead
        ? early.stream()
            .filter(
                other -> Math.abs(other - at) == 1 || lookups.get(other).site.equals(lookup.site))
            .allMatch(other -> (other < at) == (stepOf(other, steps) < step))
        : step == 0;
  }
}
