package io.uiqa.audit.negative.rule;

import io.uiqa.audit.shared.campaign.AcceptedInvalid;
import io.uiqa.audit.shared.campaign.InputRule;
import io.uiqa.audit.shared.campaign.ServerError;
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
  public static List<InputRule<? super Dossier>> all(Duration slow, boolean problems) {
    return List.of(
        new Leaking(),
        new MissingAuth(),
        new BrokenAuthorization(),
        new StateChanged(),
        new Injection(),
        InputRule.except(
            new ServerError(
                "negative",
                "Bad input gives a 5xx, a dropped connection or a time-out. Dropping an oversized"
                    + " body counts as refusing it."),
            (dossier, trial) -> dossier.isWrecked() || Injection.breaksQuery(dossier, trial)),
        InputRule.except(
            new AcceptedInvalid(
                "negative",
                "Invalid input is accepted, or a record is created under a parent that does not"
                    + " exist. Minor where nothing is lost, as when \"1\" is taken for 1."),
            Dossier::isWithheld),
        new ClientOnlyValidation(),
        new DuplicateCreated(),
        new LostUpdate(),
        new NoRecovery(),
        new AcceptedDubious(),
        new WrongStatus(),
        new UnhelpfulError(),
        new InconsistentFormat(problems),
        new Unstable(),
        new NoSizeLimit(),
        new Slow(slow));
  }
}
