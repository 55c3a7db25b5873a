package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The way to one operation or form: who uiqa is there, and how answers are to be read. */
public interface Channel {
  /** The headers that say who uiqa is. */
  Map<String, String> credentials();

  /**
   * Sends a call, and reads its answer.
   *
   * @param own whether all that it could update or delete is what uiqa has created
   */
  Submission send(Call call, boolean own);

  /** An input as the page would send it, with its confirmations filled in. */
  default JsonNode dress(JsonNode input) {
    return input;
  }

  /** Is told the valid request's answer, and says whether it can tell refusals from that. */
  default boolean learn(Submission first, Submission second) {
    return true;
  }

  /**
   * Those of the trials whose values the page keeps a user from sending, one for each field.
   *
   * @param gaps is told why that could not be found out
   */
  default List<SentCase> withheld(List<SentCase> trials, Consumer<String> gaps) {
    return List.of();
  }

  /** To an API. */
  record Direct(Http client, Map<String, String> credentials) implements Channel {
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
