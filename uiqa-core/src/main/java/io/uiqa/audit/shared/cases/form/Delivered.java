package io.uiqa.audit.shared.cases.form;

import io.uiqa.config.Url;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.wire.PageUpdate;
import java.time.Duration;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * What came of sending a form.
 *
 * @param answer the first, or that of the page which it led to where that has failed
 * @param change empty where the answer is data, and nobody has seen what the page makes of it
 */
record Delivered(Call call, Answer answer, Optional<PageUpdate> update, Optional<Change> change) {
  /**
   * The markup that the user had before, and has now.
   *
   * @param route where a redirect has led, or empty when there was none
   */
  record Change(String before, String after, String route) {}

  static Delivered unsent(Call call, String reason) {
    return new Delivered(
        call,
        Answer.none(Answer.Fate.NOT_SENT, reason, Duration.ZERO),
        Optional.empty(),
        Optional.empty());
  }

  /** An address without its ids. The names in a query tell {@code ?saved} from {@code ?error}. */
  static String routeOf(Url url) {
    String path =
        StringUtils.substringBefore(url.path(), ';').replaceAll("[^/]*(\\d|uiqa)[^/]*", "*");
    String names = url.query().replaceAll("=[^&]*|(?<=[?&])\\d[^&]*&?", "");
    String route = url.hasRoute() ? url.fragment().replaceAll("[^/]*(\\d|uiqa)[^/]*", "*") : "";
    return path + (names.equals("?") ? "" : names) + route;
  }
}
