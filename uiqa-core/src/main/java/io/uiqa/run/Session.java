package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Audited;
import io.uiqa.audit.Observations;
import io.uiqa.browser.BrowserOptions;
import io.uiqa.browser.TabPool;
import io.uiqa.explore.Explorer;
import io.uiqa.finding.AppCoverage;
import io.uiqa.finding.AuditResult;
import io.uiqa.finding.Gate;
import io.uiqa.finding.NotChecked;
import io.uiqa.http.AppClient;
import io.uiqa.http.AppWait;
import io.uiqa.log.Log;
import io.uiqa.map.AppMap;
import io.uiqa.map.Demand;
import io.uiqa.map.Gap;
import io.uiqa.map.MapFile;
import io.uiqa.safety.Safety;
import io.uiqa.settings.Budget;
import io.uiqa.settings.Credentials;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Settings;
import io.uiqa.settings.Url;
import io.uiqa.signin.Secrets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An app that is up, a browser and the app map, which the audits of one goal share. */
public final class Session implements AutoCloseable {
  /** The most of the time budget that exploring may take before the first audit. */
  private static final double FOR_EXPLORING = 0.4;

  /** What every audit of pages lacks, whatever else it needs of the map. */
  private static final Gap.Kind[] UNREACHED = {
    Gap.Kind.VIEW, Gap.Kind.ADDRESS, Gap.Kind.BEYOND_FORM
  };

  private final Target target;
  private final AuditContext context;
  private final SharedBrowser browser;
  private final Secrets secrets;
  private final Url firstPage;

  private Session(
      Target target,
      Settings settings,
      Gate gate,
      Secrets secrets,
      Host host,
      Demand demand,
      double share) {
    Safety safety = new Safety(target.base(), settings);
    Explorer explorer = new Explorer(target.base(), settings, safety, secrets, host.log());
    Budget budget = Budget.of(settings.get(Parameters.TIME_BUDGET));
    this.secrets = secrets;
    this.target = target;
    this.firstPage = explorer.firstPage();
    this.browser =
        new SharedBrowser(
            () ->
                new TabPool(
                    BrowserOptions.of(settings, host.baseDirectory(), host.offline()),
                    safety,
                    budget),
            tabs -> budget.within(share, () -> explorer.read(target.seeds(), tabs, demand)),
            explorer);
    this.context =
        new AuditContext(
            settings,
            gate,
            host.log(),
            host.baseDirectory(),
            target.base(),
            safety,
            secrets,
            budget,
            new Audited(),
            browser);
  }

  /**
   * Finds or serves the app. For audits that always browse, it also starts the browser and
   * explores.
   *
   * @throws UiqaException when one of them fails. Nothing is left running then
   */
  public static Session open(Settings settings, Gate gate, Host host, List<Audit> audits) {
    Demand demand =
        audits.stream()
            .map(audit -> audit.demand(settings, host.baseDirectory()))
            .reduce(Demand.PAGES, Demand::and);
    return open(
        settings,
        gate,
        host,
        demand,
        FOR_EXPLORING,
        audits.stream().anyMatch(Audit::alwaysBrowses));
  }

  /**
   * @param share of the time budget, for exploring
   */
  static Session open(
      Settings settings, Gate gate, Host host, Demand demand, double share, boolean browses) {
    Secrets secrets = new Secrets(Credentials.of(settings).secrets());
    Host discreet =
        host.loggingTo(new Log((level, line) -> host.log().write(level, secrets.mask(line))));
    Target target = Target.find(settings, host);
    try {
      return masking(
          secrets,
          () ->
              new Session(target, settings, gate, secrets, discreet, demand, share)
                  .prepared(browses));
    } catch (RuntimeException | Error e) {
      target.close();
      throw e;
    }
  }

  private Session prepared(boolean browses) {
    try {
      if (target.server().isEmpty()) {
        AppWait wait = new AppWait(new AppClient(context.safety()), context.log());
        if (browses) {
          // A missing browser is told at once, and not after a minute of waiting for the app.
          CompletableFuture<Void> unused =
              CompletableFuture.runAsync(browser.tabs()::awaitStart)
                  .exceptionally(
                      failure -> {
                        wait.abandon();
                        return null;
                      });
        }
        wait.await(target.base(), firstPage, context.settings().get(Parameters.START_TIMEOUT));
      }
      if (browses) {
        browser.map();
      }
      return this;
    } catch (RuntimeException | Error e) {
      browser.close();
      throw e;
    }
  }

  /** The pages that the last audit was given, and the states that it entered on them. */
  List<AuditResult.Visit> visits() {
    Stream<AuditResult.Visit> pages =
        browser.explored().stream()
            .flatMap(map -> map.pages().stream())
            .map(page -> new AuditResult.Visit(page.path(), page.family(), page.steps()));
    return Stream.concat(pages, context.audited().takeStates().stream())
        .map(visit -> secrets.mask(visit, AuditResult.Visit.class))
        .toList();
  }

  /**
   * The map as far as it is known, with all secrets masked. Empty where no audit has asked for one.
   */
  Optional<MapFile> mapFile() {
    return browser.explored().map(map -> secrets.mask(MapFile.of(map), MapFile.class));
  }

  AppCoverage coverage() {
    return context.audited().coverage(browser.explored());
  }

  /**
   * Lets the explorer send the forms that it may, and gives whether they have led to further pages.
   */
  boolean sendForms() {
    return masking(
        secrets,
        () -> {
          browser.allowWrites();
          return browser.explored().isPresent() && !browser.behindWrites().pages().isEmpty();
        });
  }

  public Url baseUrl() {
    return target.base();
  }

  /** An error may quote the app, and the app a secret. */
  private static <T> T masking(Secrets secrets, Supplier<T> work) {
    try {
      return work.get();
    } catch (UiqaException e) {
      String masked = secrets.mask(String.valueOf(e.getMessage()));
      throw masked.equals(e.getMessage()) ? e : new UiqaException(masked);
    }
  }

  /** Runs an audit, adds what the explorer and the safety guard left out, and masks all secrets. */
  public Observations run(Audit audit) {
    if (audit.turn() == Audit.Turn.AFTER_WRITES) {
      sendForms();
    }
    return masked(() -> observe(audit, context));
  }

  /** Runs an audit once more, on the pages that only the explorer's writes have led to. */
  Observations runBehindWrites(Audit audit) {
    AppMap part = browser.behindWrites();
    try {
      return masked(() -> observe(audit, context.on(part)));
    } catch (UiqaException noneShowed) {
      // A form may work only once, and the first pass has checked other pages.
      String reason = String.valueOf(noneShowed.getMessage());
      List<NotChecked> left =
          part.pages().stream().map(page -> new NotChecked(page.path(), reason)).toList();
      return new Observations(List.of(), left, false, List.of());
    }
  }

  private Observations masked(Supplier<Observations> work) {
    return secrets.mask(masking(secrets, work), Observations.class);
  }

  /** Does some work on a share of the time that is left. */
  Observations within(double share, Supplier<Observations> work) {
    return context.budget().within(share, work);
  }

  private Observations observe(Audit audit, AuditContext given) {
    browser.takeUsed();
    Observations seen = audit.run(given);
    seen.subjects().forEach(context.audited()::page);
    Optional<AppMap> used = audit.alwaysBrowses() ? Optional.of(context.map()) : browser.takeUsed();
    return used.map(map -> withGaps(seen, map)).orElse(seen);
  }

  private Observations withGaps(Observations seen, AppMap map) {
    List<NotChecked> notChecked =
        Stream.of(seen.notChecked(), map.notChecked(UNREACHED), context.tabs().takeRefusals())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Observations(
            seen.subjects(),
            notChecked,
            seen.complete() && map.isComplete(UNREACHED),
            seen.sightings(),
            seen.fault().or(() -> seen.complete() ? Optional.empty() : map.outage(context.tabs())),
            seen.films())
        .withCatalogue(seen.catalogue())
        .withCoverage(seen.coverage());
  }

  @Override
  public void close() {
    try (target) {
      browser.close();
    }
  }
}
