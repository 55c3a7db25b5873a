package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A layout that holds only as long as nobody translates it. */
public final class LongText implements ResponsiveRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/long-text",
          Severity.MINOR,
          "The layout holds as it is, but overflows, cuts off, protrudes or collides with texts"
              + " that are 40% longer.",
          "Leave room for longer texts: avoid fixed sizes and white-space: nowrap around them.");

  private static final List<LayoutRule> BREAKS =
      List.of(
          new HorizontalOverflow(),
          new ContentCutOff(),
          new Collision(),
          new Protrusion(),
          new FixedCoversContent());

  /** A layout as it is, and with all its texts made longer. */
  public record LongerTexts(Layout original, Layout lengthened) implements LayoutEvidence {}

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public Stream<LayoutFault> judge(LayoutEvidence evidence) {
    if (!(evidence instanceof LongerTexts texts)) {
      return Stream.empty();
    }
    Set<Integer> broken =
        breaksOf(texts.original)
            .filter(fault -> !fault.slight())
            .flatMap(fault -> Stream.of(fault.subject(), fault.victim()))
            .collect(Collectors.toSet());
    String opening = "With texts " + texts.original.limits().longerText() + "% longer, ";
    return breaksOf(texts.lengthened)
        .filter(
            fault ->
                fault.severity() == Severity.MAJOR && fault.proof() != LayoutFault.Proof.PIXELS)
        .filter(
            fault ->
                !broken.contains(fault.victim())
                    && fault.lineage().stream().noneMatch(broken::contains))
        .filter(fault -> texts.original.box(fault.victim()).filter(Box::isShown).isPresent())
        .map(fault -> fault.needing(LayoutFault.Proof.NONE).as(RULE, opening + fault.message()));
  }

  private static Stream<LayoutFault> breaksOf(Layout layout) {
    return BREAKS.stream().flatMap(rule -> rule.judge(layout));
  }
}
