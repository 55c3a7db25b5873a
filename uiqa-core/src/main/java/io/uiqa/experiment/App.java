package io.uiqa.experiment;

import io.uiqa.config.Settings;
import io.uiqa.model.network.Http;
import java.util.Optional;

/** What the runner needs of the app. The browser starts when it is first asked for. */
public interface App {
  Settings settings();

  Http http();

  TabPool tabs();

  PageOpener opener();

  /** What to tell the user, if the app has stopped answering for good. */
  Optional<String> outage();

  /** What to tell the user, if the session has ended and cannot be renewed. */
  default Optional<String> lostSession() {
    return Optional.empty();
  }

  /**
   * Puts the app's data back, if the user has said how.
   *
   * @param goesOn whether more work follows, for which the explorer's records are then made again
   * @return what to tell the user, if that has failed
   */
  Optional<String> reset(boolean goesOn);
}
