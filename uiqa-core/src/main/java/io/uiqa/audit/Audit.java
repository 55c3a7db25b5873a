package io.uiqa.audit;

import io.uiqa.finding.Rule;
import io.uiqa.map.Demand;
import io.uiqa.settings.Setting;
import io.uiqa.settings.Settings;
import java.nio.file.Path;
import java.util.List;

/** One audit. Its id is its goal, and the first part of its rules' ids. */
public interface Audit {
  String id();

  List<Rule> rules();

  /** Its own settings, each named {@code id.name}. */
  List<Setting<?>> settings();

  /** False for an audit that may do without a browser. None starts then until it asks for one. */
  default boolean alwaysBrowses() {
    return true;
  }

  /** How long it usually takes beside the others. That sets its share of {@code timeBudget}. */
  default int effort() {
    return alwaysBrowses() ? 3 : 1;
  }

  /** What it needs of the app map beside the pages. */
  default Demand demand(Settings settings, Path baseDirectory) {
    return Demand.PAGES;
  }

  /** When it runs, beside the explorer's own writes. */
  default Turn turn() {
    return Turn.AFTER_WRITES;
  }

  /** The explorer sends forms only when the audits that have to see the app's own data are done. */
  enum Turn {
    BEFORE_WRITES,
    /** And once more afterwards, on the pages that only those have led to. */
    AROUND_WRITES,
    AFTER_WRITES
  }

  Observations run(AuditContext context);
}
