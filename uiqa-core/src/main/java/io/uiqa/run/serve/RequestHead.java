package io.uiqa.run.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** The first line and the headers of a request to the file server. */
record RequestHead(String method, String path, String query, Map<String, String> headers) {
  private static final int LONGEST = 64 * 1024;
  private static final int BLANK_LINE = 0x0d0a0d0a;
  private static final Pattern FIRST_LINE =
      Pattern.compile("([A-Z]+) (/[^?\\s]*)(\\S*) HTTP/1\\.[01]");

  /** The next request, unless the connection has ended or does not speak HTTP. */
  static Optional<RequestHead> read(InputStream in) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int lastFour = 0; lastFour != BLANK_LINE; ) {
      int next = in.read();
      if (next < 0 || bytes.size() > LONGEST) {
        return Optional.empty();
      }
      bytes.write(next);
      lastFour = (lastFour << 8) | next;
    }
    List<String> lines = bytes.toString(StandardCharsets.ISO_8859_1).lines().toList();
    Matcher first = FIRST_LINE.matcher(lines.get(0));
    if (!first.matches()) {
      return Optional.empty();
    }
    Map<String, String> headers = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      headers.put(
          StringUtils.substringBefore(line, ':').toLowerCase(Locale.ROOT),
          StringUtils.substringAfter(line, ':').strip());
    }
    return Optional.of(new RequestHead(first.group(1), first.group(2), first.group(3), headers));
  }

  String header(String name) {
    return headers.getOrDefault(name, "");
  }

  long bodyLength() {
    return NumberUtils.toLong(header("content-length"));
  }

  /** A chunked body is not read, so nothing can follow it on the connection. */
  boolean isLast() {
    return header("connection").equalsIgnoreCase("close")
        || headers.containsKey("transfer-encoding");
  }
}
