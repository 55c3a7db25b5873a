package io.uiqa.model.finding;

import java.util.List;
import java.util.Locale;

/**
 * What the gate decided.
 *
 * @param reasons one sentence for each fault or broken limit, or one that says why it passed
 * @param failing the ids of the findings that are over a limit
 */
public record Verdict(Status status, List<String> reasons, List<String> failing) {

  /** The three ways in which a build ends. */
  public enum Status {
    PASSED,
    /** Findings are over a limit, or too little was audited. */
    FAILED,
    /** An audit could not do its work. */
    ERROR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
