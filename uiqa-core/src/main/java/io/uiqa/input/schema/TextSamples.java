package io.uiqa.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.Meaning;
import io.uiqa.input.Meanings;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Makes up valid texts. An address in one never leads to a real host. */
final class TextSamples {
  private static final Pattern FORM_TAG = Pattern.compile("x*uiqa[a-z]{5,}");
  private static final Pattern URL_HOST =
      Pattern.compile("(?i)\\b([a-z][a-z0-9+.-]{0,15}://)[^/?#\\s]+");
  private static final Pattern MAIL_HOST = Pattern.compile("(?<=\\w)@[\\w-]+(\\.[\\w-]+){1,8}");
  private static final String NOWHERE = "uiqa.invalid";

  /** The addresses are those that RFC 5737 and RFC 3849 keep for documentation. */
  private static final Map<String, String> BY_FORMAT =
      Map.of(
          "ipv4", "192.0.2.1",
          "ipv6", "2001:db8::1",
          "duration", "P1D",
          "hostname", NOWHERE,
          "idn-hostname", NOWHERE,
          "json-pointer", "/uiqa",
          "regex", "uiqa",
          "byte", Base64.getEncoder().encodeToString("uiqa".getBytes(StandardCharsets.UTF_8)));

  private static final Set<String> VAGUE = Set.of("text", "message", "search", "code");
  private static final Meanings MEANINGS = new Meanings();

  private final Shape shape;
  private final String name;
  private final Meaning meaning;
  private final List<JsonNode> candidates = new ArrayList<>();

  TextSamples(Shape shape, String name) {
    this.shape = shape;
    this.name = name;
    this.meaning =
        switch (shape.format()) {
          case "email", "idn-email" -> MEANINGS.named("email");
          case "uri", "iri" -> MEANINGS.named("url");
          case "password" -> MEANINGS.named("password");
          default -> MEANINGS.ofName(name);
        };
  }

  /** A text that a page or a user gave. Where the form filler made it unique, it stays so. */
  static JsonNode given(Shape shape, String text, boolean unique) {
    if (FORM_TAG.matcher(text).find()) {
      return Fresh.of(
          turn ->
              Json.text(
                  FORM_TAG
                      .matcher(text)
                      .replaceAll(
                          old -> {
                            // Padding has met a length that only a script knows.
                            int length = old.group().length();
                            String tag = StringUtils.leftPad(Fresh.tag(turn), length, 'x');
                            return shape.allows(text.replace(old.group(), tag))
                                ? tag
                                : "uiqa" + StringUtils.right(tag, length - 4);
                          })));
    }
    return unique && shape.allows(tagged(text, 0))
        ? Fresh.of(turn -> Json.text(tagged(text, turn)))
        : Json.text(text);
  }

  private static String tagged(String text, long turn) {
    return text.contains("@") ? Fresh.tag(turn) + text : text + Fresh.tag(turn);
  }

  static String harmless(String example) {
    String local = URL_HOST.matcher(example).replaceAll("$1" + NOWHERE);
    return MAIL_HOST.matcher(local).replaceAll("@example.com");
  }

  /** Templates, the most promising first. There is at least one. */
  List<JsonNode> candidates(List<JsonNode> examples, LocalDate today) {
    boolean unique = shape.flag(Schema.UNIQUE) || Names.isIdentity(name);
    if (!isHost() && !(unique && !isFree())) {
      examples.stream()
          .filter(JsonNode::isValueNode)
          .map(example -> harmless(example.asText()))
          .filter(text -> !text.isBlank() && shape.allows(text))
          .map(text -> given(shape, text, isFree() && (unique || Names.isDistinct(name))))
          .forEach(candidates::add);
    }
    Optional<Moments> moments = Moments.of(shape);
    if (moments.isPresent()) {
      moments(today).map(moments.get()::near).forEach(text -> offer(turn -> text));
    } else if (shape.format().equals("uuid")) {
      offer(turn -> uuid(turn).toString());
    } else if (BY_FORMAT.containsKey(shape.format())) {
      offer(turn -> BY_FORMAT.getOrDefault(shape.format(), ""));
    } else {
      byMeaning(today, unique);
    }
    if (candidates.size() < 2 && !meaning.isAddress() && !isHost()) {
      byPattern(unique || Names.isDistinct(name));
    }
    return candidates.isEmpty() ? List.of(Json.text(fit(Fresh.tag(0)))) : candidates;
  }

  private boolean isHost() {
    return shape.format().matches("ipv[46]|(idn-)?hostname") || meaning.is("host");
  }

  private boolean isFree() {
    return Lengths.vary(shape);
  }

  private UUID uuid(long turn) {
    UUID hashed = UUID.nameUUIDFromBytes((name + turn).getBytes(StandardCharsets.UTF_8));
    return new UUID(
        (hashed.getMostSignificantBits() & ~0xF000L) | 0x4000L, hashed.getLeastSignificantBits());
  }

  private Stream<LocalDateTime> moments(LocalDate today) {
    int weeks = Names.isEnd(name) ? 1 : 0;
    LocalDateTime ahead =
        today.plusDays(16 - today.getDayOfWeek().getValue()).plusWeeks(weeks).atTime(10 + weeks, 0);
    LocalDateTime past = LocalDateTime.of(1990, 5, 17, 10, 0).plusWeeks(weeks);
    return meaning.is("birth")
        ? Stream.of(past, ahead.minusWeeks(8))
        : Stream.of(ahead, ahead.minusWeeks(8), past);
  }

  private void byMeaning(LocalDate today, boolean unique) {
    if (Names.isReference(name)) {
      offer(turn -> uuid(turn).toString());
    } else if (meaning.is("url")) {
      offer(turn -> fit("https://" + NOWHERE + "/" + Fresh.tag(turn)));
    } else if (meaning.is("host")) {
      offer(turn -> NOWHERE);
    } else if (meaning.is("date") || meaning.is("birth")) {
      moments(today).forEach(moment -> offer(turn -> moment.toLocalDate().toString()));
    }
    boolean tagFirst =
        !meaning.isAddress()
            && (unique || Names.isDistinct(name) || VAGUE.contains(meaning.name()));
    if (tagFirst) {
      offer(turn -> fit(Fresh.tag(turn)));
    }
    for (String sample : meaning.samples()) {
      String first = StringUtils.substringBefore(sample, '|');
      offer(turn -> fit(first.replace("{unique}", Fresh.tag(turn))));
    }
    if (!tagFirst && !shape.format().matches("(idn-)?email|[ui]ri")) {
      offer(turn -> fit(Fresh.tag(turn)));
    }
  }

  private void byPattern(boolean unique) {
    List<String> guesses =
        shape.patterns().stream()
            .flatMap(pattern -> pattern.guesses(1, shape.size("minLength").orElse(0)))
            .map(TextSamples::harmless)
            .map(text -> shape.allows(text) ? text : fit(text))
            .filter(text -> !text.isEmpty() && shape.allows(text))
            .distinct()
            .limit(unique ? 300 : 2)
            .toList();
    if (unique && !guesses.isEmpty()) {
      candidates.add(Fresh.of(turn -> Json.text(guesses.get(Math.floorMod(turn, guesses.size())))));
    } else {
      guesses.forEach(text -> candidates.add(Json.text(text)));
    }
  }

  private String fit(String text) {
    int length =
        Math.min(
            Math.max(text.length(), shape.size("minLength").orElse(0)),
            shape.size("maxLength").orElse(Integer.MAX_VALUE));
    return length == text.length() ? text : new Lengths(shape, text).sound(length).orElse(text);
  }

  /** A pattern may take the letters of one turn and not those of the next. */
  private void offer(LongFunction<String> texts) {
    String first = texts.apply(0);
    if (shape.allows(first)) {
      candidates.add(
          first.equals(texts.apply(1))
              ? Json.text(first)
              : Fresh.of(
                  turn -> {
                    String text = texts.apply(turn);
                    return Json.text(shape.allows(text) ? text : first);
                  }));
    }
  }
}
