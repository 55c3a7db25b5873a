package io.uiqa.api;

import java.util.List;

/** One cause of trouble in the audited app. */
public interface Finding {
  /** Stays the same from run to run. */
  String id();

  /** The rule's id, such as {@code responsive/horizontal-overflow}. */
  String rule();

  Severity severity();

  /** What is wrong, where, and by how much. */
  String message();

  /** What to change. */
  String fix();

  /** The pages on which it shows, as paths under the base URL. */
  List<String> pages();
}
