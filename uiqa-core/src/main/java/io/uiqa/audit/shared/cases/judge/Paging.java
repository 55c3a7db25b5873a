package io.uiqa.audit.shared.cases.judge;

import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.config.words.Words;
import java.util.Set;

/** The names of the parameters that page through a list. */
public final class Paging {
  private static final Set<String> SIZES =
      Set.of(
          "size",
          "limit",
          "pagesize",
          "perpage",
          "pagelimit",
          "take",
          "top",
          "maxresults",
          "count");
  private static final Set<String> NUMBERS =
      Set.of("page", "pagenumber", "pageno", "pagenum", "pageindex");
  private static final Set<String> OFFSETS =
      Set.of("offset", "skip", "start", "startindex", "pageoffset");

  /** The {@link CaseFlaw#kin} of all that goes wrong with these parameters. */
  public static final String KIN = "paging";

  private Paging() {}

  /** Whether a trial varies one of them. */
  public static boolean isPaged(CaseSubject subject, SentCase trial) {
    return subject.endpoint().reads() && isPart(trial.field());
  }

  public static boolean isSize(String name) {
    return SIZES.contains(joined(name));
  }

  public static boolean isNumber(String name) {
    return NUMBERS.contains(joined(name));
  }

  public static boolean isOffset(String name) {
    return OFFSETS.contains(joined(name));
  }

  static boolean isPart(String name) {
    return isSize(name) || isNumber(name) || isOffset(name);
  }

  private static String joined(String name) {
    return String.join("", Words.of(name));
  }
}
