package io.uiqa.model.experiment;

import io.uiqa.model.page.LivePage;
import io.uiqa.model.page.Memory;
import io.uiqa.model.page.TabLog;
import java.util.List;

/** What a session offers once its user no longer waits for the page. */
public interface RoughUse {
  /** Has a say in the steps that consist of several parts. */
  interface Onlooker {
    /** A number for the script marker that is about to be pasted, which no other has had. */
    long newMark();

    /** Whether a step may use a control that it has found by itself. */
    boolean allows(LivePage page, int key);

    /**
     * Is shown the page after each round of a repeat and after each response that arrives out of
     * order, and the second tab after the sign-out there.
     *
     * @return whether a further round of a repeat would tell more
     */
    boolean afterPart(LivePage page);
  }

  /** Whether all responses are being held back. */
  boolean isHolding();

  /** Those of the session's tab and of the further tabs that its steps have opened. */
  List<TabLog> logs();

  /** Lets go of all that uiqa itself holds in the page, collects the garbage, and counts. */
  Memory memory();
}
