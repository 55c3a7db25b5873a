package io.uiqa.model.wire;

import io.uiqa.model.safety.Request;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The partial responses of Jakarta Faces, with the flag that PrimeFaces adds to them. */
final class FacesFormat implements WireFormat {
  @Override
  public Optional<PageUpdate> read(String body) {
    if (!StringUtils.left(body, 200).contains("<partial-response")) {
      return Optional.empty();
    }
    Document answer = Jsoup.parse(body, Parser.xmlParser());
    Map<String, String> parts = new LinkedHashMap<>();
    for (Element update : answer.select("changes > update")) {
      String id = update.attr("id");
      if (id.matches(".*faces\\.View(Root|Body)")) {
        parts.put(PageUpdate.WHOLE, update.wholeText());
      } else if (!id.matches(".*(jakarta|javax)\\.faces\\..*")) {
        parts.put(id, update.wholeText());
      }
    }
    return Optional.of(
        new PageUpdate(
            parts,
            answer.select("redirect").eachAttr("url").stream().findFirst(),
            answer.select("extension").text().matches(".*\"validationFailed\" *: *true.*"),
            answer.select("partial-response > error").stream()
                .map(error -> String.join(": ", error.children().eachText()))
                .findFirst()));
  }

  @Override
  public boolean speaks(Request request) {
    return request.body().contains(".faces.ViewState");
  }
}
