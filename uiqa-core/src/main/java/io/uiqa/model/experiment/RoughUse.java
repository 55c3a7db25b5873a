package io.uiqa.model.experiment;

import io.uiqa.model.page.Memory;

/** What a session offers once its user no longer waits for the page. */
public interface RoughUse {
  /** Lets go of all that uiqa itself holds in the page, collects the garbage, and counts. */
  Memory memory();
}
