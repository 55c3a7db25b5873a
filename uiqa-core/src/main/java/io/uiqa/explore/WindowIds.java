package io.uiqa.explore;

import io.uiqa.config.Url;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Learns which parameters only name a window or a conversation: those that a page puts on its links
 * with one value, and with another when it is loaded again.
 */
final class WindowIds {
  private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();

  /**
   * The parameters that are yet to be judged, and that links to several pages have with one value.
   */
  Map<String, String> suspectsAmong(List<PageOutline.Link> links) {
    Map<String, Set<String>> values = new HashMap<>();
    Map<String, Set<String>> paths = new HashMap<>();
    for (Url url : links.stream().flatMap(link -> Url.parse(link.url()).stream()).toList()) {
      Address.valuesOf(url)
          .forEach(
              (name, value) -> {
                values.computeIfAbsent(name, none -> new HashSet<>()).add(value);
                paths.computeIfAbsent(name, none -> new HashSet<>()).add(url.path());
              });
    }
    return values.entrySet().stream()
        .filter(one -> !verdicts.containsKey(one.getKey()) && one.getValue().size() == 1)
        .filter(one -> paths.getOrDefault(one.getKey(), Set.of()).size() > 1)
        .collect(Collectors.toMap(Map.Entry::getKey, one -> one.getValue().iterator().next()));
  }

  /** Takes the suspects of two loads of one page. */
  void learn(Map<String, String> first, Map<String, String> second) {
    first.forEach(
        (name, value) ->
            verdicts.putIfAbsent(name, !value.equals(second.getOrDefault(name, value))));
  }

  Url strip(Url url) {
    return Address.without(url, name -> verdicts.getOrDefault(name, false));
  }
}
