package io.uiqa.model.safety;

import io.uiqa.config.Url;
import io.uiqa.model.safety.InputTarget.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Tells a link that acts on the record in its row from one that shows it. Both are a GET. */
public final class RowLinks {
  private RowLinks() {}

  /**
   * Why a read that a control in a record's row asks for must not be sent, if there is a reason.
   */
  public static Optional<String> objection(
      Row row, String label, Url page, Request read, Safety safety) {
    return Optional.of(Safety.unlessDestructive("Its link may act on the record in its row"))
        .filter(
            any ->
                safety.isCareful()
                    && givesOrder(row, label, page, read.url(), read.kind() == Request.Kind.PAGE));
  }

  /** Whether the link at this address may give an order. */
  private static boolean givesOrder(
      Row row, String label, Url page, Url target, boolean navigates) {
    if (row.isName() || !page.origin().equals(target.origin())) {
      return false;
    }
    if (row.asksFirst()) {
      return true;
    }
    boolean unnamed =
        label.codePoints().filter(Character::isLetterOrDigit).count() < 2
            && !StringUtils.isNumeric(label);
    List<RequestField> added = new ArrayList<>(RequestField.ofQuery(target));
    added.removeAll(RequestField.ofQuery(page));
    String last = StringUtils.substringAfterLast(RecordIds.pathOf(target), '/');
    // A handler of the list's own page has nothing else to show.
    boolean comesBack = RecordIds.pathOf(page).equals(RecordIds.pathOf(target));
    boolean onlyNames =
        added.stream().allMatch(field -> comesBack && RecordIds.namesSubject(field.name(), ""))
            && (comesBack || RecordIds.isId(last));
    return (comesBack ? unnamed || row.isRepeated() : unnamed && navigates)
        && !onlyNames
        && !FormWords.showsRecord(label + " " + last + " " + Url.decode(target.query()));
  }
}
