package io.uiqa.input;

import java.util.List;

/**
 * What a field asks for: a section of {@code meanings.txt}.
 *
 * @param samples values to try in turn. {@code a|b} are variants, of which the attempt picks one
 */
public record Meaning(String name, List<String> samples) {
  public boolean is(String other) {
    return name.equals(other);
  }

  /** Whether the app may send something there, so that only a reserved domain will do. */
  public boolean isAddress() {
    return is("email") || is("url");
  }
}
