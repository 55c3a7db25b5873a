package io.uiqa.api;

import org.jspecify.annotations.Nullable;

/**
 * A value to try in a field. Its {@code toString} is its description, which suits the name of a
 * parameterized test.
 *
 * @param <T> the type of the value
 */
public interface InputCase<T extends @Nullable Object> {
  /** The value. */
  T value();

  /** Whether the field's limits allow it. */
  boolean valid();

  /** Such as "age: 12, one below the minimum of 13". Its wording may change between releases. */
  String description();
}
