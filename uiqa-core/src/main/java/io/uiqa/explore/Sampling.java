package io.uiqa.explore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Says which addresses promise something new, and when enough of a template has been seen. An id in
 * the URL is proof of a template. A slug is not, so there it takes many siblings, and samples that
 * all show known views.
 */
final class Sampling {
  static final int MANY_SIBLINGS = 8;
  private static final int TRIES_PER_SAMPLE = 3;

  /** How many more siblings are looked at for each one that turns out to be another view. */
  private static final int LOADS_PER_SURPRISE = 3;

  private final int samples;
  private final Map<String, Group> groups = new HashMap<>();

  /** The addresses of one template, family or place. */
  private static final class Group {
    private int siblings;
    private int tries;
    private int loads;
    private int newViews;
    private final Set<String> parameters = new HashSet<>();

    int repeats() {
      return loads - Math.max(Math.min(1, loads), newViews);
    }
  }

  Sampling(int samples) {
    this.samples = samples;
  }

  private Group group(String name) {
    return groups.computeIfAbsent(name, none -> new Group());
  }

  /**
   * {@code /books/new} may be a slug of the family {@code /books/*}, but is no id of that template.
   */
  private Group ownGroup(Lead lead) {
    return group("template " + lead.template());
  }

  private Stream<Group> groupsOf(Lead lead) {
    return Stream.concat(
        Stream.of(ownGroup(lead), placeGroup(lead)), lead.families().stream().map(this::group));
  }

  void found(Lead lead) {
    lead.families().forEach(family -> group(family).siblings++);
  }

  void tried(Lead lead) {
    ownGroup(lead).tries++;
  }

  private Group placeGroup(Lead lead) {
    return group("place " + lead.address().place());
  }

  private static List<String> parametersOf(Lead lead) {
    return List.of(StringUtils.split(StringUtils.substringAfter(lead.template(), '?'), '&'));
  }

  /** The filters of a list can be combined in more ways than a run has time for. */
  private boolean combinesKnownParameters(Lead lead, List<Lead> wave) {
    Group place = placeGroup(lead);
    List<String> parameters = parametersOf(lead);
    Predicate<String> isUnderWay =
        parameter ->
            wave.stream()
                .anyMatch(
                    other ->
                        other.address().place().equals(lead.address().place())
                            && parametersOf(other).contains(parameter));
    return parameters.size() > 1
        && place.repeats() >= Math.max(2, samples) + LOADS_PER_SURPRISE * (place.newViews - 1)
        && parameters.stream().allMatch(isUnderWay.or(place.parameters::contains));
  }

  void loaded(Lead lead, boolean newView) {
    placeGroup(lead).parameters.addAll(parametersOf(lead));
    groupsOf(lead)
        .forEach(
            group -> {
              group.loads++;
              group.newViews += newView ? 1 : 0;
            });
  }

  /** The template whose samples stand for this address, if there are enough of them. */
  Optional<String> standIn(Lead lead) {
    Group own = ownGroup(lead);
    if (lead.hasIds() && (own.loads >= samples || own.tries >= (long) samples * TRIES_PER_SAMPLE)) {
      return Optional.of(lead.template());
    }
    if (combinesKnownParameters(lead, List.of())) {
      return Optional.of(lead.address().place());
    }
    return suspects(lead).filter(family -> missing(family, List.of()) <= 0).findFirst();
  }

  /**
   * The template, the large family or the document with a query that an address is one of many in.
   */
  Optional<String> familyOf(Lead lead) {
    return lead.families().stream()
        .filter(family -> group(family).siblings >= MANY_SIBLINGS || family.contains("=*"))
        .findFirst()
        .or(() -> Optional.of(lead.template()).filter(any -> lead.hasIds()));
  }

  /** The family of slugs whose samples include this address, if others were left out for them. */
  Optional<String> sampledFamily(Lead lead) {
    return lead.families().stream()
        .filter(
            family -> group(family).siblings >= MANY_SIBLINGS && missing(family, List.of()) <= 0)
        .findFirst();
  }

  /** Whether it has to wait, because those in {@code wave} may turn out to stand for it. */
  boolean awaits(Lead lead, List<Lead> wave) {
    long sameTemplate =
        wave.stream().filter(other -> other.template().equals(lead.template())).count();
    return (lead.hasIds() && ownGroup(lead).loads + sameTemplate >= samples)
        || combinesKnownParameters(lead, wave)
        || suspects(lead).anyMatch(family -> missing(family, wave) <= 0);
  }

  /**
   * Whether two addresses differ in the values of a query alone, and their like have not proved to
   * be different views.
   */
  boolean mayRepeat(Lead lead, Lead other) {
    return lead.families().stream()
        .anyMatch(
            family ->
                family.contains("=*")
                    && group(family).newViews < 2
                    && other.families().contains(family));
  }

  /** The family, if any, for which this would be the last sample. */
  Optional<String> completedBy(Lead lead, List<Lead> wave) {
    return suspects(lead).filter(family -> missing(family, wave) == 1).findFirst();
  }

  /**
   * Above 0 where its like have mostly shown known views, so that other addresses should go first.
   */
  int staleness(Lead lead) {
    int known = lead.hasIds() ? ownGroup(lead).loads : 0;
    return groupsOf(lead)
        .mapToInt(group -> group.repeats() - Math.max(0, group.newViews - 1))
        .reduce(known, Math::max);
  }

  private long missing(String family, List<Lead> wave) {
    Group group = group(family);
    // One page alone cannot show that its siblings are alike.
    long wanted =
        Math.max(2, samples) - 1L + (long) LOADS_PER_SURPRISE * Math.max(0, group.newViews - 1);
    return wanted
        + (group.loads == 0 ? 1 : 0)
        - group.repeats()
        - wave.stream().filter(other -> other.families().contains(family)).count();
  }

  private Stream<String> suspects(Lead lead) {
    return lead.families().stream()
        .filter(family -> !lead.inMenu() && group(family).siblings >= MANY_SIBLINGS);
  }
}
