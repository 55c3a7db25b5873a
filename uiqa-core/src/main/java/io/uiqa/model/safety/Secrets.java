package io.uiqa.model.safety;

import io.uiqa.config.Secret;
import io.uiqa.config.Url;
import java.lang.reflect.RecordComponent;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Masks the secrets that an app shows back, in its texts or its URLs. */
public final class Secrets {
  /** Masking "admin" or "password" would spoil paths and selectors, and so give the word away. */
  private static final Pattern UNLIKE_A_WORD =
      Pattern.compile("(?s)(?=.*[^\\p{L}_./ -]).{8,}|.{20,}");

  private static final Pattern SESSION_NAME =
      Pattern.compile("(?i)sess|sid$|token|auth|jwt|remember");
  private static final Pattern TOKEN = Pattern.compile("[\\w.~+/=%:-]{16,}");
  private static final Pattern TOKEN_IN_JSON =
      Pattern.compile("(?i)(?:token|jwt|secret)\\w*\\\\?\": ?\\\\?\"(" + TOKEN + ")");

  /** A text that was cut short may hold just the start of a secret. */
  private static final int TELLING_START = 16;

  private final Set<String> known =
      new ConcurrentSkipListSet<>(
          Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

  public Secrets(List<Secret> configured) {
    configured.forEach(this::add);
  }

  public void add(Secret secret) {
    String text = secret.text();
    if (UNLIKE_A_WORD.matcher(text).matches()) {
      String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8);
      Stream.of(text, encoded, encoded.replace("+", "%20"), Url.decode(text)).forEach(known::add);
    }
  }

  /** Adds the session ids and tokens that signing in has left. */
  public void addFrom(SiteData data) {
    for (SiteData.Entry entry : data.entries()) {
      String value = StringUtils.strip(entry.value().text(), "\"").replaceFirst("^Bearer ", "");
      boolean suspect =
          entry.httpOnly() || SESSION_NAME.matcher(entry.name()).find() || value.startsWith("eyJ");
      if (suspect && TOKEN.matcher(value).matches()) {
        add(new Secret(value));
      }
      TOKEN_IN_JSON.matcher(value).results().forEach(token -> add(new Secret(token.group(1))));
    }
  }

  public String mask(String text) {
    String masked = text;
    for (String secret : known) {
      masked = masked.replace(secret, Secret.MASK);
    }
    for (String secret : known) {
      String start = StringUtils.left(secret, TELLING_START);
      for (int at = masked.indexOf(start); at >= 0; at = masked.indexOf(start, at + 1)) {
        int length = StringUtils.getCommonPrefix(masked.substring(at), secret).length();
        masked = masked.substring(0, at) + Secret.MASK + masked.substring(at + length);
      }
    }
    return masked;
  }

  /** A copy of a public record with all its texts masked, however deep in lists and records. */
  public <T extends Record> T mask(T value, Class<T> type) {
    return known.isEmpty() ? value : type.cast(maskRecord(value));
  }

  private @Nullable Object maskAny(@Nullable Object value) {
    if (value instanceof String text) {
      return mask(text);
    }
    if (value instanceof List<?> items) {
      return items.stream().map(this::maskAny).toList();
    }
    if (value instanceof Optional<?> content) {
      return content.map(this::maskAny);
    }
    return value instanceof Record whole ? maskRecord(whole) : value;
  }

  private Object maskRecord(Record whole) {
    RecordComponent[] fields = whole.getClass().getRecordComponents();
    @Nullable Object[] contents = new Object[fields.length];
    try {
      for (int i = 0; i < fields.length; i++) {
        contents[i] = maskAny(fields[i].getAccessor().invoke(whole));
      }
      return whole
          .getClass()
          .getConstructor(
              Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(contents);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The records of an audit's results are public", e);
    }
  }
}
