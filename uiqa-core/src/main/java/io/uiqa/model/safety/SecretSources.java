package io.uiqa.model.safety;

import io.uiqa.config.Url;
import io.uiqa.model.safety.Secrets.Ground;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * Learns an app's secrets from where it keeps them: in cookies, path parameters, hidden fields and
 * meta tags. Their shape decides, and a name is only a hint.
 */
public record SecretSources(Secrets secrets) {
  private static final Pattern SECRET_NAME =
      Pattern.compile(
          "(?i)(?<!as)sess|(?<![a-z])sid$|token|auth(?!or(?!iz))|jwt|remember|[cx]srf|nonce|secret|viewstate|api.?key");
  private static final Pattern ID_NAME =
      Pattern.compile("(?i:(^|[^a-z])(uu|gu)?ids?)\\W*$|[a-z](Id|ID|Uuid|Guid)s?\\W*$");
  private static final Pattern TEXT_IN_JSON =
      Pattern.compile("\"(\\w+)\\\\?\": ?\\\\?\"([^\"\\\\]+)");
  private static final Pattern CARRYING_TAG = Pattern.compile("(?i)<(?:input|meta)\\s[^<>]*+>");
  private static final Pattern PATH_WITH_PARAMETER =
      Pattern.compile("(?:href|action|src)=[\"']?([^\\s\"'<>?;]*+;[^\\s\"'<>?]*+)");
  private static final Pattern PART = Pattern.compile("[\\w+-]{16,}");
  private static final Pattern SCHEME = Pattern.compile("^\\p{Alpha}+ +");

  /** Anything shorter is only taken for a secret if its name or its place says so. */
  private static final int SHORTEST_GUESS = 16;

  /** A hidden field or a meta tag. */
  public record Field(String name, String value) {
    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * What a document holds without showing it.
   *
   * @param addresses those of its links and forms, which may be relative
   */
  public record Markup(List<Field> fields, List<String> addresses) {}

  /** Only the tags that matter are parsed, since each case of a form brings a page or two. */
  public void html(String html) {
    Document tags =
        Jsoup.parseBodyFragment(
            CARRYING_TAG
                .matcher(html)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining()));
    tags.select("input[type=hidden]").forEach(tag -> carried(tag.attr("name"), tag.val(), false));
    tags.select("meta[name]").forEach(tag -> carried(tag.attr("name"), tag.attr("content"), false));
    PATH_WITH_PARAMETER.matcher(html).results().forEach(path -> address(path.group(1)));
  }

  public void markup(Markup markup) {
    markup.fields().forEach(field -> carried(field.name(), field.value(), false));
    markup.addresses().forEach(this::address);
  }

  /**
   * A value in a query is as likely the id of a record, so there it takes a name or another source.
   */
  public void address(String address) {
    for (String part : StringUtils.split(address, '#')) {
      for (String segment : StringUtils.split(StringUtils.substringBefore(part, '?'), '/')) {
        String id = Url.decode(StringUtils.substringBefore(segment, ';'));
        if (id.length() >= SHORTEST_GUESS) {
          secrets.addRecordId(id);
          secrets.addRecordId(StringUtils.substringBeforeLast(id, "."));
        }
        pairs(
            StringUtils.substringAfter(segment, ';'),
            ';',
            (name, value) -> carried(name, value, false));
      }
      pairs(part.substring(part.indexOf('?') + 1), '&', this::parameter);
    }
  }

  private void parameter(String name, String value) {
    if (ID_NAME.matcher(name).find() || TokenShape.UUID.matcher(value).matches()) {
      secrets.addRecordId(Url.decode(value));
    }
    named(name, value);
  }

  /** A header of a request or of a response. */
  public void header(String name, String value) {
    if (name.equalsIgnoreCase("set-cookie")) {
      boolean httpOnly = value.matches("(?is).*;\\s*httponly\\s*(;.*)?");
      pairs(
          StringUtils.substringBefore(value, ';'), ';', (key, text) -> cookie(key, text, httpOnly));
    } else if (name.equalsIgnoreCase("cookie")) {
      pairs(value, ';', (key, text) -> cookie(key, text, false));
    } else if (name.equalsIgnoreCase("location")) {
      address(value);
    } else {
      named(name, SCHEME.matcher(value).replaceFirst(""));
    }
  }

  /** Web storage also holds the app's data, so an item takes a name that tells, or to be a JWT. */
  public void siteData(SiteData data) {
    for (SiteData.Entry entry : data.entries()) {
      String value = SCHEME.matcher(StringUtils.strip(entry.value().text(), "\"")).replaceFirst("");
      if (value.startsWith("eyJ")) {
        carried(entry.name(), value, true);
      }
      named(entry.name(), value);
      json(value);
    }
  }

  private void json(String text) {
    TEXT_IN_JSON.matcher(text).results().forEach(pair -> named(pair.group(1), pair.group(2)));
  }

  /** A cookie may join a session id with a signature or a user, and the app show just one part. */
  private void cookie(String name, String written, boolean httpOnly) {
    String value = StringUtils.strip(written, "\"");
    carried(name, value, httpOnly);
    // Unlike a field, a cookie that is called an id is as likely that of a session.
    guess(value);
    String plain = Url.decode(value);
    json(plain);
    if (TokenShape.isPossible(plain)) {
      PART.matcher(plain).results().forEach(part -> guess(part.group()));
    }
  }

  private void named(String name, String value) {
    if (value.length() >= Secrets.SHORTEST && SECRET_NAME.matcher(name).find()) {
      carried(name, value, false);
    }
  }

  /**
   * @param guarded whether its place is one for secrets, as a cookie is that scripts cannot read
   */
  private void carried(String name, String whole, boolean guarded) {
    String value = StringUtils.left(whole, Secrets.LONGEST_LEARNED);
    String plain = Url.decode(value);
    boolean isLong = plain.length() >= SHORTEST_GUESS;
    if (SECRET_NAME.matcher(name).find()
        || (guarded && !TokenShape.UUID.matcher(plain).matches())) {
      boolean wordless =
          isLong && TokenShape.isPossible(plain) && StringUtils.containsAny(plain, "0123456789");
      if (wordless || TokenShape.isRandom(plain)) {
        secrets.add(value, Ground.LEARNED);
      }
    } else if (!ID_NAME.matcher(name).find()) {
      guess(value);
    }
  }

  private void guess(String value) {
    String plain = Url.decode(value);
    if (plain.length() >= SHORTEST_GUESS && TokenShape.isRandom(plain)) {
      secrets.add(StringUtils.left(value, Secrets.LONGEST_LEARNED), Ground.GUESSED);
    }
  }

  private static void pairs(String text, char separator, BiConsumer<String, String> each) {
    for (String pair : StringUtils.split(text, separator)) {
      int at = pair.indexOf('=');
      if (at >= 0) {
        each.accept(pair.substring(0, at).strip(), pair.substring(at + 1).strip());
      }
    }
  }
}
