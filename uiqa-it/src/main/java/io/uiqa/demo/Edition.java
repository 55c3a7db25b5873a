package io.uiqa.demo;

/** The two editions of the shop. They share every page. */
public enum Edition {
  /** No audit should find anything. */
  SOUND,
  /**
   * Adds {@code faults.css} and {@code faults.js}, and weakens the {@link Api}. In all three, each
   * fault names the rule that should find it.
   */
  FAULTY
}
