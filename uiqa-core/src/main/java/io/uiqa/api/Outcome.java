package io.uiqa.api;

import java.nio.file.Path;
import java.util.List;

/** What a run found, and what the gate made of it. */
public interface Outcome {
  /** Whether the findings are within {@code failOn} and the thresholds. */
  boolean passed();

  /** The findings that are neither in the baseline nor ignored, worst first. */
  List<Finding> findings();

  /** The HTML report. {@code findings.json} lies beside it. */
  Path report();
}
