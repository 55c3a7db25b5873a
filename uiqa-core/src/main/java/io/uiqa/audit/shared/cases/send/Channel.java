package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import java.util.Map;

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
