package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.model.network.Call;

/** One way to get a form's values to the server. */
interface Delivery {
  /**
   * Sends one input.
   *
   * @param call the input as the request that was captured would carry it
   * @param own whether all that it could update or delete is what uiqa has created
   */
  Delivered deliver(JsonNode input, Call call, boolean own);

  /** The markup of the form's page, opened anew by the user who has sent it last, or empty. */
  String reopen();
}
