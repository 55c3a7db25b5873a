package io.uiqa.model.wire;

import io.uiqa.config.Url;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/** The Ajax responses of Apache Wicket. */
final class WicketFormat implements WireFormat {
  /** The page's number and how often it has been drawn, and then the path to a component. */
  private static final Pattern LISTENER = Pattern.compile("\\?\\d+-\\d+(\\.[^&=]*)(.*)");

  /** An Ajax listener also has the number of its behavior. */
  private static final Pattern BEHAVIOR =
      Pattern.compile("\\?\\d+-\\d+\\.(?:IBehaviorListener\\.)?\\d+-([\\w~-]*)");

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
  public String name() {
    return "Wicket";
  }

  @Override
  public boolean speaks(Url url, String body) {
    return LISTENER.matcher(url.query()).matches();
  }

  /** A link sends a GET, with Ajax as without, and is judged as any other link is. */
  @Override
  public Optional<WireMessage> message(Url url, String body) {
    Matcher behavior = BEHAVIOR.matcher(url.query());
    if (!behavior.lookingAt()) {
      return Optional.empty();
    }
    String subject =
        Arrays.stream(behavior.group(1).split("-"))
            .filter(part -> !part.matches("\\d*"))
            .collect(Collectors.joining("-"));
    return Optional.of(
        new WireMessage(name(), subject.replaceAll("\\d+", ""), WireMessage.Load.GESTURE));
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
