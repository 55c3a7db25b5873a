package io.uiqa.audit.shared.requests;

import io.uiqa.model.appearance.Mark;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a fresh page showed while one action was done on it.
 *
 * @param pending while its request was held
 * @param after once the page had its answer, or would have had it
 * @param status of the server's answer; 0 when there was none
 * @param dialogs the texts of {@code alert} and its kin
 * @param stillAsking whether the page was polling, or listening to the server, at the end
 * @param blockedMs real time for which the page's scripts kept it from drawing after the trigger
 */
public record Recording(
    Moment before,
    List<Moment> pending,
    List<Moment> after,
    int status,
    List<Shift> shifts,
    List<String> dialogs,
    List<String> typed,
    boolean stillAsking,
    long blockedMs) {
  /** How long after an answer a page has had its chance to show it. */
  public static final long SETTLING_MS = 1500;

  /** Until then, anything new is the page's answer. Later only a sure message is. */
  public static final long PROMPT_MS = 2000;

  /** The last look while the request was held. */
  public Moment waiting() {
    return pending.isEmpty() ? Moment.BLANK : pending.get(pending.size() - 1);
  }

  public Moment settled() {
    return after.stream()
        .filter(moment -> moment.at() <= waiting().at() + SETTLING_MS)
        .reduce((earlier, later) -> later)
        .orElseGet(this::waiting);
  }

  public Moment last() {
    return after.isEmpty() ? waiting() : after.get(after.size() - 1);
  }

  public boolean succeeded() {
    return status / 100 == 2 || status == 304;
  }

  /** What is there while the request is pending, and was not before. */
  public List<Mark> risen() {
    return waiting().seen().without(before.seen());
  }

  /** Without the looks that came too late to show the page's answer. */
  Recording prompt() {
    List<Moment> early =
        after.stream().filter(moment -> moment.at() <= waiting().at() + PROMPT_MS).toList();
    return new Recording(
        before, pending, early, status, shifts, dialogs, typed, stillAsking, blockedMs);
  }

  public String gistOf(String text) {
    return Message.gistOf(text, typed);
  }

  public Set<String> gistsOf(Moment moment) {
    return moment.seen().marks().stream()
        .filter(Mark::isText)
        .map(mark -> gistOf(mark.look()))
        .collect(Collectors.toSet());
  }

  /** By their gists, the texts that were new at any look after the answer. */
  public Map<String, Mark> newTexts() {
    Map<String, Mark> texts = new LinkedHashMap<>();
    after.stream()
        .filter(moment -> moment.at() > waiting().at())
        .flatMap(moment -> moment.seen().without(before.seen()).stream())
        .filter(Mark::isText)
        .distinct()
        .forEach(mark -> texts.putIfAbsent(gistOf(mark.look()), mark));
    return texts;
  }

  /** The gists of all that was newly said, on the page or in a dialog. */
  public Set<String> newGists() {
    return Stream.concat(newTexts().keySet().stream(), dialogs.stream().map(this::gistOf))
        .collect(Collectors.toSet());
  }
}
