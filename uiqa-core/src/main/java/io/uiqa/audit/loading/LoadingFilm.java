package io.uiqa.audit.loading;

import io.uiqa.audit.Screens;
import io.uiqa.audit.loading.rule.Loading;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.audit.shared.requests.RequestEvidence;
import io.uiqa.config.Log;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Cuts the recordings of an operation into its film. */
final class LoadingFilm {
  private LoadingFilm() {}

  static Film of(Loading loading) {
    RequestEvidence evidence = loading.evidence();
    Recording answered = evidence.answered();
    Operation operation = evidence.operation();
    List<Film.Shot> shots = new ArrayList<>();
    add(shots, "Before", answered.before(), "");
    add(shots, "Pending", answered.waiting(), pendingNote(loading));
    loading
        .further()
        .crowded()
        .ifPresent(
            moment -> add(shots, "All pending", moment, "Every request of the page is held."));
    if (!answered.after().isEmpty()) {
      add(
          shots,
          "Done",
          answered.settled(),
          "Status %d came at %d ms.".formatted(answered.status(), answered.waiting().at()));
      if (answered.last().at() > answered.settled().at()) {
        add(shots, "Later", answered.last(), "");
      }
    }
    evidence
        .failed()
        .ifPresent(
            recording ->
                add(
                    shots,
                    "Failed",
                    recording.last(),
                    loading.messages(recording).stream()
                        .findFirst()
                        .map(
                            text ->
                                "Status 500. The page says: " + StringUtils.abbreviate(text, 120))
                        .orElse("Status 500. No message came.")));
    evidence
        .retry()
        .flatMap(RequestEvidence.Retry::sent)
        .ifPresent(
            recording -> {
              add(shots, "Retry pending", recording.waiting(), "");
              add(shots, "Retry done", recording.last(), "");
            });
    evidence.silent().ifPresent(recording -> add(shots, "No answer", recording.last(), ""));
    loading
        .further()
        .listEnd()
        .ifPresent(
            list ->
                add(
                    shots,
                    "End of the list",
                    list.end(),
                    "After " + Log.count(list.requests(), "request") + "."));
    Action action = operation.action();
    return new Film(
        action.page().path(),
        operation.name(),
        Screens.nameOf(action.screen()),
        action.stepsFromThePage(),
        List.copyOf(shots));
  }

  private static String pendingNote(Loading loading) {
    if (loading.operation().navigates()) {
      return "The browser shows its own indicator.";
    }
    Set<String> looks =
        loading.indicators().stream().map(Mark::identity).collect(Collectors.toSet());
    Recording recording = loading.answered();
    return recording.pending().stream()
        .filter(
            moment ->
                moment.seen().without(recording.before().seen()).stream()
                    .anyMatch(mark -> looks.contains(mark.identity())))
        .findFirst()
        .map(moment -> "An indicator shows within %d ms.".formatted(moment.at()))
        .orElse("");
  }

  private static void add(List<Film.Shot> shots, String label, Moment moment, String note) {
    Picture picture = moment.picture();
    if (picture != null) {
      shots.add(new Film.Shot(label, moment.at(), note, picture));
    }
  }
}
