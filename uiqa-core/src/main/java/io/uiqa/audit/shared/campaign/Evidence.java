package io.uiqa.audit.shared.campaign;

import io.uiqa.audit.shared.probe.Subject;
import io.uiqa.audit.shared.probe.Trial;
import java.util.List;

/** What the cases for one operation or form brought to light. */
public interface Evidence {
  Subject subject();

  /** The valid request. */
  Trial valid();

  List<Trial> trials();

  /** The cause of a flaw in one field. */
  default String fieldOf(Trial trial) {
    return subject().resource() + " " + trial.field();
  }
}
