package io.uiqa.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Configuration as a user wrote it, in a pom, on a command line or in a map: a tree of names and
 * texts that no setting has interpreted yet.
 */
public record Written(String name, String text, List<Written> children) {
  public static final Written NOTHING = group("", List.of());

  public Written {
    text = text.strip();
    children = List.copyOf(children);
  }

  public static Written value(String name, String text) {
    return new Written(name, text, List.of());
  }

  public static Written group(String name, List<Written> children) {
    return new Written(name, "", children);
  }

  /** Reads nested maps, collections and plain values. A key may be a dotted path. */
  public static Written of(Map<?, ?> values) {
    Written tree = NOTHING;
    for (Map.Entry<?, ?> entry : values.entrySet()) {
      String path = String.valueOf(entry.getKey());
      tree = tree.with(path, ofValue(entry.getValue()));
    }
    return tree;
  }

  private static Written ofValue(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return of(map);
    }
    if (value instanceof Collection<?> items) {
      return group("", items.stream().map(Written::ofValue).toList());
    }
    return value("", Objects.toString(value, ""));
  }

  /** A copy in which the dotted {@code path} holds {@code text}, whatever it held before. */
  public Written with(String path, String text) {
    return with(path, value("", text));
  }

  private Written with(String path, Written content) {
    String head = StringUtils.substringBefore(path, '.');
    Written inner =
        head.equals(path)
            ? content
            : child(head).orElse(NOTHING).with(path.substring(head.length() + 1), content);
    List<Written> next = new ArrayList<>(children);
    next.removeIf(child -> child.name.equals(head));
    next.add(new Written(head, inner.text, inner.children));
    return group(name, next);
  }

  /** What stands at a dotted path, unless it was left empty. */
  public Optional<Written> at(String path) {
    Optional<Written> found = Optional.of(this);
    for (String step : StringUtils.split(path, '.')) {
      found = found.flatMap(parent -> parent.child(step));
    }
    return found.filter(written -> !written.isEmpty());
  }

  private Optional<Written> child(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).findFirst();
  }

  boolean isEmpty() {
    return text.isEmpty() && children.isEmpty();
  }

  /** The text of a single value. */
  public String single() {
    if (!children.isEmpty()) {
      throw new InvalidValue("it takes one value, not nested elements");
    }
    return text;
  }

  /** The items of a list, written as child elements or with commas between them. */
  public List<String> items() {
    Stream<String> items =
        children.isEmpty()
            ? Arrays.stream(StringUtils.split(text, ",\n")).map(String::strip)
            : children.stream().map(Written::single);
    return items.filter(item -> !item.isEmpty()).toList();
  }

  /** The entries of a list such as {@code thresholds}, each holding only the given fields. */
  public List<Written> entries(String entryName, List<String> fields) {
    if (!text.isEmpty() || children.stream().anyMatch(entry -> !entry.text.isEmpty())) {
      throw new InvalidValue(
          "write each entry as <%s> with the elements %s"
              .formatted(entryName, String.join(", ", fields)));
    }
    for (Written entry : children) {
      entry.children.forEach(
          field -> Spelling.require("element of <" + entryName + ">", field.name, fields));
    }
    return children;
  }

  /** The text of one of an entry's fields. */
  public Optional<String> field(String fieldName) {
    return at(fieldName).map(Written::single);
  }
}
