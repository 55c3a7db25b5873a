package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A record of the app.
 *
 * @param ids those of its parents, and then its own
 * @param own whether uiqa surely created it, and so may update and delete it
 */
public record AppRecord(String collection, List<JsonNode> ids, boolean own) {
  public JsonNode id() {
    return ids.get(ids.size() - 1);
  }
}
