package io.uiqa.config;

import java.util.List;

/** What the pom says of the fields on one page, beyond their markup. */
public record DeclaredForm(String page, List<DeclaredField> fields) {
  static List<DeclaredForm> listOf(Written written) {
    return written.entries("form", List.of("page", "fields")).stream()
        .map(
            entry ->
                new DeclaredForm(
                    entry
                        .field("page")
                        .orElseThrow(() -> new InvalidValue("each <form> needs a <page>")),
                    DeclaredField.listOf(entry)))
        .toList();
  }
}
