package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.rule.Collision;
import io.uiqa.audit.responsive.rule.ContentCutOff;
import io.uiqa.audit.responsive.rule.FixedCoversContent;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.audit.responsive.rule.HorizontalOverflow;
import io.uiqa.audit.responsive.rule.ImageDistorted;
import io.uiqa.audit.responsive.rule.LayoutRule;
import io.uiqa.audit.responsive.rule.LineHeight;
import io.uiqa.audit.responsive.rule.Protrusion;
import io.uiqa.audit.responsive.rule.SmallText;
import io.uiqa.audit.responsive.rule.TextTruncated;
import io.uiqa.audit.responsive.rule.TouchTarget;
import io.uiqa.audit.responsive.rule.ViewportMeta;
import io.uiqa.audit.responsive.rule.Wrapping;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Element;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Applies the layout rules that are switched on, and names the elements of their flaws while those
 * are on the page.
 */
final class Judge {
  private final Stage stage;
  private final Gate gate;
  private final List<LayoutRule> rules;
  private final Map<Integer, Element> names = new HashMap<>();

  Judge(Stage stage, Settings settings, Gate gate) {
    this.stage = stage;
    this.gate = gate;
    this.rules =
        Stream.of(
                new HorizontalOverflow(),
                new ContentCutOff(),
                new Collision(),
                new Protrusion(),
                new FixedCoversContent(settings.get(ResponsiveSettings.MAX_PINNED_SHARE)),
                new ImageDistorted(settings.get(ResponsiveSettings.MAX_DISTORTION)),
                new ViewportMeta(),
                new TouchTarget(
                    settings.get(ResponsiveSettings.TOUCH_TARGET_SIZE),
                    settings.get(ResponsiveSettings.MIN_TOUCH_TARGET_SIZE)),
                new Wrapping(),
                new TextTruncated(),
                new SmallText(settings.get(ResponsiveSettings.MIN_FONT_SIZE)),
                new LineHeight(
                    settings.get(ResponsiveSettings.MIN_LINE_HEIGHT),
                    settings.get(ResponsiveSettings.MAX_LINE_HEIGHT)))
            .filter(rule -> isOn(rule.rule()))
            .toList();
  }

  boolean isOn(RuleDescription rule) {
    return gate.isOn(rule.id());
  }

  List<Flaw> flawsOf(Layout layout) {
    return rules.stream().flatMap(rule -> rule.judge(layout).stream()).toList();
  }

  /** Remembers the layout that the stage shows, with these flaws. */
  Glance glance(Layout layout, List<Flaw> flaws) {
    Glance glance = new Glance(stage.tab().screen(), stage.isFresh(), layout, flaws);
    name(glance.flaws());
    return glance;
  }

  /** What only a stale layout has is no fault, but it may show where a known one ends. */
  Glance glance(Layout layout) {
    return glance(
        layout,
        flawsOf(layout).stream()
            .map(flaw -> flaw.slightIf(flaw.slight() || stage.mayBeStale()))
            .toList());
  }

  void name(Collection<Flaw> flaws) {
    List<Integer> keys =
        flaws.stream()
            .flatMap(flaw -> Stream.of(flaw.subject(), flaw.other()))
            .filter(key -> key != 0 && !names.containsKey(key))
            .distinct()
            .toList();
    if (!keys.isEmpty()) {
      names.putAll(stage.tab().describe(keys, gate.ignoredSelectors()));
    }
  }

  Optional<Element> element(int key) {
    return Optional.ofNullable(names.get(key));
  }

  /** Equal for the flaws that one change would cure, on this page and on others. */
  String causeOf(Flaw flaw) {
    if (flaw.rule().equals(ViewportMeta.RULE)) {
      return flaw.severity() == Severity.MAJOR ? "unusable" : "blocks zoom";
    }
    return element(flaw.subject())
        .map(
            element ->
                element.signature()
                    + (element.distinctive() ? "" : " on " + stage.page().template()))
        .orElse(stage.page().template());
  }
}
