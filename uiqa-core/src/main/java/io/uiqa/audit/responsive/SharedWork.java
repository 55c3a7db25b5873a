package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import io.uiqa.jvm.Threads;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What the pages of one run share, so that a menu that is on all of them is opened once and a fault
 * that is on all of them is pictured a few times. The page order decides, never the threads.
 */
final class SharedWork {
  private final Map<String, Integer> toggleOwners = new HashMap<>();
  private final Map<String, Set<Integer>> pictured = new HashMap<>();
  private final BitSet announced = new BitSet();

  /**
   * Says which toggles a page has. Every page does, even one that fails: later pages wait for it.
   */
  synchronized void announce(int page, Collection<String> toggles) {
    toggles.forEach(toggle -> toggleOwners.merge(toggle, page, Math::min));
    announced.set(page);
    notifyAll();
  }

  /** Whether no earlier page has the toggle. */
  synchronized boolean owns(int page, String toggle) {
    while (announced.nextClearBit(0) < page) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw Threads.interrupted(e);
      }
    }
    return toggleOwners.getOrDefault(toggle, page) == page;
  }

  synchronized void pictured(int page, String cause) {
    pictured.computeIfAbsent(cause, none -> new HashSet<>()).add(page);
  }

  /**
   * Whether too few earlier pages have a picture of the cause. Until they have all finished, it may
   * say yes needlessly.
   */
  synchronized boolean wantsPicture(int page, String cause, Severity severity) {
    return pictured.getOrDefault(cause, Set.of()).stream().filter(earlier -> earlier < page).count()
        < (severity.isAtLeast(Severity.MAJOR) ? 2 : 1);
  }
}
