package io.uiqa.explore;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where records are that have been made again, and may have got other ids. */
final class RecordAddresses {
  private static final String BETWEEN_WORDS = "(?=[/?&=#])|(?<=[/?&=#])";
  private final Map<String, String> moves = new LinkedHashMap<>();

  /** Whether a path is a record's address, or goes on from it. */
  static boolean liesUnder(String path, String address) {
    return !address.isEmpty()
        && path.startsWith(address)
        && path.substring(address.length()).matches("(?s)([/?&#].*)?");
  }

  /** Both are of one template. */
  void add(String before, String now) {
    moves.put(before, now);
  }

  /** Empty for a path that names none of the records. */
  Optional<String> of(String path) {
    return moves.entrySet().stream()
        .filter(move -> liesUnder(path, move.getKey()))
        .max(Comparator.comparingInt(move -> move.getKey().length()))
        .map(move -> move.getValue() + path.substring(move.getKey().length()))
        .or(() -> withOtherIds(path));
  }

  /** As in {@code /loans/new?book=17}. An id that two records had tells nothing. */
  private Optional<String> withOtherIds(String path) {
    Map<String, Set<String>> ids = new HashMap<>();
    moves.forEach(
        (before, now) -> {
          List<String> old = wordsOf(before);
          List<String> fresh = wordsOf(now);
          IntStream.range(0, Math.min(old.size(), fresh.size()))
              .filter(at -> !old.get(at).equals(fresh.get(at)))
              .forEach(
                  at ->
                      ids.computeIfAbsent(old.get(at), none -> new HashSet<>()).add(fresh.get(at)));
        });
    ids.values().removeIf(several -> several.size() > 1);
    return Optional.of(
            wordsOf(path).stream()
                .map(word -> ids.getOrDefault(word, Set.of(word)).iterator().next())
                .collect(Collectors.joining()))
        .filter(changed -> !changed.equals(path));
  }

  private static List<String> wordsOf(String path) {
    return List.of(path.split(BETWEEN_WORDS));
  }
}
