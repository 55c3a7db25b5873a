package io.uiqa.audit.negative.rule;

import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.judge.InvalidAcceptances;
import io.uiqa.audit.shared.cases.judge.ServerErrors;
import java.time.Duration;
import java.util.List;

/** The rules of the negative audit, in the order of the manual. */
public final class NegativeRules {
  private NegativeRules() {}

  /**
   * All of them.
   *
   * @param slow how long a refusal may take
   * @param problems whether errors have to follow RFC 9457
   */
  public static List<CaseRule<? super NegativeEvidence>> all(Duration slow, boolean problems) {
    return List.of(
        new LeakInAnswer(),
        new MissingAuth(),
        new BrokenAuthorization(),
        new StateChanged(),
        new Injection(),
        CaseRule.except(
            new ServerErrors(
                "negative",
                "Bad input gives a 5xx, a dropped connection or a time-out. Dropping an oversized"
                    + " body counts as refusing it."),
            (dossier, trial) -> dossier.isWrecked() || Injection.breaksQuery(dossier, trial)),
        CaseRule.except(
            new InvalidAcceptances(
                "negative",
                "Invalid input is accepted, or a record is created under a parent that does not"
                    + " exist. Minor where nothing is lost, as when \"1\" is taken for 1."),
            NegativeEvidence::isWithheld),
        new ClientOnlyValidation(),
        new DuplicateCreated(),
        new LostUpdate(),
        new BrokenByBadInput(),
        new AcceptedDubious(),
        new WrongStatus(),
        new UnhelpfulError(),
        new InconsistentFormat(problems),
        new Unstable(),
        new NoSizeLimit(),
        new SlowRefusal(slow));
  }
}
