package io.uiqa.run;

import io.uiqa.config.Log;
import io.uiqa.model.map.MapFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** What the goal {@code explore} prints: what was reached, and what would unlock the rest. */
record MapSummary(Log log) {
  private static final int EXAMPLES = 5;
  private static final int LINE = 500;

  void print(MapFile map, Path file) {
    Map<String, List<MapFile.Place>> byPage =
        map.states().stream()
            .collect(
                Collectors.groupingBy(
                    MapFile.Place::page, LinkedHashMap::new, Collectors.toList()));
    log.info("");
    log.info("Pages:");
    byPage.forEach(
        (page, states) ->
            line(
                "  %s: %s, %s, %s"
                    .formatted(
                        page,
                        Log.count(
                            states.stream().mapToLong(state -> state.forms().size()).sum(), "form"),
                        Log.count(
                            states.stream().mapToLong(state -> state.controls().size()).sum(),
                            "other control"),
                        Log.count(
                            states.stream().filter(MapFile.Place::opened).count(),
                            "opened state"))));
    Map<Boolean, List<MapFile.Missed>> curable =
        map.notReached().stream().collect(Collectors.partitioningBy(gap -> !gap.cure().isEmpty()));
    list("Not reached:", curable.getOrDefault(true, List.of()));
    list("Left out:", curable.getOrDefault(false, List.of()));
    log.info("");
    log.info(
        "Reached %d of %s and %d of %s."
            .formatted(
                map.views().reached(), Log.count(map.views().known(), "known view"),
                map.forms().reached(), Log.count(map.forms().known(), "known form")));
    log.info("App map: " + file);
  }

  private void list(String title, List<MapFile.Missed> gaps) {
    if (gaps.isEmpty()) {
      return;
    }
    log.info("");
    log.info(title);
    gaps.stream()
        .collect(
            Collectors.groupingBy(
                gap -> List.of(gap.reason(), gap.cure()),
                LinkedHashMap::new,
                Collectors.mapping(MapFile.Missed::subject, Collectors.toList())))
        .forEach(
            (why, subjects) -> {
              line(
                  "  %s: %s"
                      .formatted(
                          StringUtils.abbreviate(Log.some(subjects, EXAMPLES), LINE / 2),
                          why.get(0)));
              if (!why.get(1).isEmpty()) {
                line("    To unlock: " + why.get(1) + ".");
              }
            });
  }

  private void line(String text) {
    log.info(StringUtils.abbreviate(text, LINE));
  }
}
