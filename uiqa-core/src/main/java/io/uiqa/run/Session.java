package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.browser.BrowserOptions;
import io.uiqa.browser.TabPool;
import io.uiqa.discovery.Discovery;
import io.uiqa.discovery.Site;
import io.uiqa.finding.AuditResult;
import io.uiqa.finding.Gate;
import io.uiqa.finding.NotChecked;
import io.uiqa.http.AppClient;
import io.uiqa.http.AppWait;
import io.uiqa.log.Log;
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

/** An app that is up, a browser and the app's pages, which the audits of one goal share. */
public final class Session implements AutoCloseable {
  /** The most of the time budget that finding pages may take. */
  private static final double FOR_DISCOVERY = 0.2;

  private final Target target;
  private final AuditContext context;
  private final SharedBrowser browser;
  private final Secrets secrets;
  private final Url firstPage;

  private Session(Target target, Settings settings, Gate gate, Secrets secrets, Host host) {
    Safety safety = new Safety(target.base(), settings);
    Discovery discovery = new Discovery(target.base(), settings, safety, secrets, host.log());
    Budget budget = Budget.of(settings.get(Parameters.TIME_BUDGET));
    this.secrets = secrets;
    this.target = target;
    this.firstPage = discovery.firstPage();
    this.browser =
        new SharedBrowser(
            () ->
                new TabPool(
                    BrowserOptions.of(settings, host.baseDirectory(), host.offline()),
                    safety,
                    budget),
            tabs -> budget.within(FOR_DISCOVERY, () -> discovery.run(target.seeds(), tabs)));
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
            browser);
  }

  /**
   * Finds or serves the app, starts the browser and discovers the pages.
   *
   * @throws UiqaException when one of them fails. Nothing is left running then
   */
  public static Session open(Settings settings, Gate gate, Host host) {
    return open(settings, gate, host, true);
  }

  /** Unless it {@code browses}, the browser and the pages are left until an audit asks for them. */
  public static Session open(Settings settings, Gate gate, Host host, boolean browses) {
    Secrets secrets = new Secrets(Credentials.of(settings).secrets());
    Host discreet =
        host.loggingTo(new Log((level, line) -> host.log().write(level, secrets.mask(line))));
    Target target = Target.find(settings, host);
    try {
      return masking(
          secrets, () -> new Session(target, settings, gate, secrets, discreet).prepared(browses));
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
        browser.site();
      }
      return this;
    } catch (RuntimeException | Error e) {
      browser.close();
      throw e;
    }
  }

  /** The pages that have been discovered. */
  List<AuditResult.Visit> visits() {
    return browser.discovered().stream()
        .flatMap(site -> site.pages().stream())
        .map(page -> new AuditResult.Visit(page.path(), page.family(), page.steps()))
        .toList();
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

  /** Runs an audit, adds what discovery and the safety guard left out, and masks all secrets. */
  public Observations run(Audit audit) {
    return secrets.mask(masking(secrets, () -> observe(audit)), Observations.class);
  }

  /** Runs the first of these audits, on its share of the time that is left for all of them. */
  Observations runFirst(List<Audit> left) {
    double share = (double) left.get(0).effort() / left.stream().mapToInt(Audit::effort).sum();
    return context.budget().within(share, () -> run(left.get(0)));
  }

  private Observations observe(Audit audit) {
    browser.takeUsed();
    Observations seen = audit.run(context);
    Optional<Site> used = audit.alwaysBrowses() ? Optional.of(context.site()) : browser.takeUsed();
    return used.map(site -> withGaps(seen, site)).orElse(seen);
  }

  private Observations withGaps(Observations seen, Site site) {
    List<NotChecked> notChecked =
        Stream.of(seen.notChecked(), site.notChecked(), context.tabs().takeRefusals())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Observations(
            seen.subjects(),
            notChecked,
            seen.complete() && site.complete(),
            seen.sightings(),
            seen.fault().or(() -> seen.complete() ? Optional.empty() : site.outage(context.tabs())),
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
