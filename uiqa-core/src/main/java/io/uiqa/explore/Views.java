package io.uiqa.explore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells a new kind of page from one more of a known kind. Pages of one structure are one view.
 * Where their addresses differ in one part only, a like structure is enough, and where in an id,
 * any.
 */
final class Views {
  private final Map<Structure, View> byShape = new HashMap<>();
  private final Map<String, View> byIds = new HashMap<>();
  private final Map<String, Set<View>> byGroup = new HashMap<>();

  /** One kind of page. */
  static final class View {
    private final String name;
    private final Structure shape;
    private final Map<String, Set<Integer>> titlesByFlow = new HashMap<>();

    View(String name, Structure shape) {
      this.name = name;
      this.shape = shape;
    }

    String name() {
      return name;
    }

    boolean isLike(PageOutline survey) {
      return shape.isLike(survey.shape());
    }

    /**
     * Whether a page that only steps lead to adds to the view. The steps of a wizard may differ in
     * their headings alone, and so may two wizards in their text.
     *
     * @param flow names the first page on its way that has no address
     */
    boolean lacks(String flow, PageOutline survey, int samples) {
      Set<Integer> titles = titlesByFlow.get(flow);
      return titles == null
          ? !titlesByFlow.containsKey("") && titlesByFlow.size() < samples
          : titles.size() < Sampling.MANY_SIBLINGS && !titles.contains(survey.titles());
    }

    /**
     * @param flow empty for a page with an address
     */
    void add(String flow, PageOutline survey) {
      titlesByFlow.computeIfAbsent(flow, none -> new HashSet<>()).add(survey.titles());
    }
  }

  /** The view of the page at an address, if that is known. */
  Optional<View> find(Lead lead, PageOutline survey) {
    // The records of two templates may be drawn alike, and still come from different code.
    return lead.hasIds()
        ? Optional.ofNullable(byIds.get(lead.template())).or(() -> findAtSamePath(lead, survey))
        : findByShape(lead, survey);
  }

  /** As {@link #find}, for a page that is more than its address says. */
  Optional<View> findByShape(Lead lead, PageOutline survey) {
    return Optional.ofNullable(byShape.get(survey.shape())).or(() -> findInGroups(lead, survey));
  }

  private Optional<View> findAtSamePath(Lead lead, PageOutline survey) {
    return byGroup.getOrDefault(pathOf(lead), Set.of()).stream()
        .filter(view -> view.isLike(survey))
        .findFirst();
  }

  private static String pathOf(Lead lead) {
    return "path " + lead.template().replaceAll("\\?[^#]*|#[^!/].*", "");
  }

  private Optional<View> findInGroups(Lead lead, PageOutline survey) {
    return groupsOf(lead)
        .flatMap(group -> byGroup.getOrDefault(group, Set.of()).stream())
        .filter(view -> view.isLike(survey))
        .findFirst();
  }

  /** Notes the view of the page at an address. */
  View note(Lead lead, PageOutline survey) {
    View view =
        find(lead, survey).orElseGet(() -> new View(lead.page(false).template(), survey.shape()));
    if (lead.hasIds()) {
      byIds.putIfAbsent(lead.template(), view);
    }
    return index(view, lead, survey);
  }

  /** Notes the view of a page that steps lead to, and that shows under the lead's address. */
  View index(View view, Lead lead, PageOutline survey) {
    byShape.putIfAbsent(survey.shape(), view);
    groupsOf(lead)
        .forEach(group -> byGroup.computeIfAbsent(group, none -> new LinkedHashSet<>()).add(view));
    return view;
  }

  private static Stream<String> groupsOf(Lead lead) {
    return Stream.concat(Stream.of(pathOf(lead)), lead.families().stream());
  }
}
