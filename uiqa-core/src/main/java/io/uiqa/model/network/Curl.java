package io.uiqa.model.network;

import io.uiqa.config.Secret;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a call as one line that is safe to paste into a POSIX shell, with no credentials. */
public final class Curl {
  private static final int SHORTEST_RUN = 120;
  private static final int LONGEST_UNIT = 24;
  private static final int LONGEST_LITERAL = 4000;

  /** No control, direction or combining characters, which a terminal or a log could change. */
  private static final Pattern PLAIN = Pattern.compile("[ -~\\p{L}\\p{So}]*");

  private Curl() {}

  public static String of(Call call) {
    List<String> words = new ArrayList<>(List.of("curl", "-i"));
    if (!call.method().equals("GET") || !call.body().isEmpty()) {
      words.add("-X " + call.method());
    }
    String url = call.url().withoutFragment().toString();
    words.add((url.contains("[") ? "-g " : "") + word(url));
    call.headers()
        .forEach(
            (name, value) ->
                words.add("-H " + word(name + (value.isEmpty() ? ";" : ": " + value))));
    call.credentials()
        .keySet()
        .forEach(name -> words.add("-H " + quote(name + ": " + Secret.MASK)));
    if (call.body().isEmpty()) {
      return String.join(" ", words);
    }
    List<String> pieces =
        pieces(new String(call.body().getBytes(call.charset()), StandardCharsets.ISO_8859_1));
    if (pieces.size() == 1 && isPlain(call)) {
      return String.join(" ", words) + " --data-raw " + quote(call.body());
    }
    return "{ "
        + String.join("; ", pieces)
        + "; } | "
        + String.join(" ", words)
        + " --data-binary @-";
  }

  private static boolean isPlain(Call call) {
    return call.body().length() <= LONGEST_LITERAL
        && call.charset().equals(StandardCharsets.UTF_8)
        && PLAIN.matcher(call.body()).matches();
  }

  private static String word(String text) {
    List<String> pieces =
        pieces(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    return pieces.size() == 1 && text.matches("[ -~]*")
        ? quote(text)
        : "\"$(" + String.join("; ", pieces) + ")\"";
  }

  /** Commands that print the bytes. A long run of one unit is not spelled out. */
  private static List<String> pieces(String bytes) {
    List<String> pieces = new ArrayList<>();
    int literal = 0;
    int at = 0;
    while (at < bytes.length()) {
      int unit = unitAt(bytes, at);
      if (unit == 0) {
        at++;
        continue;
      }
      int count = 1;
      while (bytes.regionMatches(at, bytes, at + count * unit, unit)) {
        count++;
      }
      if (literal < at) {
        pieces.add(print(bytes.substring(literal, at)));
      }
      String text = bytes.substring(at, at + unit);
      String argument =
          text.matches("[ -,.-~][ -~]*") ? quote(text) : "-- \"$(" + print(text) + ")\"";
      pieces.add("yes %s | head -n %d | tr -d '\\n'".formatted(argument, count));
      at += count * unit;
      literal = at;
    }
    if (literal < bytes.length() || pieces.isEmpty()) {
      pieces.add(print(bytes.substring(literal)));
    }
    return pieces;
  }

  /** The length of what repeats from here on, or 0. */
  private static int unitAt(String bytes, int at) {
    for (int unit = 1; unit <= LONGEST_UNIT && at + unit < bytes.length(); unit++) {
      char last = bytes.charAt(at + unit - 1);
      if (last == '\n' || last == 0) {
        return 0;
      }
      if (bytes.regionMatches(at, bytes, at + unit, SHORTEST_RUN)) {
        return unit;
      }
    }
    return 0;
  }

  private static String print(String bytes) {
    StringBuilder format = new StringBuilder();
    for (int at = 0; at < bytes.length(); at++) {
      char one = bytes.charAt(at);
      boolean special =
          one < ' ' || one > '~' || one == '\\' || one == '\'' || (at == 0 && one == '-');
      if (one == '\r' || one == '\n') {
        format.append(one == '\r' ? "\\r" : "\\n");
      } else {
        format.append(
            special ? "\\%03o".formatted((int) one) : one == '%' ? "%%" : String.valueOf(one));
      }
    }
    return "printf '" + format + "'";
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
