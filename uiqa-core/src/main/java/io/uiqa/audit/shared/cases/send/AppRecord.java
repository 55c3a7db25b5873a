package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.model.step.Step;
import java.util.List;

/**
 * A record of the app.
 *
 * @param ids those of its parents, and then its own
 * @param own whether uiqa surely created it, and so may update and delete it
 * @param steps the requests that created it and what it needs. None for one that the app had
 */
public record AppRecord(String collection, List<JsonNode> ids, boolean own, List<Step> steps) {
  public JsonNode id() {
    return ids.get(ids.size() - 1);
  }

  AppRecord owned(boolean surely) {
    return new AppRecord(collection, ids, surely, steps);
  }
}
