package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Slot;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The way to one operation or form: who uiqa is there, and how answers are to be read. */
public interface Channel {
  CaseSubject subject();

  /** The headers that say who uiqa is. */
  Map<String, String> credentials();

  /**
   * Sends a call, and reads its answer.
   *
   * @param own whether all that it could update or delete is what uiqa has created
   */
  Submission send(Call call, boolean own);

  /** Whether it leads to a form of a record that uiqa has created. */
  default boolean isOfOwnRecord() {
    return false;
  }

  /** An input as the page would send it, with its confirmations filled in. */
  default JsonNode dress(JsonNode input) {
    return input;
  }

  /** Is told the valid request's answer, and says whether it can tell refusals from that. */
  default boolean learn(Submission first, Submission second) {
    return true;
  }

  /** As {@link #send(Call, boolean)}, for a case. The input is dressed. */
  default Submission send(JsonNode input, RequestCase tried, Call call, boolean own) {
    return send(call, own);
  }

  /** Is given the session of each experiment that sends on it. */
  default void use(Session session) {}

  /** Whether each case takes a page load. */
  default boolean isByPage() {
    return false;
  }

  /** Whether a case can be sent this way, and tells anything there. */
  default boolean carries(RequestCase tried) {
    return true;
  }

  /** Whether no input is wrong to take or to refuse, as for a sign-in. */
  default boolean takesAnything() {
    return false;
  }

  /** The invalid cases that no schema can tell of. */
  default List<RequestCase> ownCases(List<Slot> slots) {
    return List.of();
  }

  /** What a user does to send a case, where no request can stand for that. */
  default Optional<List<Step>> stepsOf(JsonNode input, RequestCase tried) {
    return Optional.empty();
  }

  /** Whether an answer is what valid input gets. That of a sign-in is a refusal. */
  default boolean passes(Submission sent) {
    return sent.isAccepted();
  }

  /** Why the valid request is not known to have been taken, though it gets its cases. */
  default Optional<String> doubt() {
    return Optional.empty();
  }

  /** Whether the answers on this way mean what they seem to. */
  default boolean isProven() {
    return true;
  }

  /**
   * Tries a slower way that serves more apps, if there is one. Gives whether it stays with that.
   *
   * @param findsValid looks for a valid request on the new way
   */
  default boolean fallBack(BooleanSupplier findsValid) {
    return false;
  }

  /** What a form's last refusal has said of each field, by the field's place in an input. */
  default Map<JsonPointer, String> objections(Submission refusal) {
    return Map.of();
  }

  /** What pages show of the input that was sent last, or a missing node. */
  default JsonNode readBack(JsonNode input) {
    return Json.ABSENT;
  }

  /** To an API. */
  record Direct(CaseSubject subject, Http client, Map<String, String> credentials)
      implements Channel {
    @Override
    public Submission send(Call call, boolean own) {
      return Submission.of(call, client.send(call, own));
    }

    @Override
    public String toString() {
      return "a direct channel";
    }
  }
}
