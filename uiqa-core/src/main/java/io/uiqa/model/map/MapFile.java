package io.uiqa.model.map;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.uiqa.config.PageName;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The content of {@code app-map.json}. It holds no times, so that one app gives one file. */
public record MapFile(
    int schemaVersion,
    String baseUrl,
    Count views,
    Count forms,
    List<Place> states,
    List<Created> created,
    List<Missed> notReached) {
  private static final int SCHEMA_VERSION = 1;

  /** How many of a kind are known to exist, and how many of those are on the map. */
  public record Count(int known, int reached) {}

  /**
   * A state.
   *
   * @param page the name of its page
   * @param address what is opened first
   * @param steps all that it takes from there
   * @param opened whether it is a menu, a tab or a dialog on that page, and not the page itself
   * @param requests those of its load
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Place(
      String page,
      String view,
      String user,
      String address,
      String screen,
      List<Step> steps,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean opened,
      List<String> requests,
      List<Part> forms,
      List<Part> controls) {}

  /** A control, or the button of a form, with what it does. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Part(
      Step step,
      List<String> fields,
      List<String> requests,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean opens,
      String leadsTo) {}

  /** A record that the explorer has made. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Created(String form, String request, String address) {}

  /** A {@link Gap}. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Missed(Gap.Kind kind, String subject, String reason, String cure) {}

  public static MapFile of(AppMap map) {
    Map<String, List<Use>> byPage =
        map.uses().stream().collect(Collectors.groupingBy(use -> use.action().page().path()));
    Map<String, List<String>> loads =
        map.operations().stream()
            .filter(operation -> operation.action().isLoad())
            .collect(
                Collectors.groupingBy(
                    operation -> operation.action().page().path(),
                    Collectors.mapping(Operation::name, Collectors.toList())));
    return new MapFile(
        SCHEMA_VERSION,
        map.base().toString(),
        new Count(map.knownViews(), map.reachedViews()),
        new Count(map.knownForms(), map.forms().size()),
        map.pages().stream()
            .flatMap(
                page ->
                    placesOf(
                        map,
                        page,
                        byPage.getOrDefault(page.path(), List.of()),
                        loads.getOrDefault(page.path(), List.of())))
            .toList(),
        map.created().stream()
            .map(one -> new Created(one.form().formName(), one.request(), one.address()))
            .toList(),
        map.gaps().stream()
            .map(gap -> new Missed(gap.kind(), gap.subject(), gap.reason(), gap.cure()))
            .toList());
  }

  private static Stream<Place> placesOf(AppMap map, Page page, List<Use> uses, List<String> load) {
    State bare = State.of(page, Screen.DESKTOP);
    Map<State, List<Use>> states = new LinkedHashMap<>(Map.of(bare, new ArrayList<>()));
    UnaryOperator<State> here = state -> new State(page, state.screen(), state.steps());
    for (Use use : uses) {
      states.computeIfAbsent(here.apply(use.action().state()), none -> new ArrayList<>()).add(use);
      use.opens().ifPresent(opened -> states.putIfAbsent(here.apply(opened), new ArrayList<>()));
    }
    return states.entrySet().stream()
        .map(
            entry ->
                new Place(
                    page.path(),
                    map.views().getOrDefault(page.path(), ""),
                    page.user(),
                    PageName.addressOf(page.path()),
                    entry.getKey().screen().touch() ? "phone" : "desktop",
                    Stream.concat(page.steps().stream(), entry.getKey().steps().stream()).toList(),
                    !entry.getKey().steps().isEmpty(),
                    entry.getKey().equals(bare) ? load : List.of(),
                    entry.getValue().stream().filter(Use::isForm).map(MapFile::partOf).toList(),
                    entry.getValue().stream()
                        .filter(use -> !use.isForm())
                        .map(MapFile::partOf)
                        .toList()));
  }

  private static Part partOf(Use use) {
    return new Part(
        use.action().trigger().orElseThrow().step(),
        use.fields(),
        use.requests(),
        use.opens().isPresent(),
        use.leadsTo());
  }
}
