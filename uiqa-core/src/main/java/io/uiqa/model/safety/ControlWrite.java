package io.uiqa.model.safety;

import io.uiqa.config.Url;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * A write whose control stands in no earlier record's row or form. Ids and the page tell whether it
 * still concerns one.
 *
 * @param opener the label of the control that has brought the form up
 */
record ControlWrite(Request request, InputTarget target, FormContents form, String opener) {
  static final String NAMED = "it carries a record's id";
  private static final String ON_ITS_PAGE = "it acts on the record whose page it is on";

  /**
   * @param fromRow whether a control in a row of a list has led to the page
   * @param inOwnFlow whether the page is a later step of a flow that uiqa has begun
   */
  Ruling judge(Url page, boolean fromRow, boolean inOwnFlow, Safety safety) {
    boolean postsBack = RecordIds.pathOf(page).equals(RecordIds.pathOf(request.url()));
    if (target.isMove()
        && (postsBack || target.row() != null || RecordIds.in(request.url()).isEmpty())) {
      return Ruling.FREE;
    }
    if (RecordIds.namesItsSubject(request) || safety.records().sharesWithEditor(page, request)) {
      return Ruling.touching(NAMED);
    }
    if (inOwnFlow) {
      return Ruling.FREE;
    }
    String words = String.join(" ", opener, target.isField() ? "" : target.label(), lastWords());
    if (FormWords.edits(words) && !target.entries().isEmpty()) {
      return Ruling.withheld(Safety.destructive("edits an existing record"));
    }
    if (target.searches()) {
      return Ruling.FREE;
    }
    boolean ofRecord = fromRow || safety.records().isPageOfRecord(page);
    return target.entries().isEmpty()
        ? judgeButton(page, ofRecord, safety)
        : judgeForm(page, ofRecord, postsBack, FormWords.creates(words));
  }

  private String lastWords() {
    return StringUtils.substringAfterLast(request.url().path(), '/');
  }

  /** With nothing to fill in it creates nothing, so it passes only where no record is in sight. */
  private Ruling judgeButton(Url page, boolean ofRecord, Safety safety) {
    if (!RecordIds.in(request.url()).isEmpty() || RecordIds.refersToAny(request)) {
      return Ruling.touching(NAMED);
    }
    boolean isNested = StringUtils.countMatches(safety.base().describe(page), '/') > 1;
    if (ofRecord || (isNested && goesBelow(page))) {
      return Ruling.touching(ON_ITS_PAGE);
    }
    return Optional.ofNullable(target.layer())
        .flatMap(safety.words()::ofQuestion)
        .map(Ruling::withheld)
        .orElse(Ruling.FREE);
  }

  /**
   * A comment may have a single line. It then goes to the list of its kind, and names none of them.
   */
  private boolean addsRemark() {
    return form.has(InputTarget.EntryType.LINE)
        && lastWords().matches("\\p{L}+")
        && FormWords.listsRemarks(lastWords());
  }

  private boolean goesBelow(Url page) {
    return request.url().path().startsWith(RecordIds.pathOf(page) + "/")
        && !RecordIds.pathOf(request.url()).equals(RecordIds.pathOf(page));
  }

  /**
   * Under a record's address, a comment or a whole form adds to it, and a lone value sets a part of
   * it. A form that goes back to its own page says nothing by that address.
   */
  private Ruling judgeForm(Url page, boolean ofRecord, boolean postsBack, boolean saysNew) {
    boolean underRecord =
        !postsBack && (!RecordIds.in(request.url()).isEmpty() || (ofRecord && goesBelow(page)));
    if (underRecord
        && !saysNew
        && (target.sideButton() || !(form.isWholeRecord() || addsRemark()))) {
      return Ruling.touching(NAMED);
    }
    if (!form.isPreset()) {
      return Ruling.FREE;
    }
    return form.isChanged() || target.isField()
        ? Ruling.touching(FormContents.PRESET)
        : Ruling.AS_IT_STANDS;
  }
}
