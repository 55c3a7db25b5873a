package io.uiqa.input.schema;

import io.uiqa.config.words.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What a field's name tells of its role. */
public final class Names {
  private static final Set<String> IDS = Set.of("id", "uuid", "guid");
  private static final Set<String> DISTINCT =
      Set.of("name", "title", "label", "username", "login", "slug", "sku", "email", "nickname");
  private static final Set<String> STARTS =
      Set.of("start", "from", "min", "minimum", "begin", "since", "after", "lower");
  private static final Set<String> ENDS =
      Set.of("end", "to", "max", "maximum", "until", "before", "upper", "due", "expires");

  private Names() {}

  /** Whether it says which record this is, so that another value could overwrite another record. */
  public static boolean isIdentity(String name) {
    List<String> words = Words.of(name);
    return words.size() == 1 && IDS.contains(words.get(0));
  }

  /** Whether it points at a record, as {@code ownerId} and {@code tag_ids} do. */
  public static boolean isReference(String name) {
    String last = lastWord(name);
    return IDS.contains(last) || last.equals("ids");
  }

  public static boolean isVersion(String name) {
    return Set.of("version", "revision", "rev", "etag").contains(lastWord(name));
  }

  /** Whether apps often refuse a second record with the same value. */
  static boolean isDistinct(String name) {
    return DISTINCT.contains(lastWord(name));
  }

  /** Whether an app may store a record under it, in the place of an earlier one. */
  public static boolean mayBeKey(String name) {
    return isDistinct(name)
        || isReference(name)
        || Set.of("code", "key", "no", "nr", "number", "isbn").contains(lastWord(name));
  }

  static boolean isEnd(String name) {
    return !Collections.disjoint(Words.of(name), ENDS);
  }

  /** Whether another field is likely to bound it. */
  public static boolean isOneOfAPair(String name) {
    return isEnd(name) || !Collections.disjoint(Words.of(name), STARTS);
  }

  private static String lastWord(String name) {
    List<String> words = Words.of(name);
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }
}
