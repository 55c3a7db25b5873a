package io.uiqa.discovery;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Learns which queries and fragments make another page of a document, and which change nothing. */
final class Variants {
  private static final int ENOUGH_TWINS = 8;

  private final Map<String, Map<Integer, String>> pathsByContent = new HashMap<>();
  private final Map<String, Integer> twins = new HashMap<>();

  /** Records a page, and gives the path of an earlier one of its document that shows the same. */
  Optional<String> twinOf(Address address, Survey survey) {
    Optional<String> twin =
        Optional.ofNullable(
            pathsByContent
                .computeIfAbsent(address.document(), document -> new HashMap<>())
                .putIfAbsent(survey.content(), address.path()));
    twin.ifPresent(path -> twins.merge(address.document(), 1, Integer::sum));
    return twin;
  }

  /** Whether many variants of its document have been opened, and not one was different. */
  boolean areAllTheSame(Address address) {
    return twins.getOrDefault(address.document(), 0) >= ENOUGH_TWINS
        && pathsByContent.getOrDefault(address.document(), Map.of()).size() == 1;
  }
}
