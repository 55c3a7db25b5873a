package io.uiqa.audit.responsive;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.Replayable;
import io.uiqa.audit.responsive.rule.ResponsiveRule;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Gap;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.Ability;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.rule.Rule;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds layouts that break between devices. */
public final class ResponsiveAudit implements Replayable {
  /** Many a control opens nothing. */
  private static final int TRIES_PER_OPENING = 3;

  private final List<ResponsiveRule> rules = ResponsiveRule.all();

  @Override
  public String id() {
    return "responsive";
  }

  @Override
  public List<RuleDescription> rules() {
    return rules.stream().map(Rule::description).toList();
  }

  @Override
  public Map<String, Set<Ability>> needs() {
    return rules.stream().collect(Collectors.toMap(rule -> rule.description().id(), Rule::needs));
  }

  @Override
  public List<Setting<?>> settings() {
    return ResponsiveSettings.ALL;
  }

  @Override
  public int effort() {
    return 6;
  }

  @Override
  public Demand demand(Settings settings, Path baseDirectory) {
    int opened = settings.get(ResponsiveSettings.MAX_OPENED);
    Predicate<String> stored =
        page ->
            StoredScreenshots.of(settings, baseDirectory)
                .filter(pictures -> pictures.has(page))
                .isPresent();
    return new Demand(opened * TRIES_PER_OPENING, false, opened > 0, false, stored, List.of());
  }

  @Override
  public Turn turn() {
    return Turn.AROUND_WRITES;
  }

  @Override
  public Supplier<Observations> plan(AuditContext context) {
    return plan(context, (shared, agenda) -> sweep(shared, agenda, List.of()));
  }

  /**
   * Where its own steps no longer show the finding, it may have moved to other widths. Only a whole
   * survey tells that it is gone.
   */
  @Override
  public Supplier<Observations> replay(AuditContext context, GroupedFinding finding) {
    return plan(
        context,
        (shared, agenda) ->
            new PageAgenda.Task(
                "steps",
                session -> {
                  List<List<Step>> ways =
                      finding.occurrences().stream()
                          .filter(place -> place.page().equals(agenda.page().path()))
                          .map(place -> beyond(agenda.page(), place.steps()))
                          .distinct()
                          .toList();
                  return ways.stream()
                          .limit(1)
                          .anyMatch(
                              steps ->
                                  new PageSurvey(shared, agenda)
                                      .retrace(session, steps, finding.id()))
                      ? List.of()
                      : List.of(
                          sweep(
                              shared,
                              agenda,
                              ways.stream()
                                  .flatMap(
                                      steps ->
                                          Step.onElements(steps).stream()
                                              .reduce((earlier, last) -> last)
                                              .stream())
                                  .toList()));
                }));
  }

  @Override
  public boolean needsControls(GroupedFinding finding) {
    return finding.occurrences().stream()
        .anyMatch(place -> !Step.onElements(place.steps()).isEmpty());
  }

  /**
   * Those of the steps that come after the way to the page. The first release did not save its
   * address as a step.
   */
  private static List<Step> beyond(Page page, List<Step> steps) {
    boolean opens = !steps.isEmpty() && steps.get(0).verb() == Verb.OPEN;
    return steps.stream().skip((opens ? page.way() : page.steps()).size()).toList();
  }

  private static PageAgenda.Task sweep(
      PageSurvey.Shared shared, PageAgenda agenda, List<Step> expected) {
    return new PageAgenda.Task(
        "widths", session -> new PageSurvey(shared, agenda).sweep(session, expected));
  }

  private Supplier<Observations> plan(
      AuditContext context, BiFunction<PageSurvey.Shared, PageAgenda, PageAgenda.Task> first) {
    AppMap map = context.map();
    PageSurvey.Shared shared =
        new PageSurvey.Shared(
            context,
            ScreenPlan.of(context.settings()),
            rules.stream().filter(rule -> context.gate().isOn(rule.description().id())).toList(),
            new PictureQuota(map.pages()));
    List<PageAgenda> agendas =
        IntStream.range(0, map.pages().size())
            .mapToObj(index -> new PageAgenda(context, map.pages().get(index), index))
            .toList();
    agendas.forEach(agenda -> agenda.begin(first.apply(shared, agenda)));
    return () -> gather(map, agendas, shared.quota());
  }

  private static Observations gather(AppMap map, List<PageAgenda> agendas, PictureQuota quota) {
    List<String> checked = new ArrayList<>();
    List<NotChecked> notChecked = new ArrayList<>();
    List<Sighting> sightings = new ArrayList<>();
    Optional<String> fault = Optional.empty();
    boolean complete = map.isComplete(Gap.Kind.OPENERS);
    boolean outOfTime = false;
    for (PageAgenda agenda : agendas) {
      Page page = agenda.page();
      Optional<PageAgenda.Result> result = agenda.result();
      if (result.isPresent()) {
        checked.add(page.path());
        complete &= result.get().complete();
        result
            .get()
            .notChecked()
            .forEach(reason -> notChecked.add(new NotChecked(page.path(), reason)));
        result.get().sightings().forEach(sighting -> sightings.add(quota.trim(page, sighting)));
      }
      for (PageTrouble trouble : agenda.trouble().stream().toList()) {
        complete = false;
        outOfTime |= trouble.kind() == PageTrouble.Kind.OUT_OF_TIME;
        notChecked.add(
            new NotChecked(
                page.path(),
                trouble.reason()
                    + (result.isEmpty() ? "" : ": its " + String.join(", ", agenda.undone()))));
        if (page.named()
            && trouble.kind() != PageTrouble.Kind.REFUSED
            && trouble.kind() != PageTrouble.Kind.OUT_OF_TIME) {
          fault =
              Optional.of(
                  "The page %s could not be checked. %s. Open it in a browser, or take it out of pages."
                      .formatted(page.path(), trouble.reason()));
        }
      }
    }
    if (checked.isEmpty() && !agendas.isEmpty() && !outOfTime) {
      throw notChecked.get(0).noPageChecked();
    }
    notChecked.addAll(map.notChecked(Gap.Kind.OPENERS, Gap.Kind.CONTROLS));
    return new Observations(checked, notChecked, complete, sightings, fault);
  }
}
