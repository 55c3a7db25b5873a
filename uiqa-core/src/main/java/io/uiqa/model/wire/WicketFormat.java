package io.uiqa.model.wire;

import io.uiqa.config.Url;
import io.uiqa.model.safety.Request;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/** The Ajax responses of Apache Wicket. */
final class WicketFormat implements WireFormat {
  /** The page's number and how often it has been drawn, and then the path to a component. */
  private static final Pattern LISTENER = Pattern.compile("\\?\\d+-\\d+(\\.[^&=]*)(.*)");

  @Override
  public Optional<PageUpdate> read(String body) {
    if (!StringUtils.left(body, 200).contains("<ajax-response")) {
      return Optional.empty();
    }
    Document answer = Jsoup.parse(body, Parser.xmlParser());
    Map<String, String> parts = new LinkedHashMap<>();
    answer.select("component[id]").forEach(part -> parts.put(part.attr("id"), part.wholeText()));
    return Optional.of(
        new PageUpdate(
            parts,
            answer.select("redirect").eachText().stream().findFirst(),
            false,
            Optional.empty()));
  }

  @Override
  public boolean speaks(Request request) {
    return LISTENER.matcher(request.url().query()).matches();
  }

  @Override
  public Optional<String> renew(String query, String page) {
    Matcher old = LISTENER.matcher(query);
    if (!old.matches()) {
      return Optional.empty();
    }
    String path = Url.decode(old.group(1));
    return Pattern.compile("(\\?\\d+-\\d+)" + Pattern.quote(path) + "[\"'&]")
        .matcher(page)
        .results()
        .map(fresh -> fresh.group(1) + path + StringUtils.removeStart(old.group(2), '='))
        .findFirst();
  }
}
