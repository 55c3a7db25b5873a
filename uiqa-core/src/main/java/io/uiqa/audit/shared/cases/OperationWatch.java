package io.uiqa.audit.shared.cases;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.config.Log;
import io.uiqa.config.Parameters;
import io.uiqa.model.experiment.Lookout;
import io.uiqa.model.experiment.Lookout.Encounter;
import io.uiqa.model.experiment.Lookout.Met;
import io.uiqa.model.network.Answer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells the lookout what the valid requests of the described operations have got. */
final class OperationWatch {
  /** Fewer refusals may be those of operations for admins, while others were not tried. */
  private static final int TELLING = 3;

  private final AuditContext context;
  private final Optional<String> credentials;
  private final Lookout lookout;
  private final List<CaseSender> answered = new CopyOnWriteArrayList<>();
  private volatile long patientUntil;

  OperationWatch(AuditContext context, Optional<String> credentials) {
    this.context = context;
    this.credentials = credentials;
    this.lookout = new Lookout("operation", credentials);
  }

  /**
   * For a sender that has tried its valid request. Ends the run if the app or the session is lost.
   */
  void note(CaseSender sender) {
    Optional<SentCase> attempt = sender.attempt();
    if (attempt.isEmpty() || sender.subject().origin() != CaseSubject.Origin.DECLARED) {
      return;
    }
    if (attempt.get().status() > 0) {
      answered.add(sender);
    }
    lookout.note(sender.subject().name(), metBy(attempt.get()), () -> askAgain(sender));
    Duration patience = context.settings().get(Parameters.START_TIMEOUT);
    patientUntil = System.nanoTime() + patience.toNanos();
    lookout.loss().ifPresent(context.endRun());
  }

  /** A request has been asked to sign in, although its operation took the valid one. */
  void noteRefusal() {
    lookout.doubt(Met.SIGN_IN);
    lookout.loss().ifPresent(context.endRun());
  }

  private Encounter askAgain(CaseSender sender) {
    Met met = metBy(sender.run(RequestCase.VALID));
    while (met == Met.SILENCE && System.nanoTime() < patientUntil) {
      met = metBy(sender.run(RequestCase.VALID));
    }
    return Encounter.of(met);
  }

  private static Met metBy(SentCase trial) {
    if (trial.answer().fate() == Answer.Fate.TIMED_OUT) {
      return Met.SILENCE;
    }
    if (trial.status() == 401) {
      return Met.SIGN_IN;
    }
    return trial.isAccepted() ? Met.ITSELF : Met.OTHER;
  }

  /**
   * The cause and the cure, if the credentials have opened nothing.
   *
   * @param whole whether each operation has had its turn
   */
  Optional<String> refusal(boolean whole) {
    // Some servers answer 403 to a token that they cannot read, and never 401.
    boolean forbids =
        answered.size() > 1 && answered.stream().allMatch(one -> one.valid().status() == 403);
    int status = forbids ? 403 : 401;
    List<CaseSender> refused =
        answered.stream().filter(one -> one.valid().status() == status).toList();
    if (2 * refused.size() <= answered.size()
        || ((!whole || (forbids && context.safety().isReadOnly())) && refused.size() < TELLING)) {
      return Optional.empty();
    }
    List<String> names = refused.stream().map(one -> one.subject().name()).sorted().toList();
    if (credentials.isEmpty()) {
      context
          .log()
          .warn(
              "%s asked to sign in, and got no cases. Give credentials for the API in bearerToken, basicAuth or headers."
                  .formatted(Log.count(names.size(), "operation")));
      return Optional.empty();
    }
    return answered.stream().filter(one -> !refused.contains(one)).allMatch(this::isOpenToAll)
        ? Optional.of(Lookout.refusal(credentials.get(), names, "HTTP " + status))
        : Optional.empty();
  }

  /** Such an operation, as a health check is, says nothing of the credentials. */
  private boolean isOpenToAll(CaseSender sender) {
    SentCase valid = sender.valid();
    if (valid.status() == 403) {
      return false;
    }
    return sender.subject().endpoint().reads()
        ? sender.channel().send(valid.sent().call().as(Map.of()), false).status() == valid.status()
        : !sender.subject().endpoint().terms().secured();
  }
}
