package io.uiqa.audit.errors;

import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.audit.shared.requests.RequestCoverage;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.map.Action;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** Whether one form stores what it is given. A first look that finds nothing sets off a second. */
final class SavingCheck {
  private final Action form;
  private final Function<ReadBack.Missing, Planned<SecondSave.Outcome>> again;
  private volatile Optional<ReadBack.Result> first = Optional.empty();
  private volatile Optional<Planned<SecondSave.Outcome>> second = Optional.empty();

  /**
   * @param again hands in the second try
   */
  SavingCheck(Action form, Function<ReadBack.Missing, Planned<SecondSave.Outcome>> again) {
    this.form = form;
    this.again = again;
  }

  static String subjectOf(Action form) {
    return "What is stored by " + StringUtils.uncapitalize(form.formName());
  }

  void note(ReadBack.Result result) {
    first = Optional.of(result);
    if (result instanceof ReadBack.Missing missing) {
      second = Optional.of(again.apply(missing));
    }
  }

  /** Gives the loss, if there is one, and lists the form as not checked where that is open. */
  Optional<Reaction> conclude(RequestCoverage coverage) {
    String subject = subjectOf(form);
    Optional<SecondSave.Outcome> outcome =
        second.flatMap(planned -> coverage.resultOf(subject, planned));
    if (outcome.map(SecondSave.Outcome::result).or(() -> first).orElse(null)
        instanceof ReadBack.Unknown unknown) {
      coverage.leave(subject, unknown.reason());
    }
    return outcome.flatMap(SecondSave.Outcome::loss);
  }
}
