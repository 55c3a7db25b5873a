package io.uiqa.audit;

import io.uiqa.finding.Rule;
import io.uiqa.settings.Setting;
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

  Observations run(AuditContext context);
}
