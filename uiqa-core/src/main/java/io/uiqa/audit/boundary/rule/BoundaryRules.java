package io.uiqa.audit.boundary.rule;

import io.uiqa.audit.shared.campaign.AcceptedInvalid;
import io.uiqa.audit.shared.campaign.InputRule;
import java.util.List;

/** The rules of the boundary audit, in the order of the manual. */
public final class BoundaryRules {
  public static final List<InputRule<? super Survey>> ALL =
      List.of(
          new RejectedValid(),
          new AcceptedInvalid(
              "boundary",
              "A value outside the declared limits is accepted. Minor for a search form, and for"
                  + " paging that falls back to a default."),
          new LimitError(),
          new ValueAltered(),
          new Pagination(),
          new WrongRate(),
          new LengthUnit());

  private BoundaryRules() {}
}
