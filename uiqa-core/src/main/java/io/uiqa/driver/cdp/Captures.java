package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;

/** Copies of what a tab shows and has loaded. */
final class Captures {
  private Captures() {}

  static byte[] screenshot(
      TabSession session,
      double x,
      double y,
      double width,
      double height,
      Screen screen,
      boolean beyondViewport) {
    session.draw(true);
    Map<String, Double> clip =
        Map.of("x", x, "y", y, "width", width, "height", height, "scale", 1 / screen.pixelRatio());
    JsonNode picture =
        session.send(
            "Page.captureScreenshot",
            Map.of(
                "clip", clip, "captureBeyondViewport", beyondViewport, "optimizeForSpeed", true));
    return Base64.getDecoder().decode(picture.path("data").asText());
  }

  static Optional<String> resource(TabSession session, String url) {
    try {
      JsonNode resource =
          session.send("Page.getResourceContent", Map.of("frameId", session.frame(), "url", url));
      String content = resource.path("content").asText();
      return Optional.of(
          resource.path("base64Encoded").asBoolean()
              ? new String(Base64.getDecoder().decode(content), StandardCharsets.UTF_8)
              : content);
    } catch (PageTrouble notKept) {
      return hasFailed(session, url) ? Optional.of("") : Optional.empty();
    }
  }

  private static boolean hasFailed(TabSession session, String url) {
    return session.send("Page.getResourceTree", Map.of()).findParents("failed").stream()
        .anyMatch(
            resource ->
                resource.path("failed").asBoolean() && resource.path("url").asText().equals(url));
  }
}
