package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.AuditContext;
import io.uiqa.browser.TabPool;
import io.uiqa.discovery.Site;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts the browser and discovers the pages on demand, once for all audits of a goal. */
final class SharedBrowser implements AuditContext.Browsing, AutoCloseable {
  private final Supplier<TabPool> start;
  private final Function<TabPool, Site> discover;
  private final Map<String, Object> known = new HashMap<>();
  private @Nullable TabPool tabs;
  private @Nullable Site site;
  private @Nullable UiqaException failure;
  private boolean asked;

  SharedBrowser(Supplier<TabPool> start, Function<TabPool, Site> discover) {
    this.start = start;
    this.discover = discover;
  }

  @Override
  public synchronized TabPool tabs() {
    if (tabs == null) {
      tabs = start.get();
    }
    return tabs;
  }

  @Override
  public synchronized Site site() {
    // Trying a refused password again could lock the account.
    if (failure != null) {
      throw failure;
    }
    if (site == null) {
      try {
        tabs().awaitStart();
        site = discover.apply(tabs());
      } catch (UiqaException e) {
        failure = e;
        throw e;
      }
    }
    asked = true;
    return site;
  }

  @Override
  public <T> T once(String key, Class<T> type, Supplier<T> work) {
    return type.cast(known.computeIfAbsent(key, none -> work.get()));
  }

  synchronized Optional<Site> discovered() {
    return Optional.ofNullable(site);
  }

  /** The pages, if they were asked for since the last call. */
  synchronized Optional<Site> takeUsed() {
    Optional<Site> used = asked ? Optional.ofNullable(site) : Optional.empty();
    asked = false;
    return used;
  }

  @Override
  public synchronized void close() {
    if (tabs != null) {
      tabs.close();
    }
  }
}
