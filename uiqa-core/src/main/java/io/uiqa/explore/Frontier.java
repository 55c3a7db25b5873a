package io.uiqa.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The addresses that may still be opened, the most promising first, in an order that depends only
 * on the app.
 */
final class Frontier {
  private final Bounds bounds;
  private final Gaps gaps;
  private final Sampling sampling;
  private final Aliases twins;
  private final Predicate<String> kept;
  private final Consumer<Lead> futile;
  private final Map<String, Lead> waiting = new LinkedHashMap<>();
  private final Set<String> offered = new HashSet<>();
  private final Set<String> known = new HashSet<>();
  private final Set<String> settled = new HashSet<>();
  private final Set<String> documents = new HashSet<>();
  private final Set<Lead> insisted = new HashSet<>();

  /**
   * @param kept the paths that no sample stands for
   * @param futile is told of an address that would only show a known page again
   */
  Frontier(
      Bounds bounds,
      Gaps gaps,
      Sampling sampling,
      Aliases twins,
      Predicate<String> kept,
      Consumer<Lead> futile) {
    this.bounds = bounds;
    this.gaps = gaps;
    this.sampling = sampling;
    this.twins = twins;
    this.kept = kept;
    this.futile = futile;
  }

  private static String spellingOf(Lead lead) {
    return lead.user() + " " + lead.address().url();
  }

  /** Adds an address that is opened whatever the bounds and the samples say. */
  void insist(Lead lead) {
    offered.add(spellingOf(lead));
    known.add(lead.address().key());
    waiting.put(spellingOf(lead), lead);
    insisted.add(lead);
  }

  /** Lets an address that is waiting go first, whatever the samples say. */
  void prefer(Lead lead) {
    Optional.ofNullable(waiting.get(spellingOf(lead)))
        .filter(known -> !settled.contains(known.address().key()))
        .ifPresent(insisted::add);
  }

  void offer(Lead lead) {
    Address address = lead.address();
    if (!bounds.mayBePage(address.url())) {
      return;
    }
    if (!offered.add(spellingOf(lead))) {
      waiting.computeIfPresent(
          spellingOf(lead),
          (same, first) ->
              lead.inMenu() && !first.inMenu() && !insisted.contains(first) ? lead : first);
      return;
    }
    Optional<String> objection = bounds.objection(address);
    if (objection.isPresent()) {
      gaps.add(address, objection.get());
      return;
    }
    waiting.put(spellingOf(lead), lead);
    if (known.add(address.key())) {
      sampling.found(lead);
    }
  }

  boolean isSettled(Address address) {
    return settled.contains(address.key());
  }

  /** Whether a file has been shown, with or without its extension, a query or a route. */
  boolean hasSettledDocument(Address file) {
    return documents.contains(file.key())
        || documents.contains(file.key().replaceFirst("\\.html$", ""));
  }

  /** Whether any link has named the address. */
  boolean knows(Address address) {
    return known.contains(address.key()) || settled.contains(address.key());
  }

  /**
   * Takes the next addresses to open. No two of them are spellings of one page.
   *
   * @param stalest leaves those that promise less for later
   */
  List<Lead> nextWave(int most, int stalest) {
    IdentityHashMap<Lead, Integer> staleness = new IdentityHashMap<>();
    remaining()
        .forEach(
            lead -> staleness.put(lead, insisted.contains(lead) ? 0 : sampling.staleness(lead)));
    List<Lead> queue = new ArrayList<>(waiting.values());
    queue.removeIf(lead -> staleness.getOrDefault(lead, 0) > stalest);
    queue.sort(
        Comparator.comparing((Lead lead) -> staleness.getOrDefault(lead, 0))
            .thenComparing(lead -> !lead.user().isEmpty()));
    List<Lead> wave = new ArrayList<>();
    for (int i = 0; i < queue.size() && wave.size() < most; i++) {
      Lead next = queue.get(i);
      // A second sample of a template can wait for the first of all others.
      boolean waits =
          stalest == 0
              && wave.stream()
                  .anyMatch(
                      other ->
                          other.template().equals(next.template())
                              || sampling.mayRepeat(next, other));
      if (!waits
          && fits(next, wave)
          && (next.user().isEmpty() || wave.stream().noneMatch(other -> other.user().isEmpty()))) {
        // Neighbours in a list are often alike where the list is not, so its end is sampled too.
        Lead lead =
            sampling.completedBy(next, wave).stream()
                .flatMap(
                    family ->
                        queue.stream()
                            .filter(
                                other ->
                                    other.families().contains(family)
                                        && other.user().equals(next.user())
                                        && fits(other, wave)))
                .reduce(next, (first, second) -> second);
        wave.add(lead);
        waiting.remove(spellingOf(lead));
        sampling.tried(lead);
      }
    }
    return wave;
  }

  private boolean fits(Lead lead, List<Lead> wave) {
    return wave.stream().noneMatch(other -> other.address().key().equals(lead.address().key()))
        && (isOwed(lead) || !sampling.awaits(lead, wave));
  }

  private boolean isOwed(Lead lead) {
    return insisted.contains(lead) || kept.test(lead.page(false).path());
  }

  /** What is still worth opening. */
  List<Lead> remaining() {
    waiting
        .values()
        .removeIf(
            lead ->
                !insisted.contains(lead)
                    && (settled.contains(lead.address().key()) || isSpared(lead)));
    return List.copyOf(waiting.values());
  }

  private boolean isSpared(Lead lead) {
    Address address = lead.address();
    Optional<String> reason =
        twins.areAll(address)
            ? Optional.of("No query or fragment that was tried changed " + address.document())
            : sampling.standIn(lead).map(Frontier::sampled);
    if (reason.isEmpty() || isOwed(lead)) {
      return false;
    }
    gaps.add(address, reason.get());
    if (twins.areAll(address)) {
      futile.accept(lead);
    }
    return true;
  }

  static String sampled(String template) {
    return "Other pages of " + template + " were sampled in its place";
  }

  /**
   * Notes that a page has loaded, so that its other spellings need not, for any user. Those of an
   * address that failed are still tried: {@code /a/} may be missing where {@code /a} is not.
   *
   * @return false if it had loaded before
   */
  boolean settle(Address address) {
    documents.add(address.document());
    return settled.add(address.key());
  }
}
