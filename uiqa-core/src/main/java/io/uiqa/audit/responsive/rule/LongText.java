package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A layout that holds only as long as nobody translates it. */
public final class LongText {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/long-text",
          Severity.MINOR,
          "The layout holds as it is, but overflows, cuts off, protrudes or collides with texts"
              + " that are 40% longer.",
          "Leave room for longer texts: avoid fixed sizes and white-space: nowrap around them.");

  private static final Set<RuleDescription> BREAKS =
      Set.of(
          HorizontalOverflow.RULE,
          ContentCutOff.RULE,
          Protrusion.RULE,
          Collision.RULE,
          FixedCoversContent.RULE);

  private LongText() {}

  /** The breaks that only the longer texts have. */
  public static List<Flaw> judge(
      Layout original, List<Flaw> asItIs, List<Flaw> lengthened, int percent) {
    Set<Integer> broken =
        asItIs.stream()
            .filter(flaw -> BREAKS.contains(flaw.rule()) && !flaw.slight())
            .flatMap(flaw -> Stream.of(flaw.subject(), flaw.victim()))
            .collect(Collectors.toSet());
    return lengthened.stream()
        .filter(
            flaw ->
                BREAKS.contains(flaw.rule())
                    && flaw.severity() == Severity.MAJOR
                    && flaw.proof() != Flaw.Proof.PIXELS)
        .filter(
            flaw ->
                !broken.contains(flaw.victim())
                    && flaw.lineage().stream().noneMatch(broken::contains))
        .filter(flaw -> original.box(flaw.victim()).filter(Box::isShown).isPresent())
        .map(
            flaw ->
                flaw.needing(Flaw.Proof.NONE)
                    .as(RULE, "With texts " + percent + "% longer, " + flaw.message()))
        .toList();
  }
}
