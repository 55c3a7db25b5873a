package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What the pages of one run share, so that a fault that is on all of them is pictured a few times.
 * The page order decides, never the threads.
 */
final class SharedWork {

  private final Map<String, Set<Integer>> pictured = new HashMap<>();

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
