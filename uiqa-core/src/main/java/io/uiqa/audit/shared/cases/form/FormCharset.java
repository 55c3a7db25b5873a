package io.uiqa.audit.shared.cases.form;

import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.config.Url;
import io.uiqa.model.network.Call;
import io.uiqa.model.safety.Request;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The character set in which a browser writes the escapes of a classic form. uiqa's are UTF-8. */
record FormCharset(Charset charset) {
  static final FormCharset USUAL = new FormCharset(StandardCharsets.UTF_8);

  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2}|[\\w*.-])++");

  /** A form on a page in UTF-16 is sent in UTF-8. */
  static FormCharset named(String name) {
    return name.matches("(?i)(?!utf)\\w[\\w-]*") && Charset.isSupported(name)
        ? new FormCharset(Charset.forName(name))
        : USUAL;
  }

  /** A request of the browser as uiqa would have written it. */
  Request decode(Request sent) {
    boolean escaped = sent.headers().getOrDefault("content-type", "").startsWith(RequestPart.FORM);
    return new Request(
        sent.method(),
        withQuery(sent.url(), decode(sent.url().query())),
        sent.kind(),
        sent.headers(),
        escaped ? decode(sent.body()) : sent.body());
  }

  /** A call of uiqa's as the browser would have written it. */
  Call encode(Call call) {
    return new Call(
        call.method(),
        withQuery(call.url(), encode(call.url().query())),
        call.headers(),
        call.credentials(),
        call.contentType().startsWith(RequestPart.FORM) ? encode(call.body()) : call.body(),
        call.charset());
  }

  String decode(String escaped) {
    return convert(escaped, charset, StandardCharsets.UTF_8);
  }

  String encode(String escaped) {
    return convert(escaped, StandardCharsets.UTF_8, charset);
  }

  private static String convert(String escaped, Charset from, Charset to) {
    return from.equals(to)
        ? escaped
        : ESCAPES
            .matcher(escaped)
            .replaceAll(
                run ->
                    URLEncoder.encode(fit(decoded(run.group(), from), to), to).replace("+", "%20"));
  }

  /** In Shift_JIS the second byte of a character may be a plain letter. */
  private static String decoded(String run, Charset from) {
    String bytes = URLDecoder.decode(run, StandardCharsets.ISO_8859_1);
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), from);
  }

  /** HTML has a character that the set lacks sent as its number. */
  private static String fit(String text, Charset to) {
    CharsetEncoder encoder = to.newEncoder();
    return text.codePoints()
        .mapToObj(
            point ->
                encoder.canEncode(Character.toString(point))
                    ? Character.toString(point)
                    : "&#" + point + ";")
        .collect(Collectors.joining());
  }

  private static Url withQuery(Url url, String query) {
    return new Url(url.origin(), url.path(), query, url.fragment());
  }
}
