package io.uiqa.explore;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Finds one page under several addresses, and learns whose queries and fragments change nothing.
 */
final class Aliases {
  private static final int ENOUGH = 8;

  private final Map<String, String> pathsByContent = new HashMap<>();
  private final Map<String, Integer> twins = new HashMap<>();
  private final Map<String, Integer> originals = new HashMap<>();

  /** Records a page, and gives the path of an earlier one that shows just the same. */
  Optional<String> of(Address address, PageOutline survey) {
    String inDocument =
        pathsByContent.putIfAbsent(survey.content() + address.document(), address.path());
    // Another document may look the same, and do something else.
    String anywhere =
        pathsByContent.putIfAbsent(survey.content() + " " + survey.code(), address.path());
    Optional<String> twin = Optional.ofNullable(anywhere).or(() -> Optional.ofNullable(inDocument));
    (twin.isPresent() ? twins : originals).merge(address.document(), 1, Integer::sum);
    return twin;
  }

  /** Whether many variants of its document have been opened, and not one was different. */
  boolean areAll(Address address) {
    return twins.getOrDefault(address.document(), 0) >= ENOUGH
        && originals.getOrDefault(address.document(), 0) <= 1;
  }
}
