package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.model.appearance.Mark;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

final class NoErrorState extends LoadingRule {

  NoErrorState() {
    super(
        "no-error-state",
        Severity.MAJOR,
        "The request fails and the indicator goes, with no message in its place.",
        "When the request fails, say what could not be done, and offer a way to try again.");
  }

  @Override
  boolean blamesSender() {
    return true;
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    return loading
        .evidence()
        .failed()
        .filter(
            failed ->
                !loading.indicators().isEmpty()
                    && loading.messages(failed).isEmpty()
                    && Stuck.afterFailure(loading, failed).isEmpty()
                    && hurts(loading, failed))
        .map(
            failed ->
                flaw(
                        failed.last(),
                        "When %s fails, no message says so.".formatted(loading.request()))
                    .at(
                        loading
                            .trigger()
                            .or(() -> loading.answered().waiting().nameOf(loading.indicators()))));
  }

  /** A page that does as well without the answer has nothing to report. */
  private static boolean hurts(Loading loading, Recording failed) {
    Moment done = loading.answered().settled();
    Set<Mark> lacking = new HashSet<>(done.seen().without(failed.last().seen()));
    return (loading.operation().writes() && !loading.opensView())
        || loading.isMissed(loading.arrivals().stream().filter(lacking::contains).toList(), done);
  }
}
