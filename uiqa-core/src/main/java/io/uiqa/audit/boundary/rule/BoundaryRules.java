package io.uiqa.audit.boundary.rule;

import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.judge.InvalidAcceptances;
import java.util.List;

/** The rules of the boundary audit, in the order of the manual. */
public final class BoundaryRules {
  public static final List<CaseRule<? super BoundaryEvidence>> ALL =
      List.of(
          new RejectedValid(),
          new InvalidAcceptances(
              "boundary",
              "A value outside the declared limits is accepted. Minor for a search form, and for"
                  + " paging that falls back to a default."),
          new ServerErrorAtLimit(),
          new ValueAltered(),
          new Pagination(),
          new WrongRate(),
          new LengthUnit());

  private BoundaryRules() {}
}
