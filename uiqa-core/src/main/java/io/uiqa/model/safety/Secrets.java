package io.uiqa.model.safety;

import io.uiqa.config.Secret;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/**
 * The secret values of a run, which it masks in any text, however they are escaped. Any thread may
 * add to them. {@link SecretSources} says which values of an app are secret.
 */
public final class Secrets {
  /** How a value came to be taken for a secret, the surest first. */
  enum Ground {
    GIVEN,
    LEARNED,
    /** It only looks random, as the id of a record may. */
    GUESSED
  }

  /** Of a longer value, such as a page's whole view state, only the start is kept. */
  static final int LONGEST_LEARNED = 600;

  static final int SHORTEST = 8;

  /** Masking "admin" or "password" would spoil paths and selectors, and so give the word away. */
  private static final Pattern UNLIKE_A_WORD =
      Pattern.compile("(?s)(?=.*[^\\p{L}_./ -]).{8,}|.{20,}");

  /** A text that was cut short may hold just the start of a secret. */
  private static final int TELLING_START = 16;

  /** Past this many equal characters, a learned secret goes on to the end of the token. */
  private static final int LONG_START = LONGEST_LEARNED / 4;

  /** All three hold {@link #folded} text. */
  private final NavigableMap<String, Ground> known = new ConcurrentSkipListMap<>();

  private final Set<String> starts = ConcurrentHashMap.newKeySet();
  private final Set<String> recordIds = ConcurrentHashMap.newKeySet();

  /** Adds one that the user has given. */
  public void add(Secret secret) {
    if (UNLIKE_A_WORD.matcher(secret.text()).matches()) {
      add(secret.text(), Ground.GIVEN);
    }
  }

  void add(String value, Ground ground) {
    for (UnescapedText reading : UnescapedText.readingsOf(value)) {
      String form = folded(reading.text());
      if (form.length() >= SHORTEST) {
        known.merge(form, ground, ObjectUtils::min);
        starts.add(form.substring(0, SHORTEST));
      }
    }
  }

  /** Keeps a value readable that would only be guessed to be secret, whichever is told first. */
  void addRecordId(String value) {
    recordIds.add(folded(value));
  }

  public String mask(String text) {
    return replace(text, EnumSet.allOf(Ground.class), Secret.MASK);
  }

  /** Masks only what the user has given, and nothing that the app has made. */
  public String maskGiven(String text) {
    return replace(text, EnumSet.of(Ground.GIVEN), Secret.MASK);
  }

  /** Replaces only what the app has made, which is new in each run. */
  public String replaceLearned(String text, String with) {
    return replace(text, EnumSet.of(Ground.LEARNED, Ground.GUESSED), with);
  }

  private String replace(String text, Set<Ground> grounds, String with) {
    if (text.length() < SHORTEST || known.isEmpty()) {
      return text;
    }
    BitSet hidden = new BitSet();
    for (UnescapedText reading : UnescapedText.readingsOf(text)) {
      String plain = folded(reading.text());
      for (int at = 0; at + SHORTEST <= plain.length(); at++) {
        if (starts.contains(plain.substring(at, at + SHORTEST))) {
          int end = endOfSecret(reading.text(), plain, at, grounds);
          hidden.set(reading.origin().applyAsInt(at), reading.origin().applyAsInt(end));
        }
      }
    }
    StringBuilder masked = new StringBuilder();
    int shown = 0;
    for (int at = hidden.nextSetBit(0); at >= 0; at = hidden.nextSetBit(shown)) {
      masked.append(text, shown, at).append(with);
      shown = hidden.nextClearBit(at);
    }
    return shown == 0 ? text : masked.append(text, shown, text.length()).toString();
  }

  /** Where the longest secret ends that begins at {@code start}. If none does, that is there. */
  private int endOfSecret(String text, String plain, int start, Set<Ground> grounds) {
    int end = start;
    int reach = start + SHORTEST - 1;
    String nearest = "";
    while (reach < plain.length()) {
      int length = reach + 1 - start;
      if (!nearest.regionMatches(length - 1, plain, reach, 1)) {
        String next = known.ceilingKey(plain.substring(start, reach + 1));
        if (next == null || !next.regionMatches(0, plain, start, length)) {
          break;
        }
        nearest = next;
      }
      reach++;
      if (length == nearest.length() && isSecret(nearest, grounds)) {
        end = reach;
      }
    }
    if (reach - start < TELLING_START || !isSecret(nearest, grounds)) {
      return end;
    }
    if (known.get(nearest) == Ground.GIVEN) {
      return reach;
    }
    if (reach - start >= LONG_START) {
      return TokenShape.endOfToken(text, reach);
    }
    return isCutToken(text, start, reach) ? reach : end;
  }

  private boolean isSecret(String form, Set<Ground> grounds) {
    Ground ground = Objects.requireNonNull(known.get(form));
    return grounds.contains(ground) && !(ground == Ground.GUESSED && recordIds.contains(form));
  }

  /** A learned value may also begin as a word does, or as the id of a record. */
  private boolean isCutToken(String text, int start, int end) {
    String found = text.substring(start, end);
    return (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)))
        && TokenShape.isRandom(found)
        && !recordIds.contains(folded(found));
  }

  /** A style sheet or a rule may change the case of a text, and a form sends a space as a plus. */
  private static String folded(String text) {
    char[] characters = text.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      characters[at] = characters[at] == ' ' ? '+' : Character.toLowerCase(characters[at]);
    }
    return new String(characters);
  }

  /** A public record with all its texts masked, however deep in lists and records. */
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
