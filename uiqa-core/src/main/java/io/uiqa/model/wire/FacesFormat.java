package io.uiqa.model.wire;

import io.uiqa.config.Url;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The partial responses of Jakarta Faces, with the flag that PrimeFaces adds to them. */
final class FacesFormat implements WireFormat {
  private static final String FACES = "(?:jakarta|javax)\\.faces\\.";

  /** What PrimeFaces adds to a component's id when that only fetches rows or lazy content. */
  private static final String FETCHES =
      "_(?:pagination|sorting|filtering|scrolling|contentLoad|load)";

  /** The index of a row, or an id that the page's author has not given. */
  private static final Pattern GENERATED = Pattern.compile("\\d+|_?j_id.*");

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
  public String name() {
    return "Faces";
  }

  @Override
  public boolean speaks(Url url, String body) {
    return body.contains(".faces.ViewState");
  }

  @Override
  public Optional<WireMessage> message(Url url, String body) {
    if (!field(body, FACES + "partial\\.ajax").equals("true")) {
      return Optional.empty();
    }
    String source = field(body, FACES + "source");
    boolean reads =
        !source.isEmpty()
            && field(body, FACES + "partial\\.execute").equals(source)
            && Stream.of(":", "%3A")
                .anyMatch(
                    colon ->
                        field(body, Pattern.quote(source.replace(":", colon)) + FETCHES)
                            .equals("true"));
    String subject =
        Arrays.stream(source.split(":+"))
            .filter(GENERATED.asMatchPredicate().negate())
            .collect(Collectors.joining(":"));
    return Optional.of(
        new WireMessage(
            name(),
            subject.replaceAll("[^\\w:-]", ""),
            reads ? WireMessage.Load.READ : WireMessage.Load.GESTURE));
  }

  /** Of a body that is URL-encoded or multipart. Empty if it has none of that name. */
  private static String field(String body, String name) {
    Matcher found =
        Pattern.compile("(?:^|&)%s=([^&]*)|name=\"%<s\"\\s+(.*)".formatted(name)).matcher(body);
    if (!found.find()) {
      return "";
    }
    return found.group(1) == null ? found.group(2) : Url.decode(found.group(1).replace('+', ' '));
  }
}
