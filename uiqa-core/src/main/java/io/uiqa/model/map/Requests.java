package io.uiqa.model.map;

import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.page.Screen;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The share of the map's requests and forms that one audit probes.
 *
 * @param forms each ends in a click on the button of a form, whether that caused a request or not
 */
public record Requests(
    List<Operation> operations, List<Action> forms, List<NotChecked> notChecked, boolean complete) {
  private static final Gap.Kind[] GAPS = {
    Gap.Kind.PAGE, Gap.Kind.FORM, Gap.Kind.OPENERS, Gap.Kind.CONTROLS
  };

  /**
   * Those that were found on these screens.
   *
   * @param maxControls the most controls of one page that may give it subjects
   */
  public static Requests of(AppMap map, List<Screen> screens, int maxControls) {
    Set<Action> causes =
        map.operations().stream().map(Operation::action).collect(Collectors.toSet());
    Map<String, Integer> counts = new HashMap<>();
    Set<Action> chosen = new HashSet<>();
    Set<NotChecked> notChecked = new LinkedHashSet<>(map.notChecked(GAPS));
    boolean complete = map.isComplete(GAPS);
    for (Use use : map.uses()) {
      Action action = use.action();
      if (!use.isForm() && !causes.contains(action)) {
        continue;
      }
      if (counts.merge(action.page().path(), 1, Integer::sum) <= maxControls) {
        chosen.add(action);
      } else {
        notChecked.add(new NotChecked(action.page().path(), pastLimit(maxControls)));
        complete &= maxControls == 0;
      }
    }
    List<Operation> operations =
        map.operations().stream()
            .filter(one -> one.action().isLoad() || chosen.contains(one.action()))
            .map(one -> screens.contains(one.action().screen()) ? one : one.on(screens.get(0)))
            .toList();
    return new Requests(
        unlikeFirst(operations),
        map.forms().stream().filter(chosen::contains).toList(),
        List.copyOf(notChecked),
        complete);
  }

  /** One of each kin goes before a second of any, so that a cap or a budget drops repetitions. */
  static List<Operation> unlikeFirst(List<Operation> operations) {
    Map<String, Integer> counts = new HashMap<>();
    IdentityHashMap<Operation, Integer> places = new IdentityHashMap<>();
    operations.forEach(one -> places.put(one, counts.merge(one.kin(), 1, Integer::sum)));
    return operations.stream()
        .sorted(Comparator.comparing(one -> places.getOrDefault(one, 0)))
        .toList();
  }

  /** As {@link #of}, but fails where there are pages and none of them loaded. */
  public static Requests orFail(AppMap map, List<Screen> screens, int maxControls) {
    if (!map.pages().isEmpty() && map.loaded().isEmpty()) {
      throw map.notChecked(Gap.Kind.PAGE).get(0).noPageChecked();
    }
    return of(map, screens, maxControls);
  }

  /** Why the rest of a page's controls was left. */
  public static String pastLimit(int maxControls) {
    return maxControls == 0
        ? "Its controls were not tried, since maxControls is 0"
        : "Controls past the first %d (maxControls) were not tried".formatted(maxControls);
  }
}
