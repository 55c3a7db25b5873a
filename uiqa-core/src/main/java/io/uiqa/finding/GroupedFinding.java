package io.uiqa.finding;

import io.uiqa.api.Finding;
import io.uiqa.api.Severity;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** One cause, with every place where it shows. */
public record GroupedFinding(
    String id,
    String rule,
    Severity severity,
    State state,
    String message,
    String fix,
    String reproduce,
    List<Occurrence> occurrences)
    implements Finding {

  /** The order of every list of findings: what counts first, and of that the worst. */
  public static final Comparator<GroupedFinding> WORST_FIRST =
      Comparator.comparing(GroupedFinding::state)
          .thenComparing(GroupedFinding::severity)
          .thenComparing(finding -> -finding.pages().size())
          .thenComparing(GroupedFinding::rule)
          .thenComparing(GroupedFinding::id);

  /** Whether the gate counts a finding: only new ones do. */
  public enum State {
    NEW,
    IGNORED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The id of the audit that found it. */
  public String audit() {
    return StringUtils.substringBefore(rule, '/');
  }

  @Override
  public List<String> pages() {
    return occurrences.stream().map(Occurrence::page).distinct().toList();
  }

  GroupedFinding judged(Severity newSeverity, State newState, List<Occurrence> places) {
    return new GroupedFinding(id, rule, newSeverity, newState, message, fix, reproduce, places);
  }
}
