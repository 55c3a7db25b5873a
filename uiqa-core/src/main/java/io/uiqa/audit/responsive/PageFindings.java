package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.audit.responsive.rule.FocusOrder;
import io.uiqa.audit.responsive.rule.HorizontalOverflow;
import io.uiqa.audit.responsive.rule.LayoutFault;
import io.uiqa.audit.responsive.rule.LongText;
import io.uiqa.audit.responsive.rule.NarrowRange;
import io.uiqa.audit.responsive.rule.NavigationTrial;
import io.uiqa.audit.responsive.rule.ResponsiveRule;
import io.uiqa.audit.responsive.rule.TouchTarget;
import io.uiqa.audit.responsive.rule.ViewportMeta;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Page;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Applies the rules to the evidence of one page as it arrives, and follows their faults across
 * widths and states.
 */
final class PageFindings {
  private final Page page;
  private final List<ResponsiveRule> rules;
  private final LayoutSeries closed = new LayoutSeries(List.of(), LayoutSeries.Span.CONTINUOUS);
  private final LayoutSeries lengthened =
      new LayoutSeries(List.of(), LayoutSeries.Span.SINGLE_WIDTHS);
  private final LayoutSeries navigation = new LayoutSeries(List.of(), LayoutSeries.Span.CONTINUOUS);
  private final Map<Display, LayoutSeries> varied = new LinkedHashMap<>();
  private final Map<List<Step>, LayoutSeries> opened = new LinkedHashMap<>();
  private final Map<Integer, Element> names = new HashMap<>();

  /**
   * @param rules those that are switched on
   */
  PageFindings(Page page, List<ResponsiveRule> rules) {
    this.page = page;
    this.rules = rules;
  }

  Page page() {
    return page;
  }

  boolean isOn(RuleDescription rule) {
    return rules.stream().anyMatch(one -> one.description().equals(rule));
  }

  List<LayoutFault> judge(LayoutEvidence evidence) {
    return rules.stream().flatMap(rule -> rule.judge(evidence)).toList();
  }

  /** Gives the faults that it shows. */
  List<LayoutFault> add(PageEvidence evidence) {
    if (evidence instanceof PageEvidence.Closed seen) {
      // What only a stale layout has is no fault, but it may show where a known one ends.
      List<LayoutFault> faults =
          judge(seen.layout()).stream()
              .map(fault -> fault.slightIf(fault.slight() || seen.stale()))
              .toList();
      closed.put(seen.display(), new LayoutSummary(seen.layout(), seen.fresh(), faults));
      return faults;
    } else if (evidence instanceof PageEvidence.Opened seen) {
      return addOpened(seen);
    } else if (evidence instanceof PageEvidence.Varied seen) {
      return addVaried(seen.evidence(), seen.display());
    } else if (evidence instanceof PageEvidence.Refuted refuted) {
      seriesAfter(refuted.steps()).refute(refuted.topic());
    } else if (evidence instanceof PageEvidence.Named named) {
      named.elements().forEach(element -> names.put(element.key(), element));
    }
    return List.of();
  }

  private List<LayoutFault> addOpened(PageEvidence.Opened seen) {
    List<LayoutFault> faults =
        judge(seen.layout()).stream()
            .filter(fault -> seen.revealed().suffers(fault, seen.layout()))
            .filter(fault -> seen.display().isPresent() || !fault.rule().equals(TouchTarget.RULE))
            .filter(fault -> closed.summaries().noneMatch(summary -> summary.has(fault.topic())))
            .toList();
    LayoutSeries.Span span =
        seen.everywhere() ? LayoutSeries.Span.CONTINUOUS : LayoutSeries.Span.AROUND_DISPLAYS;
    opened
        .computeIfAbsent(seen.steps(), steps -> new LayoutSeries(steps, span))
        .put(seen.display(), new LayoutSummary(seen.layout(), false, faults));
    return faults;
  }

  private List<LayoutFault> addVaried(LayoutEvidence evidence, Optional<Display> display) {
    List<LayoutFault> faults =
        judge(evidence).stream()
            .filter(
                fault -> !(evidence instanceof Layout) || fault.rule().equals(ViewportMeta.RULE))
            .toList();
    if (evidence instanceof NarrowRange.Neighbours range) {
      closed
          .widths()
          .subMap(range.first().screen().width(), range.wider().screen().width())
          .values()
          .forEach(summary -> closed.add(summary, faults));
    } else if (evidence instanceof FocusOrder.TabOrder) {
      closed.add(Objects.requireNonNull(closed.displays().get(display.orElseThrow())), faults);
    } else if (evidence instanceof LongText.LongerTexts texts) {
      lengthened.put(display, new LayoutSummary(texts.lengthened(), false, faults));
    } else if (evidence instanceof NavigationTrial trial) {
      closed
          .widths()
          .forEach(
              (width, summary) -> {
                if (trial.widths().contains(width) || !navigation.widths().containsKey(width)) {
                  navigation.put(
                      display,
                      summary.withOnly(trial.widths().contains(width) ? faults : List.of()));
                }
              });
    } else {
      Layout layout =
          evidence instanceof HorizontalOverflow.BesideScrollbar beside
              ? beside.layout()
              : (Layout) evidence;
      variedOn(display.orElseThrow()).put(display, new LayoutSummary(layout, false, faults));
    }
    return faults;
  }

  LayoutSeries closed() {
    return closed;
  }

  LayoutSeries lengthened() {
    return lengthened;
  }

  LayoutSeries navigation() {
    return navigation;
  }

  LayoutSeries variedOn(Display display) {
    return varied.computeIfAbsent(
        display, any -> new LayoutSeries(List.of(), LayoutSeries.Span.SINGLE_WIDTHS));
  }

  LayoutSeries seriesAfter(List<Step> steps) {
    return opened.getOrDefault(steps, closed);
  }

  /** The faults of an opened state that no earlier one has. */
  List<TracedFault> newIn(LayoutSeries state) {
    Set<LayoutFault.Topic> known =
        opened.values().stream()
            .takeWhile(other -> !other.equals(state))
            .flatMap(other -> other.traces().stream())
            .map(TracedFault::topic)
            .collect(Collectors.toSet());
    return state.traces().stream().filter(trace -> !known.contains(trace.topic())).toList();
  }

  /** All faults. An element that is broken as it is does not break again by a variation. */
  List<TracedFault> traces() {
    Set<Integer> broken =
        closed.traces().stream()
            .filter(trace -> trace.rule().severity() == Severity.MAJOR)
            .map(trace -> trace.topic().subject())
            .collect(Collectors.toSet());
    Stream<TracedFault> variations =
        Stream.concat(varied.values().stream(), Stream.of(lengthened))
            .flatMap(series -> series.traces().stream())
            .filter(
                trace ->
                    trace.rule().equals(ViewportMeta.RULE)
                        || !broken.contains(trace.topic().subject()));
    return Stream.of(
            closed.traces().stream(),
            variations,
            navigation.traces().stream(),
            opened.values().stream().flatMap(state -> newIn(state).stream()))
        .flatMap(Function.identity())
        .toList();
  }

  Optional<Element> element(int key) {
    return Optional.ofNullable(names.get(key));
  }

  /** Equal for the faults that one change would cure, on this page and on others. */
  String causeOf(LayoutFault fault) {
    if (fault.rule().equals(ViewportMeta.RULE)) {
      return fault.severity() == Severity.MAJOR ? "unusable" : "blocks zoom";
    }
    return element(fault.subject())
        .map(
            element ->
                element.signature() + (element.distinctive() ? "" : " on " + page.template()))
        .orElse(page.template());
  }
}
