package io.uiqa.config;

import io.uiqa.api.UiqaException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The checked values of all parameters. Every mistake has been reported by the time one exists. */
public final class Settings {
  private final Map<String, Object> values = new HashMap<>();

  /**
   * Reads {@code written}, and refuses any name or value that the {@code known} settings do not.
   */
  public Settings(Written written, List<Setting<?>> known) {
    checkNames(written, "", known.stream().map(Setting::name).toList());
    known.forEach(setting -> values.put(setting.name(), setting.readFrom(written)));
  }

  @SuppressWarnings("unchecked") // The constructor stored what this very setting read.
  public <T> T get(Setting<T> setting) {
    return (T) Objects.requireNonNull(values.get(setting.name()), setting.name());
  }

  private Settings(Settings other) {
    values.putAll(other.values);
  }

  /** A copy in which one setting has another value. */
  public <T> Settings with(Setting<T> setting, T value) {
    Settings copy = new Settings(this);
    copy.values.put(setting.name(), value);
    return copy;
  }

  private static void checkNames(Written parent, String prefix, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (Written child : parent.children()) {
      String name = prefix + child.name();
      if (!seen.add(name)) {
        throw new UiqaException("The parameter '" + name + "' is set twice. Keep one of them.");
      }
      if (names.contains(name)) {
        continue;
      }
      List<String> nested = names.stream().filter(known -> known.startsWith(name + ".")).toList();
      if (nested.isEmpty()) {
        Stream<String> groups =
            names.stream().map(known -> StringUtils.substringBefore(known, '.'));
        List<String> candidates = Stream.concat(groups, names.stream()).distinct().toList();
        throw new UiqaException(
            "Unknown parameter '%s'. %s".formatted(name, Spelling.advice(name, candidates)));
      }
      if (!child.text().isEmpty()) {
        throw new UiqaException(
            "Invalid %s: it holds nested settings such as %s, not a value."
                .formatted(name, nested.get(0)));
      }
      checkNames(child, name + ".", names);
    }
  }
}
