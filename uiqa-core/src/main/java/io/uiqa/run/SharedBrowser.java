package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.experiment.PageOpener;
import io.uiqa.experiment.TabPool;
import io.uiqa.explore.Explorer;
import io.uiqa.model.map.AppMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts the browser and explores the app on demand, once for all audits of a goal. */
final class SharedBrowser implements AutoCloseable {
  /** The most of the time that is left which sending forms may take. */
  private static final double FOR_SENDING = 0.6;

  /** The most of the time that the audits have left over which goes to further exploring. */
  private static final double FOR_GOING_ON = 0.4;

  private final Supplier<TabPool> start;
  private final Function<TabPool, AppMap> read;
  private final Explorer explorer;
  private @Nullable TabPool tabs;
  private @Nullable AppMap untouched;
  private @Nullable AppMap map;
  private @Nullable UiqaException failure;
  private boolean mayWrite;

  SharedBrowser(Supplier<TabPool> start, Function<TabPool, AppMap> read, Explorer explorer) {
    this.start = start;
    this.read = read;
    this.explorer = explorer;
  }

  synchronized TabPool tabs() {
    if (tabs == null) {
      tabs = start.get();
    }
    return tabs;
  }

  synchronized AppMap map() {
    // Trying a refused password again could lock the account.
    if (failure != null) {
      throw failure;
    }
    try {
      if (map == null) {
        tabs().awaitStart();
        AppMap found = read.apply(tabs());
        explorer.requireSight();
        map = found;
        untouched = map;
      }
      if (mayWrite && explorer.hasFormsToSend()) {
        map = tabs().budget().sparingly(FOR_SENDING, explorer::send);
      }
    } catch (UiqaException e) {
      failure = e;
      throw e;
    }

    return map;
  }

  synchronized PageOpener opener() {
    if (map == null) {
      map();
    }
    return explorer.opener();
  }

  /** Lets the explorer send forms. Where it has begun, it does so now. */
  synchronized void allowWrites() {
    mayWrite = true;
    if (map != null) {
      map();
    }
  }

  /** Explores further where the time had run out, and gives the part of the map that is new. */
  synchronized Optional<AppMap> exploreFurther() {
    AppMap before = map;
    if (before == null || failure != null || !explorer.wasHurried()) {
      return Optional.empty();
    }
    map = tabs().budget().within(FOR_GOING_ON, explorer::goOn);
    return Optional.of(map.beyond(before));
  }

  /** For an app whose data has been put back. */
  synchronized void createRecordsAgain() {
    explored().ifPresent(explorer::createAgain);
  }

  /** The pages that only the explorer's writes have led to. */
  synchronized AppMap behindWrites() {
    return map().beyond(Objects.requireNonNull(untouched));
  }

  synchronized Optional<AppMap> explored() {
    return Optional.ofNullable(map);
  }

  @Override
  public synchronized void close() {
    if (tabs != null) {
      tabs.close();
    }
  }
}
