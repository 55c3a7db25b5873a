package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.uiqa.config.Url;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Follows the documents of a tab's top frame: how many there were, and what brought the last. */
final class TopDocuments {
  private final String frame;
  private final AtomicInteger count = new AtomicInteger();
  private volatile JsonNode response = MissingNode.getInstance();
  private volatile String address = "";
  private JsonNode shown = response;
  private String request = "";

  TopDocuments(String frame) {
    this.frame = frame;
  }

  /** Gives whether the event may have brought another document or address. */
  boolean onEvent(String event, JsonNode details) {
    switch (event) {
      case "Page.frameNavigated" -> {
        if (details.path("frame").path("id").asText().equals(frame)) {
          count.incrementAndGet();
          address = details.at("/frame/url").asText() + details.at("/frame/urlFragment").asText();
          shown = response;
        }
      }
      case "Page.navigatedWithinDocument" -> {
        if (details.path("frameId").asText().equals(frame)) {
          address = details.path("url").asText();
        }
      }
      case "Network.responseReceived" -> {
        if (details.path("type").asText().equals("Document")
            && details.path("frameId").asText().equals(frame)) {
          response = details.path("response");
          request = details.path("requestId").asText();
        }
      }
      // A download or a 204 leaves the document where it is.
      case "Network.loadingFailed" -> {
        if (details.path("canceled").asBoolean()
            && details.path("requestId").asText().equals(request)) {
          response = shown;
        }
      }
      default -> {}
    }
    return event.equals("Page.frameNavigated") || event.equals("Page.navigatedWithinDocument");
  }

  int count() {
    return count.get();
  }

  JsonNode response() {
    return response;
  }

  /** The address, with its fragment only where that is a route. */
  Optional<Url> route() {
    return Url.parse(address)
        .map(url -> url.fragment().matches("#!?/.*") ? url : url.withoutFragment());
  }
}
