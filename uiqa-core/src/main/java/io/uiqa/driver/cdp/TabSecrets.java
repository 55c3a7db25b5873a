package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.safety.SecretSources;

/** Shows a tab's traffic and documents to what learns the secrets in them. */
record TabSecrets(SecretSources sources) {
  private static final PageScript MARKUP = PageScript.of(TabSecrets.class, "markup.js");

  void onEvent(String event, JsonNode details) {
    switch (event) {
      case "Network.requestWillBeSent" -> {
        String url = details.at("/request/url").asText();
        if (url.startsWith("http")) {
          sources.address(url + details.at("/request/urlFragment").asText());
          read(details.at("/request/headers"));
        }
      }
      // Only these have the cookies.
      case "Network.requestWillBeSentExtraInfo", "Network.responseReceivedExtraInfo" ->
          read(details.path("headers"));
      default -> {}
    }
  }

  /** The protocol gives headers of one name as lines. */
  private void read(JsonNode headers) {
    headers.forEachEntry(
        (name, values) -> values.asText().lines().forEach(value -> sources.header(name, value)));
  }

  void readDocument(TabSession session) {
    try {
      sources.markup(session.call(MARKUP, "newMarkup", SecretSources.Markup.class));
    } catch (PageTrouble trouble) {
      if (trouble.kind() != PageTrouble.Kind.NAVIGATED) {
        throw trouble;
      }
    }
  }
}
