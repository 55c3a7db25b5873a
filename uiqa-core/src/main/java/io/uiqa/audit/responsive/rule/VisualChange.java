package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A page no longer looks as the team has accepted it. */
public final class VisualChange implements ResponsiveRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/visual-change",
          Severity.MAJOR,
          "A full-page picture differs from the one stored in screenshotDirectory by more than the"
              + " tolerance. The evidence shows the difference in red.",
          "Undo the change, or accept it with -Duiqa.responsive.updateScreenshots=true and commit"
              + " the new pictures.");

  /** The share of a page's pixels that differ from its stored picture, and the share that may. */
  public record Difference(int width, double share, double tolerance) implements LayoutEvidence {}

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public Stream<LayoutFault> judge(LayoutEvidence evidence) {
    if (!(evidence instanceof Difference found) || found.share <= found.tolerance) {
      return Stream.empty();
    }
    return Stream.of(
        LayoutFault.of(
            RULE,
            List.of(0),
            String.format(
                Locale.ROOT,
                "%.2f%% of the page's pixels differ from its stored screenshot at %d px.",
                100 * found.share,
                found.width)));
  }
}
