package io.uiqa.input;

/**
 * A field's validation attributes, as the page wrote them. An absent text is empty, and an absent
 * length is -1.
 *
 * @param initial the {@code value} attribute, from which steps count when there is no {@code min}
 */
record Constraints(
    boolean required,
    int minLength,
    int maxLength,
    String pattern,
    String min,
    String max,
    String step,
    String initial) {

  int longest() {
    return maxLength < 0 ? Integer.MAX_VALUE : maxLength;
  }

  boolean allowsLengthOf(String text) {
    return !text.isEmpty() && text.length() >= minLength && text.length() <= longest();
  }
}
