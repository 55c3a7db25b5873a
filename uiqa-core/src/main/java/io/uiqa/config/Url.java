package io.uiqa.config;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An absolute http or https URL. Unlike {@link URI} it takes whatever a browser or a user hands
 * over, such as spaces, accents, {@code |} and host names with underscores.
 *
 * @param origin scheme, host and port in lower case, without a default port
 * @param path percent-encoded, and never empty
 * @param query with its {@code ?}, or empty
 * @param fragment with its {@code #}, or empty
 */
public record Url(String origin, String path, String query, String fragment) {
  private static final Pattern PARTS =
      Pattern.compile(
          "(https?)://(?:[^/?#\\\\]*@)?(\\[[0-9a-f:.]+]|[^\\s/?#:@\\\\\\[\\]]+)(?::(\\d{1,5}))?(/[^?#]*)?(\\?[^#]*)?(#.*)?",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  private static final Pattern UNSAFE =
      Pattern.compile("[^\\w\\-.~!$&'()*+,;=:@/?%]+|%(?![0-9a-fA-F]{2})");
  private static final Pattern STRAY = Pattern.compile("%(?![0-9a-fA-F]{2})");
  private static final Pattern LOOPBACK =
      Pattern.compile(
          "https?://(([^:]+\\.)?localhost|127(\\.\\d+){3}|\\[::1]|\\[0(:0){6}:1])(:\\d+)?");

  public static Optional<Url> parse(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String scheme = parts.group(1).toLowerCase(Locale.ROOT);
    int usual = scheme.equals("http") ? 80 : 443;
    int port = parts.group(3) == null ? usual : Integer.parseInt(parts.group(3));
    if (port > 65_535) {
      return Optional.empty();
    }
    return Optional.of(
        new Url(
            scheme
                + "://"
                + parts.group(2).toLowerCase(Locale.ROOT)
                + (port == usual ? "" : ":" + port),
            encode(Objects.toString(parts.group(4), "/")),
            encode(Objects.toString(parts.group(5), "")),
            parts.group(6) == null ? "" : "#" + encode(parts.group(6).substring(1))));
  }

  private static String encode(String text) {
    return text.isEmpty()
        ? text
        : UNSAFE
            .matcher(text)
            .replaceAll(
                unsafe ->
                    HexFormat.of()
                        .withUpperCase()
                        .withPrefix("%")
                        .formatHex(unsafe.group().getBytes(StandardCharsets.UTF_8)));
  }

  /** Undoes percent-encoding. A plus sign stays one, and so does a stray percent sign. */
  public static String decode(String text) {
    return text.indexOf('%') < 0
        ? text
        : URLDecoder.decode(
            STRAY.matcher(text).replaceAll("%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  public boolean isLoopback() {
    return LOOPBACK.matcher(origin).matches();
  }

  /**
   * The origin for Java, which asks DNS for names under .localhost. Browsers take those for
   * loopback.
   */
  public String originForJava() {
    return origin.contains(".localhost")
        ? origin.replaceFirst("//[^:]+\\.localhost(?=:|$)", "//localhost")
        : origin;
  }

  /** Whether the fragment is a client-side route, such as {@code #/orders}, and not an anchor. */
  public boolean hasRoute() {
    return fragment.startsWith("#/") || (fragment.startsWith("#!") && fragment.length() > 2);
  }

  public Url withoutFragment() {
    return new Url(origin, path, query, "");
  }

  /** Where a link on this page leads. Empty for what is no address. */
  public Optional<Url> resolve(String link) {
    try {
      return parse(link)
          .or(
              () ->
                  parse(
                      toUri()
                          .resolve(
                              link.startsWith("?")
                                  ? path + link.replace(" ", "%20")
                                  : link.replace(" ", "%20"))
                          .toString()));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  public URI toUri() {
    return URI.create(withoutFragment().toString());
  }

  @Override
  public String toString() {
    return origin + path + query + fragment;
  }
}
