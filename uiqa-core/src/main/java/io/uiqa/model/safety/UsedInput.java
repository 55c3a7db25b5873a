package io.uiqa.model.safety;

import io.uiqa.config.Url;
import io.uiqa.model.safety.InputTarget.Role;
import java.util.List;

/** A control that has got input, as the guard saw it then. */
record UsedInput(
    InputTarget target, FormContents form, RecordOwner owner, String opener, ShownPage on) {
  /**
   * Whether what is entered there only searches or moves on, or waits for the button of a form that
   * came empty.
   */
  boolean storesNoValue() {
    if (target.row() != null || on.edited) {
      return false;
    }
    boolean waitsForButton = target.entries().size() > (target.isField() ? 1 : 0);
    return target.searches()
        || target.role() == Role.LINK
        || target.isMove()
        || (owner == RecordOwner.NOBODY && waitsForButton && !form.isPreset());
  }

  /** A button on a record's page may still be about something else. */
  boolean isAbout(Request request) {
    if (on.row == RecordOwner.UIQA || target.row() != null || !target.entries().isEmpty()) {
      return true;
    }
    Url page = on.url.orElse(request.url());
    List<String> ids = RecordIds.in(page);
    return RecordIds.pathOf(page).equals(RecordIds.pathOf(request.url()))
        || (!ids.isEmpty() && RecordIds.mentionedBy(request).contains(ids.get(ids.size() - 1)));
  }
}
