package io.uiqa.discovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Says when enough pages of a template have been seen. An id in the URL is proof of a template. A
 * slug is not, so there it takes many siblings, and samples that are all built alike.
 */
final class Sampling {
  static final int MANY_SIBLINGS = 8;
  private static final int TRIES_PER_SAMPLE = 3;
  private static final double ALIKE = 0.75;

  private final int samples;
  private final Map<String, Integer> siblings = new HashMap<>();
  private final Map<String, Integer> tries = new HashMap<>();
  private final Map<String, List<Survey>> seen = new HashMap<>();
  private final Set<String> mixed = new HashSet<>();

  /** The first page. What others share with it is the site's frame, and says nothing of them. */
  private Optional<Survey> frame = Optional.empty();

  Sampling(int samples) {
    this.samples = samples;
  }

  void found(Lead lead) {
    lead.families().forEach(family -> siblings.merge(family, 1, Integer::sum));
  }

  void tried(Lead lead) {
    tries.merge(lead.template(), 1, Integer::sum);
  }

  void loaded(Lead lead, Survey survey) {
    frame = frame.or(() -> Optional.of(survey));
    seen.computeIfAbsent(lead.template(), template -> new ArrayList<>()).add(survey);
    for (String family : lead.families()) {
      List<Survey> members = seen.computeIfAbsent(family, template -> new ArrayList<>());
      if (!members.isEmpty() && !areAlike(members.get(0), survey)) {
        mixed.add(family);
      }
      members.add(survey);
    }
  }

  /** The template whose samples stand for this address, if there are enough of them. */
  Optional<String> standIn(Lead lead) {
    String template = lead.template();
    if (hasIds(lead)
        && (count(template) >= samples
            || tries.getOrDefault(template, 0) >= (long) samples * TRIES_PER_SAMPLE)) {
      return Optional.of(template);
    }
    return suspects(lead).filter(family -> count(family) >= slugSamples()).findFirst();
  }

  /** The family of slugs whose samples include this page, if others were left out for them. */
  Optional<String> sampledFamily(Address address) {
    return suspects(Lead.of(address, "", false))
        .filter(family -> count(family) >= slugSamples())
        .findFirst();
  }

  /** Whether it has to wait, because those in {@code wave} may turn out to stand for it. */
  boolean awaits(Lead lead, List<Lead> wave) {
    long sameTemplate =
        wave.stream().filter(other -> other.template().equals(lead.template())).count();
    return (hasIds(lead) && count(lead.template()) + sameTemplate >= samples)
        || suspects(lead).anyMatch(family -> missing(family, wave) <= 0);
  }

  /** The family, if any, for which this would be the last sample. */
  Optional<String> completedBy(Lead lead, List<Lead> wave) {
    return suspects(lead).filter(family -> missing(family, wave) == 1).findFirst();
  }

  /** Whether its siblings have had their share, so that other pages should go first. */
  boolean isMoreOfTheSame(Lead lead) {
    return lead.families().stream().anyMatch(family -> count(family) >= MANY_SIBLINGS);
  }

  private long missing(String family, List<Lead> wave) {
    return slugSamples()
        - count(family)
        - wave.stream().filter(other -> other.families().contains(family)).count();
  }

  private Stream<String> suspects(Lead lead) {
    return lead.families().stream()
        .filter(
            family -> siblings.getOrDefault(family, 0) >= MANY_SIBLINGS && !mixed.contains(family));
  }

  private boolean areAlike(Survey one, Survey other) {
    Set<Integer> either = new HashSet<>(one.structure());
    either.addAll(other.structure());
    either.removeAll(frame.map(Survey::structure).orElse(Set.of()));
    long both =
        either.stream()
            .filter(one.structure()::contains)
            .filter(other.structure()::contains)
            .count();
    return one.styles() == other.styles() && both >= ALIKE * either.size();
  }

  private static boolean hasIds(Lead lead) {
    return !lead.template().equals(lead.address().key());
  }

  /** One page alone cannot show that its siblings are alike. */
  private int slugSamples() {
    return Math.max(2, samples);
  }

  private int count(String template) {
    return seen.getOrDefault(template, List.of()).size();
  }
}
