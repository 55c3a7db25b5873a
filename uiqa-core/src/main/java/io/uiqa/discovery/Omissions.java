package io.uiqa.discovery;

import io.uiqa.finding.NotChecked;
import io.uiqa.log.Log;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The addresses that the crawl left out, each with the first reason that was given for it. */
final class Omissions {
  private static final int MOST_SINGLY = 10;
  private static final int EXAMPLES = 3;

  private record Omission(String path, String reason, String detail) {}

  private final Map<String, Omission> byKey = new LinkedHashMap<>();

  void add(Address address, String reason) {
    byKey.putIfAbsent(address.key(), new Omission(address.path(), reason, ""));
  }

  void addBrokenLink(Address address, String reason, String source) {
    byKey.putIfAbsent(
        address.key(),
        new Omission(address.path(), reason, source.isEmpty() ? "" : " (found in " + source + ")"));
  }

  /**
   * The list for the report, in which many addresses with one reason are one entry.
   *
   * @param checked the keys of the pages, which some other link may have led to after all
   */
  List<NotChecked> list(Set<String> checked) {
    Map<String, List<Omission>> byReason =
        byKey.entrySet().stream()
            .filter(entry -> !checked.contains(entry.getKey()))
            .map(Map.Entry::getValue)
            .collect(
                Collectors.groupingBy(Omission::reason, LinkedHashMap::new, Collectors.toList()));
    List<NotChecked> list = new ArrayList<>();
    byReason.forEach(
        (reason, group) -> {
          if (group.size() <= MOST_SINGLY) {
            group.forEach(one -> list.add(new NotChecked(one.path, reason + one.detail)));
          } else {
            list.add(
                new NotChecked(
                    Log.some(group.stream().map(Omission::path).toList(), EXAMPLES), reason));
          }
        });
    return list;
  }
}
