package io.uiqa.audit.shared.requests;

import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Experiments;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Operation;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The experiment that the loading and errors audits share: one request answered, left unanswered
 * and failed. Each audit says what it needs of it while they plan, and nothing else is gathered.
 */
public final class SharedRequest implements Function<Session, Optional<RequestEvidence>> {
  public static final String NOT_AGAIN = "The same action did not cause the request again";

  private final Operation operation;
  private final Recorder.Setup setup;
  private volatile FilmOptions filming = FilmOptions.NONE;
  private volatile Optional<MessageOptions> provoking = Optional.empty();

  private SharedRequest(Operation operation, Recorder.Setup setup) {
    this.operation = operation;
    this.setup = setup;
  }

  /** Asks for what the page shows while it waits. */
  public static Planned<Optional<RequestEvidence>> film(
      Experiments runner, Operation operation, Recorder.Setup setup, FilmOptions filming) {
    return new SharedRequest(operation, setup).submit(runner, shared -> shared.filming = filming);
  }

  /** Asks for what the page says when the request fails. */
  public static Planned<Optional<RequestEvidence>> provoke(
      Experiments runner, Operation operation, Recorder.Setup setup, MessageOptions provoking) {
    return new SharedRequest(operation, setup)
        .submit(runner, shared -> shared.provoking = Optional.of(provoking));
  }

  public static Experiment.Phase phaseOf(Operation operation) {
    return operation.writes() ? Experiment.Phase.WRITE : Experiment.Phase.READ;
  }

  private Planned<Optional<RequestEvidence>> submit(
      Experiments runner, Consumer<SharedRequest> need) {
    String locale = setup.locale();
    Experiment<Optional<RequestEvidence>> own =
        Experiment.of(
                operation + (locale.isEmpty() ? "" : " in " + locale), phaseOf(operation), this)
            .sharedAs(List.of(SharedRequest.class, operation, locale));
    // Another write could change what the page shows between two recordings that are compared.
    Planned<Optional<RequestEvidence>> planned =
        runner.submit(operation.writes() ? own.byItself() : own);
    need.accept((SharedRequest) planned.experiment().procedure());
    return planned;
  }

  /** Gives nothing when the action no longer causes the request. */
  @Override
  public Optional<RequestEvidence> apply(Session session) {
    return new RequestRun(new Recorder(session, setup), operation, filming, provoking).gather();
  }
}
