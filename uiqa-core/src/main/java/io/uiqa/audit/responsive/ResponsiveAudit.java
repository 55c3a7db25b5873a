package io.uiqa.audit.responsive;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.responsive.rule.Collision;
import io.uiqa.audit.responsive.rule.ContentCutOff;
import io.uiqa.audit.responsive.rule.FixedCoversContent;
import io.uiqa.audit.responsive.rule.FocusOrder;
import io.uiqa.audit.responsive.rule.HorizontalOverflow;
import io.uiqa.audit.responsive.rule.ImageDistorted;
import io.uiqa.audit.responsive.rule.LineHeight;
import io.uiqa.audit.responsive.rule.LongText;
import io.uiqa.audit.responsive.rule.NarrowRange;
import io.uiqa.audit.responsive.rule.NavigationUnreachable;
import io.uiqa.audit.responsive.rule.Protrusion;
import io.uiqa.audit.responsive.rule.SmallText;
import io.uiqa.audit.responsive.rule.TextTruncated;
import io.uiqa.audit.responsive.rule.TouchTarget;
import io.uiqa.audit.responsive.rule.ViewportMeta;
import io.uiqa.audit.responsive.rule.Wrapping;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Gap;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.PageTrouble;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds layouts that break between devices. */
public final class ResponsiveAudit implements Audit {
  /** Many a control opens nothing. */
  private static final int TRIES_PER_OPENING = 3;

  @Override
  public String id() {
    return "responsive";
  }

  @Override
  public List<RuleDescription> rules() {
    return List.of(
        HorizontalOverflow.RULE,
        ContentCutOff.RULE,
        Collision.RULE,
        Protrusion.RULE,
        NarrowRange.RULE,
        NavigationUnreachable.RULE,
        FixedCoversContent.RULE,
        ImageDistorted.RULE,
        ViewportMeta.RULE,
        TouchTarget.RULE,
        Wrapping.RULE,
        TextTruncated.RULE,
        SmallText.RULE,
        LongText.RULE,
        FocusOrder.RULE,
        LineHeight.RULE,
        StoredScreenshots.RULE);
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
            settings
                .get(ResponsiveSettings.SCREENSHOT_DIRECTORY)
                .filter(
                    directory ->
                        new StoredScreenshots(baseDirectory.resolve(directory), settings).has(page))
                .isPresent();
    return new Demand(opened * TRIES_PER_OPENING, false, opened > 0, false, stored, List.of());
  }

  @Override
  public Turn turn() {
    return Turn.AROUND_WRITES;
  }

  @Override
  public Observations run(AuditContext context) {
    Coverage coverage = Coverage.of(context.settings());
    List<Page> pages = context.map().pages();
    SharedWork shared = new SharedWork();
    AtomicInteger started = new AtomicInteger();
    List<Attempt<PageSurvey.Result>> attempts =
        context
            .tabs()
            .mapInTime(
                IntStream.range(0, pages.size()).boxed().toList(),
                (tab, index) -> {
                  context
                      .log()
                      .info(
                          "responsive: page %d of %d, %s"
                              .formatted(
                                  Math.min(pages.size(), started.incrementAndGet()),
                                  pages.size(),
                                  pages.get(index).path()));
                  long start = System.nanoTime();
                  PageSurvey.Result result =
                      new PageSurvey(context, coverage, shared, index, tab).run();
                  context
                      .log()
                      .debug(
                          "%s took %d ms, %d loads and %d layouts"
                              .formatted(
                                  pages.get(index).path(),
                                  (System.nanoTime() - start) / 1_000_000,
                                  result.loads(),
                                  result.layouts()));
                  result.sightings().stream()
                      .filter(sighting -> sighting.picture() != null)
                      .forEach(sighting -> shared.pictured(index, pictureCause(sighting)));
                  return result;
                });

    return gather(context.map(), attempts, shared);
  }

  private static Observations gather(
      AppMap map, List<Attempt<PageSurvey.Result>> attempts, SharedWork shared) {
    List<Page> pages = map.pages();
    List<String> checked = new ArrayList<>();
    List<NotChecked> notChecked = new ArrayList<>();
    List<Sighting> sightings = new ArrayList<>();
    Optional<String> fault = Optional.empty();
    boolean complete = true;
    for (int index = 0; index < pages.size(); index++) {
      String page = pages.get(index).path();
      if (attempts.get(index) instanceof Attempt.Done<PageSurvey.Result> done) {
        checked.add(page);
        complete &= done.result().complete();
        done.result().notChecked().forEach(reason -> notChecked.add(new NotChecked(page, reason)));
        for (Sighting sighting : done.result().sightings()) {
          sightings.add(
              shared.wantsPicture(index, pictureCause(sighting), sighting.severity())
                  ? sighting
                  : sighting.withoutPictures());
        }
      } else if (attempts.get(index) instanceof Attempt.Failed<PageSurvey.Result> failed) {
        notChecked.add(new NotChecked(page, failed.trouble().reason()));
        complete = false;
        if (pages.get(index).named() && failed.trouble().kind() != PageTrouble.Kind.REFUSED) {
          fault =
              Optional.of(
                  "The page %s could not be checked. %s. Open it in a browser, or take it out of pages."
                      .formatted(page, failed.trouble().reason()));
        }
      }
    }
    if (checked.isEmpty() && !pages.isEmpty()) {
      throw notChecked.get(0).noPageChecked();
    }
    notChecked.addAll(map.notChecked(Gap.Kind.OPENERS, Gap.Kind.CONTROLS));
    return new Observations(
        checked, notChecked, complete && map.isComplete(Gap.Kind.OPENERS), sightings, fault);
  }

  private static String pictureCause(Sighting sighting) {
    return Photographer.causeOf(sighting.rule(), sighting.severity(), sighting.cause());
  }
}
