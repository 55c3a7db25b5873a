package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Ability;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The page does not tell phones to lay it out at their own width. */
public final class ViewportMeta implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/viewport-meta",
          Severity.MAJOR,
          "The page has no usable viewport tag, so phones show a shrunken desktop page. Minor when"
              + " the tag only blocks zooming.",
          "Add <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">, without"
              + " user-scalable=no or maximum-scale.");

  private static final Pattern PROPERTY = Pattern.compile("([a-z-]{1,20})\\s*=\\s*([^\\s,;]+)");

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public Set<Ability> needs() {
    return Set.of(Ability.TOUCH);
  }

  /** Whether phones lay the page out at their own width. */
  public static boolean isUsable(String tag) {
    Map<String, String> properties = propertiesOf(tag);
    String width = properties.getOrDefault("width", "");
    return width.equals("device-width")
        || (numberOf(width, 0) <= 320
            && numberOf(properties.getOrDefault("initial-scale", ""), 0) >= 0.8);
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    if (!layout.isTouch()) {
      return List.of();
    }
    String tag = layout.viewport().tag();
    Box root = layout.boxes().get(0);
    if (!isUsable(tag)) {
      return List.of(
          LayoutFault.of(
              RULE,
              root,
              "The page has %s, so it is laid out %d px wide and shrunk",
              tag.isBlank() ? "no viewport tag" : "a viewport tag that ignores the device's width",
              layout.viewport().width()));
    }
    Map<String, String> properties = propertiesOf(tag);
    // WCAG 1.4.4 asks for 200%.
    boolean blocksZoom =
        properties.getOrDefault("user-scalable", "").matches("no|0")
            || numberOf(properties.getOrDefault("maximum-scale", ""), 10) < 2;
    return blocksZoom
        ? List.of(
            LayoutFault.of(RULE, root, "The viewport tag keeps people from zooming in")
                .rated(Severity.MINOR))
        : List.of();
  }

  private static Map<String, String> propertiesOf(String tag) {
    return PROPERTY
        .matcher(tag.toLowerCase(Locale.ROOT))
        .results()
        .collect(
            Collectors.toMap(
                match -> match.group(1), match -> match.group(2), (first, last) -> last));
  }

  private static double numberOf(String text, double otherwise) {
    return text.matches("\\d*\\.?\\d+(px)?")
        ? Double.parseDouble(text.replace("px", ""))
        : otherwise;
  }
}
