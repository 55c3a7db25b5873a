package io.uiqa.config;

import io.uiqa.api.UiqaException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One parameter: its name as users write it (dotted when it is nested), its default, and how its
 * text is read.
 */
public record Setting<T>(String name, T fallback, Function<Written, T> reader) {

  public static <T> Setting<T> of(String name, T fallback, Function<String, T> parser) {
    return new Setting<>(name, fallback, written -> parser.apply(written.single()));
  }

  public static <T> Setting<Optional<T>> optional(String name, Function<String, T> parser) {
    return of(name, Optional.empty(), text -> Optional.of(parser.apply(text)));
  }

  public static <T> Setting<List<T>> list(
      String name, List<T> fallback, Function<String, T> parser) {
    return new Setting<>(name, fallback, written -> written.items().stream().map(parser).toList());
  }

  public static Setting<Boolean> flag(String name, boolean fallback) {
    return of(name, fallback, Values::flag);
  }

  public static Setting<Integer> integer(String name, int fallback, int least, int most) {
    return of(name, fallback, text -> Values.integer(text, least, most));
  }

  public static Setting<Double> decimal(String name, double fallback, double least, double most) {
    return of(name, fallback, text -> Values.decimal(text, least, most));
  }

  T readFrom(Written root) {
    try {
      return root.at(name).map(reader).orElse(fallback);
    } catch (InvalidValue e) {
      String problem = String.valueOf(e.getMessage());
      String stop = problem.endsWith("?") || problem.endsWith(".") ? "" : ".";
      throw new UiqaException("Invalid " + name + ": " + problem + stop, e);
    }
  }
}
