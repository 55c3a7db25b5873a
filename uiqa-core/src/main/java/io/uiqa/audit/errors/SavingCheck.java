package io.uiqa.audit.errors;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.shared.requests.MessageReader;
import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.audit.shared.requests.RequestCoverage;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Action;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** Whether one form stores what it is given. A first look that finds nothing sets off a second. */
final class SavingCheck {
  private final AuditContext context;
  private final Action form;
  private final Function<Session, MessageReader> readers;
  private volatile Optional<ReadBack.Result> first = Optional.empty();
  private volatile Optional<Planned<SecondSave.Outcome>> second = Optional.empty();

  SavingCheck(AuditContext context, Action form, Function<Session, MessageReader> readers) {
    this.context = context;
    this.form = form;
    this.readers = readers;
  }

  private String subject() {
    return "What is stored by " + StringUtils.uncapitalize(form.formName());
  }

  void note(ReadBack.Result result) {
    first = Optional.of(result);
    if (result instanceof ReadBack.Missing missing) {
      Function<Session, SecondSave.Outcome> again =
          session ->
              new SecondSave(
                      new FormSender(readers.apply(session), form), missing, context.map().loaded())
                  .take();
      second =
          Optional.of(
              context
                  .experiments()
                  .submit(Experiment.of(subject(), Experiment.Phase.WRITE, again).byItself()));
    }
  }

  /** Gives the loss, if there is one, and lists the form as not checked where that is open. */
  Optional<Reaction> conclude(RequestCoverage coverage) {
    String subject = subject();
    Optional<SecondSave.Outcome> outcome =
        second.flatMap(planned -> coverage.resultOf(subject, planned));
    if (outcome.map(SecondSave.Outcome::result).or(() -> first).orElse(null)
        instanceof ReadBack.Unknown unknown) {
      coverage.leave(subject, unknown.reason());
    }
    return outcome.flatMap(SecondSave.Outcome::loss);
  }
}
